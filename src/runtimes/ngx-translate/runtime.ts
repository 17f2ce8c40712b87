import type { Entry } from "../../model/document.js";
import { content, type Message, PLAIN_TEXT, type Variable } from "../../model/message.js";
import type { Runtime } from "../../model/runtime.js";
import { parseLeftover } from "../common/leftover.js";
import { parseMessageFormat } from "../common/messageformat.js";
import { ICU_REPAIRS } from "../common/repairs/index.js";
import { isPlainlyIcu } from "../generic/runtime.js";

const DOUBLE_BRACES = /\{\{([^{}]{0,200})\}\}/g;
/** ngx-translate allows one space on each side of a name, and leaves anything else as it is written. */
const NAME = /^\s?(\S*)\s?$/;

function parseInterpolated(text: string, sourceText = text): Message {
  if (!/[{<%]/.test(text)) return PLAIN_TEXT;
  if (isPlainlyIcu(sourceText)) return parseLeftover(text, sourceText);
  const variables: Variable[] = [];
  const rest = text.replace(DOUBLE_BRACES, (raw, inner: string) => {
    const name = NAME.exec(inner)?.[1];
    if (name) variables.push({ name, raw });
    return "_";
  });
  const leftover = parseLeftover(rest, sourceText.replace(DOUBLE_BRACES, "_"));
  return content({ ...leftover, variables: [...variables, ...leftover.variables] });
}

/** Projects with the ICU compiler often pass it only their plurals, and keep `{{name}}` everywhere else. */
function parseWithCompiler({ text }: Entry, source?: Entry): Message {
  const sourceText = source?.text ?? text;
  const isIcu = isPlainlyIcu(sourceText) || isPlainlyIcu(text);
  if (isIcu || (sourceText.includes("{") && !sourceText.includes("{{"))) return parseMessageFormat(text);
  return parseInterpolated(text, sourceText);
}

export const runtime: Runtime = {
  parse: ({ text }, source) => parseInterpolated(text, source?.text),
  configure: ({ options }) => (options.isIcu ? { parse: parseWithCompiler } : {}),
  repairs: ICU_REPAIRS,
  outcomes: {
    refusal: "messageformat refuses or garbles it",
    unknownVariable: "nothing fills it in",
    emptyText: "blank",
  },
};
