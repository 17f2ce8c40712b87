import type { Node, Program } from "oxc-parser";
import { ParseError, parseCode, type ScriptKind } from "../../../parsers/oxc/parse.js";
import type { Comment } from "../../common/lines.js";
import {
  type Attribute,
  attributeText,
  type Element,
  type Markup,
  type Piece,
  rawText,
  type Slice,
} from "../../common/markup.js";
import type { ParsedFile } from "./read-program.js";

/** A node that stands for markup. It has the fields that the readers look at, and no others. */
export function synthetic(type: Node["type"], start: number, fields: object): Node {
  return { type, start, end: start, ...fields } as Node;
}

export function jsxAttribute(name: string, start: number, value: Node | null): Node {
  return synthetic("JSXAttribute", start, { name: synthetic("JSXIdentifier", start, { name }), value });
}

function scriptKind(lang: string | undefined): ScriptKind {
  if (lang === "tsx") return "tsx";
  return lang === "ts" || lang === "typescript" ? "ts" : "js";
}

/**
 * Makes one program of a component: its scripts, then its template as JSX in their scope. What reads JSX then reads
 * the template too. A template language extends it with its own attributes and blocks.
 */
export abstract class MarkupConverter {
  readonly #statements: Node[] = [];
  readonly #template: Node[] = [];
  readonly #comments: Comment[] = [];
  readonly #unparsed: string[] = [];

  /** `declared` gains the variables that the attribute brings into scope. */
  protected abstract attribute(attribute: Attribute, first: Piece, declared: Slice[]): Node;

  addScript(script: Element): void {
    const { text, start } = rawText(script);
    const { program, comments } = parseCode(text, scriptKind(attributeText(script, "lang")), start);
    this.#comments.push(...comments);
    this.#statements.push(...program.body);
  }

  addTemplate(markup: Markup): void {
    this.#template.push(this.convert(markup));
  }

  addComments(comments: readonly Comment[]): void {
    for (const comment of comments) this.#comments.push(comment);
  }

  addUnparsed(text: string): void {
    this.#unparsed.push(text);
  }

  /** `end` is the length of the file. */
  finish(markupComments: readonly Slice[], end: number): ParsedFile {
    const comments = markupComments.map(({ text, start }) => ({
      value: text,
      start: start - "<!--".length,
      end: start + text.length + "-->".length,
    }));
    const body = [...this.#statements, synthetic("JSXFragment", end, { children: this.#template })];
    return {
      program: synthetic("Program", 0, { body }) as Program,
      comments: [...this.#comments, ...comments],
      unparsed: this.#unparsed,
    };
  }

  protected convert(markup: Markup): Node {
    if (markup.type !== "element") return this.piece(markup, "JSXText");
    return this.element(markup, this.children(markup));
  }

  protected children({ children }: Element): Node[] {
    return children.map((child) => this.convert(child));
  }

  protected element({ name, start, attributes }: Element, children: Node[]): Node {
    const declared: Slice[] = [];
    const openingElement = synthetic("JSXOpeningElement", start, {
      name: synthetic("JSXIdentifier", start, { name }),
      attributes: attributes.map((attribute) => {
        const [first] = attribute.value;
        return first ? this.attribute(attribute, first, declared) : jsxAttribute(attribute.name, attribute.start, null);
      }),
    });
    return this.declaring(declared, synthetic("JSXElement", start, { openingElement, children }));
  }

  protected spread(code: Slice, start: number): Node {
    const argument = this.expression({ ...code, text: code.text.replace(/^\.\.\./, "   ") });
    return synthetic("JSXSpreadAttribute", start, { argument });
  }

  protected piece(piece: Piece, textType: "JSXText" | "Literal"): Node {
    if (piece.type === "text") return synthetic(textType, piece.start, { value: piece.text, raw: piece.text });
    return synthetic("JSXExpressionContainer", piece.start, { expression: this.expression(piece) });
  }

  /** Wraps `body` in a function of those names, so that they hide outer ones. */
  protected declaring(names: readonly Slice[], body: Node): Node {
    return names.reduce((inner, slice) => {
      const arrow = this.code(slice, "(", "\n)=>0");
      return arrow?.type === "ArrowFunctionExpression" ? ({ ...arrow, body: inner } as Node) : inner;
    }, body);
  }

  /** What is no expression is tried as statements, which an event handler may be. */
  protected expression(slice: Slice): Node {
    const isBlank = slice.text.trim() === "";
    const node = isBlank ? undefined : (this.code(slice, "(", "\n)") ?? this.code(slice, "{", "\n}"));
    if (!node && !isBlank) this.addUnparsed(slice.text);
    return node ?? synthetic("JSXEmptyExpression", slice.start, {});
  }

  /** Parses a slice with `before` and `after` around it, which make a whole statement of it. */
  protected code({ text, start }: Slice, before: string, after: string): Node | undefined {
    try {
      const { program, comments } = parseCode(before + text + after, "ts", start - before.length);
      const [statement] = program.body;
      this.#comments.push(...comments);
      return statement?.type === "ExpressionStatement" ? statement.expression : statement;
    } catch (error) {
      if (error instanceof ParseError) return undefined;
      throw error;
    }
  }
}
