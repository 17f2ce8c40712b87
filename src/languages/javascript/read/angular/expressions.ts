/** Turns Angular's expressions into JavaScript's. A pipe becomes a call of `|name`. */

import * as ng from "@angular/compiler";
import type { Node } from "oxc-parser";
import { synthetic } from "../markup-converter.js";

class ChildCollector extends ng.RecursiveAstVisitor {
  readonly children: ng.AST[] = [];

  override visit(child: ng.AST): void {
    this.children.push(child);
  }
}

export function identifier(name: string, start: number): Node {
  return synthetic("Identifier", start, { name });
}

export function literal(value: unknown, start: number): Node {
  return synthetic("Literal", start, { value });
}

export function call(name: string, start: number, args: readonly Node[]): Node {
  return synthetic("CallExpression", start, { callee: identifier(name, start), arguments: args });
}

export class Expressions {
  /** Where the template starts in its file. */
  readonly #offset: number;

  constructor(offset: number) {
    this.#offset = offset;
  }

  convert(ast: ng.AST): Node {
    if (ast instanceof ng.ASTWithSource) return this.convert(ast.ast);
    if (ast instanceof ng.ParenthesizedExpression || ast instanceof ng.NonNullAssert)
      return this.convert(ast.expression);
    const start = this.#offset + ast.sourceSpan.start;
    return this.#text(ast, start) ?? this.#access(ast, start) ?? this.#operation(ast, start) ?? this.#other(ast, start);
  }

  #all(list: readonly ng.AST[]): Node[] {
    return list.map((each) => this.convert(each));
  }

  #text(ast: ng.AST, start: number): Node | undefined {
    if (ast instanceof ng.LiteralPrimitive) return literal(ast.value, start);
    if (!(ast instanceof ng.Interpolation || ast instanceof ng.TemplateLiteral)) return undefined;
    const strings = ast instanceof ng.Interpolation ? ast.strings : ast.elements.map(({ text }) => text);
    const quasis = strings.map((cooked) => synthetic("TemplateElement", start, { value: { cooked } }));
    return synthetic("TemplateLiteral", start, { quasis, expressions: this.#all(ast.expressions) });
  }

  #access(ast: ng.AST, start: number): Node | undefined {
    if (ast instanceof ng.BindingPipe) return call(`|${ast.name}`, start, this.#all([ast.exp, ...ast.args]));
    if (ast instanceof ng.Call || ast instanceof ng.SafeCall) {
      return synthetic("CallExpression", start, { callee: this.convert(ast.receiver), arguments: this.#all(ast.args) });
    }
    if (!(ast instanceof ng.PropertyRead || ast instanceof ng.SafePropertyRead)) return undefined;
    const property = identifier(ast.name, start);
    if (ast.receiver instanceof ng.ImplicitReceiver) return property;
    return synthetic("MemberExpression", start, { object: this.convert(ast.receiver), property, computed: false });
  }

  #operation(ast: ng.AST, start: number): Node | undefined {
    if (ast instanceof ng.Conditional) {
      const [test, consequent, alternate] = this.#all([ast.condition, ast.trueExp, ast.falseExp]);
      return synthetic("ConditionalExpression", start, { test, consequent, alternate });
    }
    if (ast instanceof ng.LiteralArray)
      return synthetic("ArrayExpression", start, { elements: this.#all(ast.expressions) });
    if (ast instanceof ng.LiteralMap) return this.#object(ast, start);
    if (!(ast instanceof ng.Binary) || ast instanceof ng.Unary) return undefined;
    const type = /^(&&|\|\||\?\?)$/.test(ast.operation) ? "LogicalExpression" : "BinaryExpression";
    return synthetic(type, start, {
      operator: ast.operation,
      left: this.convert(ast.left),
      right: this.convert(ast.right),
    });
  }

  #object({ keys, values }: ng.LiteralMap, start: number): Node {
    const properties = this.#all(values).map((value, index) => {
      const key = keys[index];
      if (!key || !("key" in key)) return synthetic("SpreadElement", start, { argument: value });
      return synthetic("Property", start, { key: identifier(key.key, start), value, kind: "init", computed: false });
    });
    return synthetic("ObjectExpression", start, { properties });
  }

  /** Its value is not known, but what is in it is still looked at. */
  #other(ast: ng.AST, start: number): Node {
    const collector = new ChildCollector();
    ast.visit(collector);
    return synthetic("SequenceExpression", start, { expressions: this.#all(collector.children) });
  }
}
