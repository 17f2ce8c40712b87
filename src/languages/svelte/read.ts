import type { Node } from "oxc-parser";
import type { SourceFacts, SourceText } from "../../model/language.js";
import { type Attribute, type Element, MarkupReader, type Piece } from "../common/markup.js";
import { jsxAttribute, MarkupConverter, synthetic } from "../javascript/read/markup-converter.js";
import { type ParsedFile, readProgram } from "../javascript/read/read-program.js";

const STRING_OR_BRACE = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[{}]/g;

class SvelteReader extends MarkupReader {
  protected override readonly codeInTag = "{";

  /** A block such as `{#if a}` becomes an element named `#if`. */
  protected readCode(): boolean {
    if (!this.take(/\{/y)) return false;
    const start = this.at;
    if (this.take(/\/(?=[a-z]+\s*\})/y)) {
      this.close(`#${this.until("}").text.trim()}`);
      return true;
    }
    const name = this.take(/[#:@][a-z]+(\s+if\b)?/y);
    const code = this.#untilClosingBrace();
    const block: Element = { type: "element", name, start, attributes: [{ name, start, value: [code] }], children: [] };
    this.add(name ? block : code);
    if (name.startsWith("#")) this.open(block);
    return true;
  }

  protected override readCodeInTag(): Piece | undefined {
    return this.take(/\{/y) ? this.#untilClosingBrace() : undefined;
  }

  #untilClosingBrace(): Piece {
    const start = this.at;
    let depth = 1;
    STRING_OR_BRACE.lastIndex = start;
    while (depth > 0) {
      const token = STRING_OR_BRACE.exec(this.text)?.[0];
      if (token === undefined) return { type: "code", ...this.until("}") };
      if (token === "{") depth++;
      else if (token === "}") depth--;
    }
    this.at = STRING_OR_BRACE.lastIndex;
    return { type: "code", start, text: this.text.slice(start, this.at - 1) };
  }
}

class SvelteConverter extends MarkupConverter {
  protected override element(element: Element, children: Node[]): Node {
    return /^[#:@]/.test(element.name) ? this.#block(element, children) : super.element(element, children);
  }

  #block({ name, start, attributes }: Element, children: Node[]): Node {
    const code = attributes[0]?.value[0] ?? { text: "", start };
    if (/^@(const|let)$/.test(name)) return this.code(code, "const ", ";") ?? synthetic("EmptyStatement", start, {});
    const [, source = code.text, names] =
      (name === "#each" && /^([\s\S]*?)\sas\s([\s\S]*?)(\([^()]*\)\s*)?$/.exec(code.text)) ||
      (name === "#await" && /^([\s\S]*?)\s(?:then|catch)\b([\s\S]*)$/.exec(code.text)) ||
      (/^(#snippet|:then|:catch)$/.test(name) && /^()(?:[^(]*\()?([\s\S]*?)\)?\s*$/.exec(code.text)) ||
      [];
    const value = this.expression({ text: source, start: code.start });
    const head = name === "@html" ? synthetic("JSXExpressionContainer", start, { expression: value }) : value;
    const body = this.declaring(names ? [{ text: names, start }] : [], synthetic("JSXFragment", start, { children }));
    return synthetic("JSXFragment", start, { children: [head, body] });
  }

  /** A value such as `"Hello {name}"` is a concatenation. */
  protected attribute({ name, start, value }: Attribute, first: Piece): Node {
    if (name === "" && first.text.startsWith("...")) return this.spread(first, start);
    const joined = value
      .map((piece) => this.piece(piece, "Literal"))
      .reduce((left, right) => synthetic("BinaryExpression", first.start, { operator: "+", left, right }));
    return jsxAttribute(name || first.text.trim(), start, joined);
  }
}

function parseComponent(text: string): ParsedFile {
  const reader = new SvelteReader(text);
  const converter = new SvelteConverter();
  for (const markup of reader.read()) {
    if (markup.type === "element" && markup.name === "script") converter.addScript(markup);
    else converter.addTemplate(markup);
  }
  return converter.finish(reader.comments, text.length);
}

/** This runs in the child process. */
export function parse(source: SourceText): SourceFacts {
  return readProgram(source, () => parseComponent(source.text));
}
