import type { Comment, Node, Program } from "oxc-parser";
import { type Attribute, type Element, type Markup, MarkupReader, type Piece, type Slice } from "./markup.js";
import { type Language, type Parsed, ParseError, parseCode } from "./parse.js";

export interface Component extends Parsed {
  /** What could not be parsed: a template in another language, or an expression. */
  readonly unparsed: readonly string[];
  /** The text of Vue's `<i18n>` blocks. */
  readonly localMessages: readonly string[];
}

const VUE_BINDING = /^(:|v-bind:)/;
const VUE_SLOT = /^(#|v-slot|slot-scope$)/;
const VUE_DIRECTIVE = /^(@|v-)/;

/** A node that stands for markup. It has the fields that the readers look at, and no others. */
function synthetic(type: Node["type"], start: number, fields: object): Node {
  return { type, start, end: start, ...fields } as Node;
}

function attributeText({ attributes }: Element, name: string): string | undefined {
  return attributes.find((attribute) => attribute.name === name)?.value[0]?.text;
}

/** Reads a Vue or Svelte component as one program: its scripts, then its template as JSX in their scope. */
export function parseComponent(text: string, dialect: "vue" | "svelte"): Component {
  const reader = new MarkupReader(text, dialect);
  const converter = new Converter(dialect === "vue");
  const body: Node[] = [];
  const children: Node[] = [];
  const localMessages: string[] = [];
  for (const markup of reader.read()) {
    const block = markup.type === "element" ? markup : undefined;
    const [content] = block?.children ?? [];
    const raw = content?.type === "text" ? content : { text: "", start: 0 };
    if (block?.name === "script") body.push(...converter.script(raw, attributeText(block, "lang")));
    else if (dialect === "svelte") children.push(converter.convert(markup));
    else if (block?.name === "i18n") localMessages.push(raw.text);
    else if (block?.name !== "template" || (attributeText(block, "lang") ?? "html") !== "html") {
      if (block && block.name !== "style") converter.unparsed.push(raw.text);
    } else children.push(converter.convert(block));
  }
  const comments = reader.comments.map(
    ({ text: value, start }): Comment => ({ type: "Block", value, start: start - 4, end: start + value.length + 3 }),
  );
  return {
    program: synthetic("Program", 0, {
      body: [...body, synthetic("JSXFragment", text.length, { children })],
    }) as Program,
    comments: [...converter.comments, ...comments],
    unparsed: converter.unparsed,
    localMessages,
  };
}

class Converter {
  readonly comments: Comment[] = [];
  readonly unparsed: string[] = [];
  readonly #isVue: boolean;

  constructor(isVue: boolean) {
    this.#isVue = isVue;
  }

  script({ text, start }: Slice, lang: string | undefined): Node[] {
    const language: Language = lang === "tsx" ? "tsx" : lang === "ts" || lang === "typescript" ? "ts" : "js";
    const { program, comments } = parseCode(text, language, start);
    this.comments.push(...comments);
    return program.body;
  }

  convert(markup: Markup): Node {
    if (markup.type !== "element") return this.#piece(markup, "JSXText");
    const { name, start } = markup;
    const isVerbatim = markup.attributes.some((attribute) => attribute.name === "v-pre");
    const children = isVerbatim ? [] : markup.children.map((child) => this.convert(child));
    if (/^[#:@]/.test(name)) return this.#svelteBlock(markup, children);
    const names: Slice[] = [];
    const attributes = markup.attributes.map((attribute) => this.#attribute(attribute, names));
    const openingElement = synthetic("JSXOpeningElement", start, {
      name: synthetic("JSXIdentifier", start, { name }),
      attributes,
    });
    return this.#declaring(names, synthetic("JSXElement", start, { openingElement, children }));
  }

  #svelteBlock({ name, start, attributes }: Element, children: Node[]): Node {
    const code = attributes[0]?.value[0] ?? { text: "", start };
    if (/^@(const|let)$/.test(name)) return this.#code(code, "const ", ";") ?? synthetic("EmptyStatement", start, {});
    const [, source = code.text, names] =
      (name === "#each" && /^([\s\S]*?)\sas\s([\s\S]*?)(\([^()]*\)\s*)?$/.exec(code.text)) ||
      (name === "#await" && /^([\s\S]*?)\s(?:then|catch)\b([\s\S]*)$/.exec(code.text)) ||
      (/^(#snippet|:then|:catch)$/.test(name) && /^()(?:[^(]*\()?([\s\S]*?)\)?\s*$/.exec(code.text)) ||
      [];
    const value = this.#expression({ text: source, start: code.start });
    const head = name === "@html" ? synthetic("JSXExpressionContainer", start, { expression: value }) : value;
    const body = this.#declaring(names ? [{ text: names, start }] : [], synthetic("JSXFragment", start, { children }));
    return synthetic("JSXFragment", start, { children: [head, body] });
  }

  /** `names` gains the variables that the attribute brings into scope. */
  #attribute({ name, start, value }: Attribute, names: Slice[]): Node {
    const named = (as: string, node: Node | null): Node =>
      synthetic("JSXAttribute", start, { name: synthetic("JSXIdentifier", start, { name: as }), value: node });
    const [first] = value;
    if (!first) return named(name, null);
    if (name === "v-bind" || (name === "" && first.text.startsWith("..."))) {
      const argument = this.#expression({ ...first, text: first.text.replace(/^\.\.\./, "   ") });
      return synthetic("JSXSpreadAttribute", start, { argument });
    }
    if (!this.#isVue) return named(name || first.text.trim(), this.#joined(first, value));
    if (VUE_SLOT.test(name)) {
      names.push(first);
      return named(name, null);
    }
    const loop = name === "v-for" && /^\s*\(?([\s\S]*?)\)?\s+(?:in|of)\s/.exec(first.text);
    if (loop) {
      names.push({ text: loop[1] ?? "", start });
      const { length } = loop[0];
      return named(name, this.#expression({ text: first.text.slice(length), start: first.start + length }));
    }
    if (VUE_BINDING.test(name)) return named(name.replace(VUE_BINDING, ""), this.#expression(first));
    return named(name, VUE_DIRECTIVE.test(name) ? this.#expression(first) : this.#piece(first, "Literal"));
  }

  /** Svelte's `title="Hello {name}"` is a concatenation. */
  #joined(first: Piece, pieces: readonly Piece[]): Node {
    return pieces
      .map((piece) => this.#piece(piece, "Literal"))
      .reduce((left, right) => synthetic("BinaryExpression", first.start, { operator: "+", left, right }));
  }

  #piece(piece: Piece, textType: "JSXText" | "Literal"): Node {
    if (piece.type === "text") return synthetic(textType, piece.start, { value: piece.text, raw: piece.text });
    return synthetic("JSXExpressionContainer", piece.start, { expression: this.#expression(piece) });
  }

  /** Wraps `body` in a function of those names, so that they hide outer ones. */
  #declaring(names: readonly Slice[], body: Node): Node {
    return names.reduce((inner, slice) => {
      const arrow = this.#code(slice, "(", "\n)=>0");
      return arrow?.type === "ArrowFunctionExpression" ? ({ ...arrow, body: inner } as Node) : inner;
    }, body);
  }

  /** An event handler may be statements. */
  #expression(slice: Slice): Node {
    const isBlank = slice.text.trim() === "";
    const node = isBlank ? undefined : (this.#code(slice, "(", "\n)") ?? this.#code(slice, "{", "\n}"));
    if (!node && !isBlank) this.unparsed.push(slice.text);
    return node ?? synthetic("JSXEmptyExpression", slice.start, {});
  }

  #code({ text, start }: Slice, before: string, after: string): Node | undefined {
    try {
      const { program, comments } = parseCode(before + text + after, "ts", start - before.length);
      const [statement] = program.body;
      this.comments.push(...comments);
      return statement?.type === "ExpressionStatement" ? statement.expression : statement;
    } catch (error) {
      if (error instanceof ParseError) return undefined;
      throw error;
    }
  }
}
