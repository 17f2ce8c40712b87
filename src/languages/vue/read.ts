import type { Node } from "oxc-parser";
import type { SourceFacts, SourceText } from "../../model/language.js";
import {
  type Attribute,
  attributeText,
  type Element,
  MarkupReader,
  type Piece,
  rawText,
  type Slice,
} from "../common/markup.js";
import { jsxAttribute, MarkupConverter } from "../javascript/read/markup-converter.js";
import { type ParsedFile, readProgram } from "../javascript/read/read-program.js";

const BINDING = /^(:|v-bind:)/;
const SLOT = /^(#|v-slot|slot-scope$)/;
const DIRECTIVE = /^(@|v-)/;
const LOOP = /^\s*\(?([\s\S]*?)\)?\s+(?:in|of)\s/;

class VueReader extends MarkupReader {
  protected readCode(): boolean {
    if (!this.take(/\{\{/y)) return false;
    this.add({ type: "code", ...this.until("}}") });
    return true;
  }

  /** Of a component's top-level blocks, only an HTML template holds markup. */
  protected override isRawText(element: Element, isTopLevel: boolean): boolean {
    const isOtherLanguage = element.attributes.some(({ name, value }) => name === "lang" && value[0]?.text !== "html");
    return super.isRawText(element, isTopLevel) || (isTopLevel && (element.name !== "template" || isOtherLanguage));
  }
}

class VueConverter extends MarkupConverter {
  protected override children(element: Element): Node[] {
    return element.attributes.some(({ name }) => name === "v-pre") ? [] : super.children(element);
  }

  protected attribute({ name, start }: Attribute, value: Piece, declared: Slice[]): Node {
    if (name === "v-bind") return this.spread(value, start);
    if (SLOT.test(name)) {
      declared.push(value);
      return jsxAttribute(name, start, null);
    }
    const loop = name === "v-for" && LOOP.exec(value.text);
    if (loop) {
      declared.push({ text: loop[1] ?? "", start });
      const { length } = loop[0];
      const list = this.expression({ text: value.text.slice(length), start: value.start + length });
      return jsxAttribute(name, start, list);
    }
    if (BINDING.test(name)) return jsxAttribute(name.replace(BINDING, ""), start, this.expression(value));
    return jsxAttribute(name, start, DIRECTIVE.test(name) ? this.expression(value) : this.piece(value, "Literal"));
  }
}

function parseComponent(text: string): ParsedFile {
  const reader = new VueReader(text);
  const converter = new VueConverter();
  const ownMessages: string[] = [];
  for (const block of reader.read().filter((markup) => markup.type === "element")) {
    const isHtml = (attributeText(block, "lang") ?? "html") === "html";
    if (block.name === "script") converter.addScript(block);
    else if (block.name === "i18n") ownMessages.push(rawText(block).text);
    else if (block.name === "template" && isHtml) converter.addTemplate(block);
    else if (block.name !== "style") converter.addUnparsed(rawText(block).text);
  }
  return { ...converter.finish(reader.comments, text.length), ownMessages };
}

/** This runs in the child process. */
export function parse(source: SourceText): SourceFacts {
  return readProgram(source, () => parseComponent(source.text));
}
