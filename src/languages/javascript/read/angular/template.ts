/** Turns an Angular template, as its own compiler parses it, into JSX. */

import * as ng from "@angular/compiler";
import type { Node, Program } from "oxc-parser";
import { ParseError } from "../../../../parsers/oxc/parse.js";
import type { Slice } from "../../../common/markup.js";
import { jsxAttribute, synthetic } from "../markup-converter.js";
import type { ParsedFile } from "../read-program.js";
import { call, Expressions, identifier, literal } from "./expressions.js";

type Attribute = ng.TmplAstTextAttribute | ng.TmplAstBoundAttribute;
type Tag = ng.TmplAstElement | ng.TmplAstTemplate;

/** The fields in which blocks such as `@if`, `@switch` and `@defer` keep their parts. */
const PARTS = ["children", "branches", "groups", "cases", "empty", "placeholder", "loading", "error"];
/** A directive that gives its element a message, and the attribute that holds the values. */
const DIRECTIVE = /^(translate|transloco)$/;
const VALUES = /[tT]ransl(ate|oco)(Params|Values)$/;
/** A project's own directive of that kind, such as `appTranslate`. */
const OWN_DIRECTIVE = /^[a-z]+Translate$/;

class TemplateConverter {
  readonly #template: Slice;
  readonly #expressions: Expressions;

  constructor(template: Slice) {
    this.#template = template;
    this.#expressions = new Expressions(template.start);
  }

