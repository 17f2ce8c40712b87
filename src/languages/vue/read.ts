import type { SourceFacts, SourceText } from "../../model/language.js";
import { type CallSyntax, findCalls } from "../common/indented.js";
import { attributeText, type Element, rawText, type Slice } from "../common/markup.js";
import { type ParsedFile, readProgram } from "../javascript/read/read-program.js";
import { VueConverter, VueReader } from "../javascript/read/vue-template.js";

const PUG: CallSyntax = { comment: /^\/\//, otherLanguage: /^:\w+\s*$/, call: /(?<![\w.$])\$?t[ce]?\(\s*(?=["'])/g };

function parseComponent(blocks: readonly Element[], { comments }: VueReader, length: number): ParsedFile {
  const converter = new VueConverter();
  for (const block of blocks) {
    const isHtml = (attributeText(block, "lang") ?? "html") === "html";
    if (block.name === "script") converter.addScript(block);
    else if (block.name === "template" && isHtml) converter.addTemplate(block);
    else if (block.name !== "style" && block.name !== "i18n") converter.addUnparsed(rawText(block).text);
    if (block.name === "template" && attributeText(block, "lang") === "pug") addPugCalls(rawText(block), converter);
  }
  return converter.finish(comments, length);
}

/** A call with a method after it is left to the search, since that may fill its text in. */
function addPugCalls({ text, start }: Slice, converter: VueConverter): void {
  const { calls, comments } = findCalls(text, PUG);
  converter.addComments(
    comments.map((comment) => ({ ...comment, start: start + comment.start, end: start + comment.end })),
  );
  for (const call of calls) {
    if (!call.after.startsWith("."))
      converter.addTemplate({ type: "code", text: call.text, start: start + call.start });
  }
}

/** This runs in the child process. */
export async function parse(source: SourceText): Promise<SourceFacts> {
  const reader = new VueReader(source.text);
  const blocks = reader.read().filter((markup) => markup.type === "element");
  const facts = readProgram(source, () => parseComponent(blocks, reader, source.text.length));
  const messages = blocks.filter(({ name }) => name === "i18n");
  return messages.length === 0
    ? facts
    : (await import("./message-blocks.js")).withMessages(facts, messages, source.text);
}
