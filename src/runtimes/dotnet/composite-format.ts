import { content, type Message, type Refusal, refused, type Variable } from "../../model/message.js";
import { quote } from "../../text/quote.js";

/** An escaped brace, an item such as `{0,-8:N2}`, or a brace that is neither. */
const TOKEN = /\{\{|\}\}|\{(\d{1,6}) {0,99}(?:, {0,99}-?\d{1,6} {0,99})?(?::[^{}]*)?\}|[{}]/g;

function refuseBrace(text: string, index: number): Refusal {
  const remedy = "Write each item as the source does, such as `{0}`, and double a brace that is text.";
  return text[index] === "}"
    ? { kind: "stray-brace", reason: "has a `}` that closes no item", remedy }
    : { kind: "bad-item", reason: `has ${quote(text.slice(index, index + 8))}, which starts no valid item`, remedy };
}

/** A text as `String.Format` reads it. */
export function parseCompositeFormat(text: string): Message {
  const variables: Variable[] = [];
  for (const { 0: raw, 1: position, index } of text.matchAll(TOKEN)) {
    if (position !== undefined) variables.push({ name: String(Number(position)), raw });
    else if (raw.length === 1) return refused(refuseBrace(text, index));
  }
  return content({ variables });
}