  #start({ sourceSpan }: ng.TmplAstNode): number {
    return this.#template.start + sourceSpan.start.offset;
  }

  convert(node: ng.TmplAstNode): Node[] {
    const start = this.#start(node);
    if (node instanceof ng.TmplAstText) return [synthetic("JSXText", start, { value: node.value, raw: node.value })];
    if (node instanceof ng.TmplAstBoundText) return this.#boundText(node);
    if (node instanceof ng.TmplAstElement) return [this.#element(node, node.name)];
    if (node instanceof ng.TmplAstTemplate) return [this.#structural(node)];
    if (node instanceof ng.TmplAstIcu) return Object.values(node.placeholders).flatMap((part) => this.convert(part));
    const fields = node as unknown as Record<string, unknown>;
    const head = [fields.expression, fields.value].filter((value) => value instanceof ng.AST);
    const parts = PARTS.flatMap((name) => fields[name] ?? []) as ng.TmplAstNode[];
    return [...head.map((ast) => this.#expressions.convert(ast)), ...parts.flatMap((part) => this.convert(part))];
  }

  #boundText(node: ng.TmplAstBoundText): Node[] {
    const ast = node.value instanceof ng.ASTWithSource ? node.value.ast : node.value;
    if (!(ast instanceof ng.Interpolation)) return [this.#expressions.convert(ast)];
    return ast.strings.flatMap((value, index) => {
      const [before, after] = [ast.expressions[index - 1], ast.expressions[index]];
      const offset = before
        ? this.#template.text.indexOf("}}", before.sourceSpan.end) + "}}".length
        : node.sourceSpan.start.offset;
      const text = synthetic("JSXText", this.#template.start + offset, { value, raw: value });
      const expression = after && this.#expressions.convert(after);
      return expression ? [text, synthetic("JSXExpressionContainer", expression.start, { expression })] : [text];
    });
  }

  #value(attribute: Attribute): Node {
    if (attribute instanceof ng.TmplAstBoundAttribute) return this.#expressions.convert(attribute.value);
    return literal(attribute.value, this.#template.start + (attribute.valueSpan ?? attribute.sourceSpan).start.offset);
  }

  #element(tag: Tag, name: string): Node {
    const start = this.#start(tag);
    const all = [...tag.attributes, ...tag.inputs];
    const lookup = this.#directive(tag, all);
    const attributes = [
      // Angular's own `i18n` marks a text for its compiler, which takes the mark away.
      ...all
        .filter((each) => !each.i18n && each !== lookup?.attribute)
        .map((each) => jsxAttribute(each.name, this.#start(each), this.#value(each))),
      ...tag.outputs.map((each) => jsxAttribute(`(${each.name})`, start, this.#expressions.convert(each.handler))),
      ...(lookup || tag.i18n ? [jsxAttribute("i18n", start, lookup?.call ?? null)] : []),
    ];
    const openingElement = synthetic("JSXOpeningElement", start, {
      name: synthetic("JSXIdentifier", start, { name }),
      attributes,
    });
    return synthetic("JSXElement", start, {
      openingElement,
      children: tag.children.flatMap((child) => this.convert(child)),
    });
  }

  /** `<p translate="key">`, `<p [transloco]="key">` or `<p translate>key</p>`, as the pipe that does the same. */
  #directive(tag: Tag, all: readonly Attribute[]): { attribute: Attribute; call: Node } | undefined {
    const attribute = all.find(({ name }) => DIRECTIVE.test(name) || OWN_DIRECTIVE.test(name));
    if (!attribute || attribute.value === "no" || attribute.value === "yes" || tag instanceof ng.TmplAstTemplate)
      return undefined;
    const keys =
      attribute.value === "" ? tag.children.flatMap((child) => this.#keyInText(child)) : [this.#value(attribute)];
    const isOwn = OWN_DIRECTIVE.test(attribute.name);
    const params = all.find(({ name }) => VALUES.test(name));
    const values = params && this.#value(params);
    const calls = keys.map((key) =>
      call(isOwn ? "translate" : `|${attribute.name}`, key.start, values ? [key, values] : [key]),
    );
    return { attribute, call: synthetic("SequenceExpression", this.#start(attribute), { expressions: calls }) };
  }

  #keyInText(child: ng.TmplAstNode): Node[] {
    if (child instanceof ng.TmplAstBoundText) {
      const ast = child.value instanceof ng.ASTWithSource ? child.value.ast : undefined;
      if (!(ast instanceof ng.Interpolation)) return [];
      const last = ast.strings.length - 1;
      const strings = ast.strings.map((text, index) =>
        index === 0 ? text.trimStart() : index === last ? text.trimEnd() : text,
      );
      return [this.#expressions.convert(new ng.Interpolation(ast.span, ast.sourceSpan, strings, ast.expressions))];
    }
    if (!(child instanceof ng.TmplAstText) || child.value.trim() === "") return [];
    return [literal(child.value.trim(), this.#start(child) + child.value.search(/\S/))];
  }

  /** `*transloco="let t; prefix: 'shop'"` declares a translator for all that is inside. */
  #structural(tag: ng.TmplAstTemplate): Node {
    const start = this.#start(tag);
    const isWritten = tag.tagName === "ng-template";
    const own = [...tag.templateAttrs, ...(isWritten ? [...tag.attributes, ...tag.inputs] : [])];
    const children = isWritten
      ? [this.#element(tag, "ng-template")]
      : tag.children.flatMap((child) => this.convert(child));
    const content = synthetic("JSXFragment", start, {
      children: [...tag.templateAttrs.map((each) => this.#value(each)), ...children],
    });
    const variable = tag.variables.find(({ value }) => value === "" || value === "$implicit");
    if (!variable || !own.some(({ name }) => name.startsWith("transloco"))) return content;
    const prefix = own.find(({ name }) => name === "translocoPrefix" || name === "translocoRead");
    const init = call("*transloco", start, prefix ? [this.#value(prefix)] : []);
    const declarator = synthetic("VariableDeclarator", start, { id: identifier(variable.name, start), init });
    const declaration = synthetic("VariableDeclaration", start, { kind: "const", declarations: [declarator] });
    return synthetic("BlockStatement", start, { body: [declaration, content] });
  }
}

/** It throws a `ParseError` where Angular would refuse the markup. */
export function parseTemplate(template: Slice): ParsedFile {
  const options = {
    preserveWhitespaces: true,
    preserveLineEndings: true,
    leadingTriviaChars: [],
    collectCommentNodes: true,
  };
  const current = ng.parseTemplate(template.text, "template.html", options);
  // Before Angular 17, `@` and `}` were plain text.
  const {
    nodes,
    errors,
    commentNodes = [],
  } = current.errors?.length
    ? ng.parseTemplate(template.text, "template.html", { ...options, enableBlockSyntax: false })
    : current;
  const [error] = errors?.length ? (current.errors ?? []) : [];
  if (error) throw new ParseError(error.msg, template.start + error.span.start.offset);
  const converter = new TemplateConverter(template);
  const body = [
    synthetic("JSXFragment", template.start, { children: nodes.flatMap((node) => converter.convert(node)) }),
  ];
  const comments = commentNodes.map(({ value, sourceSpan: { start, end } }) => ({
    value,
    start: template.start + start.offset,
    end: template.start + end.offset,
  }));
  return { program: synthetic("Program", 0, { body }) as Program, comments };
}
