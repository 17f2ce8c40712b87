/** Vue's template language, which both a component file and a script's `template:` string are written in. */

import type { Node } from "oxc-parser";
import { type Attribute, type Element, MarkupReader, type Piece, type Slice } from "../../common/markup.js";
import { jsxAttribute, MarkupConverter } from "./markup-converter.js";
import type { ParsedFile } from "./read-program.js";

const BINDING = /^(:|v-bind:)/;
const SLOT = /^(#|v-slot|slot-scope$)/;
const DIRECTIVE = /^(@|v-)/;
const LOOP = /^\s*\(?([\s\S]*?)\)?\s+(?:in|of)\s/;

export class VueReader extends MarkupReader {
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

export class VueConverter extends MarkupConverter {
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

/** The blanks before the template give each of its parts its offset in the file. */
export function parseTemplate({ text, start }: Slice): ParsedFile {
  const reader = new VueReader(`${"<template>".padStart(start)}${text}`);
  const converter = new VueConverter();
  for (const markup of reader.read()) converter.addTemplate(markup);
  return converter.finish(reader.comments, start + text.length);
}
