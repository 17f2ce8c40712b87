import { type Member, type Node, ParseFault } from "../../model/tree.js";
import { quote } from "../../text/quote.js";
import { childElements, type Element, parseXml, textIn } from "../common/xml.js";

function unpaired(element: Element, problem: string): ParseFault {
  const remedy = "In a `<dict>`, write each `<key>` and then its value.";
  return new ParseFault(element.offset, `The file is not a valid property list: ${problem}`, remedy);
}

function membersIn(dictionary: Element): Member[] {
  const elements = childElements(dictionary);
  const members: Member[] = [];
  for (let at = 0; at < elements.length; at += 2) {
    const [key, value] = [elements[at] as Element, elements[at + 1]];
    if (key.name !== "key") throw unpaired(key, `this ${quote(`<${key.name}>`, 40)} has no key`);
    if (!value || value.name === "key") throw unpaired(key, `the key ${quote(textIn(key), 40)} has no value`);
    members.push({ name: textIn(key), start: key.start, value: toNode(value) });
  }
  return members;
}

function toNode(element: Element): Node {
  if (element.name === "dict") return { kind: "map", members: membersIn(element) };
  const { name, start, end } = element;
  return { kind: name === "string" ? "text" : "data", text: textIn(element), start, end };
}

/** An XML property list as a tree. It throws a `ParseFault`. */
export function parsePlist(text: string): Node {
  const root = parseXml(text);
  const [content] = root.name === "plist" ? childElements(root) : [root];
  return content ? toNode(content) : { kind: "map", members: [] };
}
