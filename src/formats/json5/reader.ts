import { parse, tokenize, type ValueNode } from "@humanwhocodes/momoa";
import type { Reader } from "../../model/document.js";
import { LIMITS } from "../../model/limits.js";
import { catchFault, type Node, ParseFault, tooDeep } from "../../model/tree.js";
import { quote } from "../../text/quote.js";
import { flatten } from "../common/flatten.js";

function toNode(node: ValueNode, text: string): Node {
  const [start, end] = [node.loc.start.offset, node.loc.end.offset];
  switch (node.type) {
    case "Object":
      return {
        kind: "map",
        members: node.members.map(({ name, value }) => ({
          name: name.type === "String" ? name.value : name.name,
          start: name.loc.start.offset,
          value: toNode(value, text),
        })),
      };
    case "Array":
      return {
        kind: "list",
        members: node.elements.map(({ value }, index) => ({
          name: String(index),
          start: value.loc.start.offset,
          value: toNode(value, text),
        })),
      };
    case "String":
      return { kind: "text", text: node.value, start, end };
    case "Null":
      return { kind: "null", text: "", start, end };
    default:
      return { kind: "data", text: text.slice(start, end), start, end };
  }
}

function parseJson5(text: string): Node {
  try {
    // The parser recurses, so the depth is checked on the tokens first.
    let depth = 0;
    for (const { type, loc } of tokenize(text, { mode: "json5" })) {
      if (type === "RBrace" || type === "RBracket") depth--;
      if ((type === "LBrace" || type === "LBracket") && ++depth > LIMITS.fileDepth) throw tooDeep(loc.start.offset);
    }
    return toNode(parse(text, { mode: "json5" }).body, text);
  } catch (error) {
    if (error instanceof ParseFault) throw error;
    const { message, offset = 0 } = error as Error & { offset?: number };
    const cause = `The file is not valid JSON5: ${quote(message.replace(/\.? \(\d+:\d+\)$/, ""))}`;
    throw new ParseFault(Math.min(offset, text.length), cause, "Correct the syntax at this place.");
  }
}

export const reader: Reader = {
  read: (text, options) => catchFault(text, () => flatten(parseJson5(text), text, options)),
};
