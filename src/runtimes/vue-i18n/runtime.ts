import { CompileErrorCodes, createParser, type MessageNode, type ResourceNode } from "@intlify/message-compiler";
import { PLAIN_TEXT, type Reference, type Refusal, refused, type Variable } from "../../model/message.js";
import type { Runtime } from "../../model/runtime.js";
import { quote } from "../../text/quote.js";
import { type VueForm, vueContent } from "./forms.js";

const MODIFIERS = ["upper", "lower", "capitalize"];
const LINK_ERRORS: ReadonlySet<number> = new Set([
  CompileErrorCodes.INVALID_LINKED_FORMAT,
  CompileErrorCodes.UNEXPECTED_EMPTY_LINKED_MODIFIER,
  CompileErrorCodes.UNEXPECTED_EMPTY_LINKED_KEY,
]);

function toRefusal(code: number | undefined, text: string): Refusal {
  // An `@` at the very end gets a code that says nothing of links.
  if ((code !== undefined && LINK_ERRORS.has(code)) || (text.includes("@") && !/[{}|]/.test(text))) {
    const remedy = "Write a literal at sign as `{'@'}`, and a link as `@:key`.";
    return { kind: "link", reason: "has an `@` that starts no valid link", remedy };
  }
  if (code === CompileErrorCodes.MUST_HAVE_MESSAGES_IN_PLURAL) {
    const remedy = "Fill the form in, or write a literal bar as `{'|'}`.";
    return { kind: "empty-form", reason: "has a `|` with no text on one side", remedy };
  }
  const remedy = "Write a variable as the source does, and literal braces as `{'{'}` and `{'}'}`.";
  return { kind: "braces", reason: "has braces that make no valid placeholder", remedy };
}

/** The compiler's node types are a const enum, which the package does not export at run time. */
const NODE = { text: 3, named: 4, list: 5, linked: 6, linkedKey: 7, literal: 9 } as const;

type Leaf =
  | { type: typeof NODE.text | typeof NODE.literal | typeof NODE.linkedKey; value?: string }
  | { type: typeof NODE.named; key: string }
  | { type: typeof NODE.list; index: number };
type Item = Leaf | { type: typeof NODE.linked; key: Leaf };

function toVariable(name: string): Variable {
  return { name, raw: `{${name}}` };
}

function toForm({ items }: MessageNode): VueForm {
  const variables: Variable[] = [];
  const references: Reference[] = [];
  let text = "";
  for (const item of items as unknown as Item[]) {
    const leaf = item.type === NODE.linked ? item.key : item;
    if (leaf.type === NODE.named) variables.push(toVariable(leaf.key));
    else if (leaf.type === NODE.list) variables.push(toVariable(String(leaf.index)));
    else if (item.type === NODE.linked) {
      references.push({ key: (leaf.value ?? "").replace(/\[(\d+)\]/g, ".$1"), raw: `@:${leaf.value}` });
      continue;
    }
    text += leaf.type === NODE.text ? leaf.value : "_";
  }
  return { variables, references, text };
}

/** vue-i18n 9 and later, whose compiler refuses a malformed message. */
export const runtime: Runtime = {
  parse({ text }, source) {
    if (!/[{}@|<]/.test(text)) return PLAIN_TEXT;
    let body: ResourceNode["body"];
    try {
      const onError = (error: Error): never => {
        throw error;
      };
      body = createParser({ location: false, onError }).parse(text).body;
    } catch (error) {
      return refused(toRefusal((error as { code?: number }).code, text));
    }
    const modifier =
      source &&
      [...text.matchAll(/@\.(\w{1,40}):/g)].find(
        ([written, name = ""]) => !MODIFIERS.includes(name) && !source.text.includes(written),
      );
    if (modifier) {
      const reason = `has the link modifier ${quote(modifier[0])}, which is neither built in nor in the source`;
      return refused({ kind: "modifier", reason, remedy: "Use `@.upper:`, `@.lower:` or `@.capitalize:`." });
    }
    return vueContent(("cases" in body ? body.cases : [body]).map(toForm), source?.text ?? text);
  },
  referenceMark: /@[.:]/,
  outcomes: {
    refusal: "the vue-i18n compiler refuses it",
    unknownVariable: "users see a gap there",
    emptyText: "blank",
  },
};
