import { CompileErrorCodes, createParser, type MessageNode, type ResourceNode } from "@intlify/message-compiler";
import { PLAIN_TEXT, type Reference, type Refusal, refused, type Variable } from "../../model/message.js";
import type { Syntax } from "../../model/runtime.js";
import { quote } from "../../text/quote.js";
import { type VueForm, vueContent } from "./forms.js";

const MODIFIERS = ["upper", "lower", "capitalize"];
const LINK_ERRORS: ReadonlySet<number> = new Set([
  CompileErrorCodes.INVALID_LINKED_FORMAT,
  CompileErrorCodes.UNEXPECTED_EMPTY_LINKED_MODIFIER,
  CompileErrorCodes.UNEXPECTED_EMPTY_LINKED_KEY,
]);

function refusalOf(code: number | undefined): Refusal {
  if (code !== undefined && LINK_ERRORS.has(code)) {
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

/** The compiler's node types are a const enum that the package does not export at run time. */
type Item =
  | { type: 3 | 9; value?: string }
  | { type: 4; key: string }
  | { type: 5; index: number }
  | { type: 6; key: Exclude<Item, { type: 6 }> | { type: 7; value: string } };

function formOf({ items }: MessageNode): VueForm {
  const variables: Variable[] = [];
  const references: Reference[] = [];
  let text = "";
  for (const item of items as unknown as Item[]) {
    const node = item.type === 6 ? item.key : item;
    if (node.type === 4 || node.type === 5) {
      const name = node.type === 4 ? node.key : String(node.index);
      variables.push({ name, raw: `{${name}}` });
      text += "_";
    } else if (item.type === 6)
      references.push({ key: (node.value ?? "").replace(/\[(\d+)\]/g, ".$1"), raw: `@:${node.value}` });
    else text += node.type === 3 ? node.value : "_";
  }
  return { variables, references, text };
}

/** vue-i18n 9 and later, whose compiler refuses a malformed message. */
export const syntax: Syntax = {
  parse({ text }, source) {
    if (!/[{}@|<]/.test(text)) return PLAIN_TEXT;
    let body: ResourceNode["body"];
    try {
      const onError = (error: Error): never => {
        throw error;
      };
      body = createParser({ location: false, onError }).parse(text).body;
    } catch (error) {
      return refused(refusalOf((error as { code?: number }).code));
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
    return vueContent(("cases" in body ? body.cases : [body]).map(formOf), source?.text ?? text);
  },
  showsEmpty: true,
  onRefusal: "the vue-i18n compiler refuses it",
  onUnknownVariable: "users see a gap there",
};
