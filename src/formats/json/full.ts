import { createRequire } from "node:module";
import { LIMITS } from "../../model/limits.js";
import { type Group, type Node, ParseFault, tooDeep } from "../../model/tree.js";
import { quote } from "../../text/quote.js";

const ESCAPE_OR_COMMA = 'Add the missing comma, or write a quotation mark inside a text as `\\"`.';
const CAUSES: Readonly<Record<string, readonly [cause: string, remedy: string]>> = {
  InvalidSymbol: ["is not in double quotes", 'Put text in double quotes, and write one inside it as `\\"`.'],
  PropertyNameExpected: ["stands where a key should", "Put the key in double quotes, or remove the stray comma."],
  ValueExpected: ["stands where a value should", "Add the value, or remove the stray character."],
  ColonExpected: ["stands where a colon should", "Put a colon between the key and its value."],
  CommaExpected: ["stands where a comma should", ESCAPE_OR_COMMA],
  CloseBraceExpected: ["stands where a `}` should", "Close the object."],
  CloseBracketExpected: ["stands where a `]` should", "Close the array."],
  EndOfFileExpected: ["follows the end of the data", "Remove it, or the `}` that ends the data too early."],
  UnexpectedEndOfString: ["has no closing quotation mark on its line", "Close it, and write a line break as `\\n`."],
  InvalidEscapeCharacter: ["has a backslash that starts no escape", "Write a backslash as `\\\\`."],
  InvalidUnicode: ["has a `\\u` without four hexadecimal digits", "Complete the escape."],
  InvalidCharacter: ["holds a tab or another control character", "Write it as an escape, such as `\\t`."],
};

/** The offset of the first use of each extension to JSON that a file has. */
export type JsonExtensions = Map<"comment" | "trailing comma", number>;

/** Reads any JSON, with comments and trailing commas. It throws a `ParseFault`. */
export function parseFullJson(text: string, extensions: JsonExtensions = new Map()): Node {
  // Loaded for the first file that needs it; most projects have none.
  const { visit, printParseErrorCode }: typeof import("jsonc-parser") = createRequire(import.meta.url)("jsonc-parser");
  const top: Group = { kind: "list", members: [] };
  const open: Group[] = [];
  let group = top;
  let name = "";
  let nameStart = 0;
  let pendingComma = -1;

  function add(value: Node, start: number): void {
    pendingComma = -1;
    if (group.kind === "list") group.members.push({ name: String(group.members.length), start, value });
    else group.members.push({ name, start: nameStart, value });
  }
  function begin(kind: Group["kind"], start: number): void {
    if (open.length >= LIMITS.fileDepth) throw tooDeep(start);
    const inner: Group = { kind, members: [] };
    add(inner, start);
    open.push(group);
    group = inner;
  }
  function end(): void {
    if (pendingComma !== -1 && !extensions.has("trailing comma")) extensions.set("trailing comma", pendingComma);
    pendingComma = -1;
    group = open.pop() ?? top;
  }

  visit(
    text,
    {
      onObjectBegin: (start) => begin("map", start),
      onArrayBegin: (start) => begin("list", start),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(property, start) {
        name = property;
        nameStart = start;
      },
      onLiteralValue(value: unknown, start, length) {
        const end = start + length;
        if (typeof value === "string") add({ kind: "text", text: value, start, end }, start);
        else if (value === null) add({ kind: "null", text: "", start, end }, start);
        else add({ kind: "data", text: text.slice(start, end), start, end }, start);
      },
      onSeparator(separator, start) {
        if (separator === ",") pendingComma = start;
      },
      onComment(start) {
        if (!extensions.has("comment")) extensions.set("comment", start);
      },
      onError(code, start, length) {
        const [cause, remedy] = CAUSES[printParseErrorCode(code)] ?? ["is not allowed here", "Correct it."];
        const found = length > 0 ? quote(text.slice(start, start + length), 40) : "the end of the file";
        const offset = length > 0 ? start : text.trimEnd().length;
        throw new ParseFault(offset, `The file is not valid JSON: ${found} ${cause}`, remedy);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return top.members[0]?.value ?? { kind: "map", members: [] };
}
