/** Templates that a script holds as strings: an Angular component's, or a Vue component's. */

import type { Node, Program } from "oxc-parser";
import { forEachChild, keyName, unwrap } from "../../../parsers/oxc/ast.js";
import { ParseError } from "../../../parsers/oxc/parse.js";
import type { Slice } from "../../common/markup.js";
import { synthetic } from "./markup-converter.js";
import type { ParsedFile } from "./read-program.js";

/** Turns a template into a program whose offsets are those of the file. */
export type TemplateParser = (template: Slice) => ParsedFile;

/** The text between the quotes, with blanks for what only a script understands, so that every offset stays. */
function templateIn(node: Node, text: string): Slice | undefined {
  const literal = node.type === "TaggedTemplateExpression" ? node.quasi : node;
  if (literal.type !== "TemplateLiteral" && !(literal.type === "Literal" && typeof literal.value === "string"))
    return undefined;
  const start = literal.start + 1;
  const written = text.slice(start, literal.end - 1);
  // The blanks for a pair of escaped quotes go outside them, or one would become part of the key.
  const plain = written
    .replace(/\\(["'])([^\\\n]*)\\\1/g, " $1$2$1 ")
    .replace(/\$\{[^{}]*\}|\\[nrt]|\\(?=["'`\n])/g, (match) => " ".repeat(match.length));
  return /<[a-z]|\{\{/i.test(plain) ? { text: plain, start } : undefined;
}

/** A string that is no valid template is searched for keys, and costs the script nothing. */
function parseOrKeep(template: Slice, parse: TemplateParser): ParsedFile {
  try {
    return parse(template);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { program: synthetic("Program", 0, { body: [] }) as Program, comments: [], unparsed: [template.text] };
  }
}

/** Adds each `template:` of a script to its program. */
export function withInlineTemplates(script: ParsedFile, text: string, parse: TemplateParser): ParsedFile {
  const templates: ParsedFile[] = [];
  const visit = (node: Node): void => {
    const isTemplate = node.type === "Property" && keyName(node.key, node.computed) === "template";
    const template = isTemplate ? templateIn(unwrap(node.value), text) : undefined;
    if (template) templates.push(parseOrKeep(template, parse));
    else forEachChild(node, visit);
  };
  visit(script.program);
  const all = [script, ...templates];
  return {
    program: synthetic("Program", 0, { body: all.flatMap(({ program }) => program.body) }) as Program,
    comments: all.flatMap(({ comments }) => comments),
    unparsed: all.flatMap(({ unparsed }) => unparsed ?? []),
  };
}
