/** From the parser's tree of one pattern to what it holds. */

import type { Expression, Pattern, SelectExpression } from "@fluent/syntax";
import { LIMITS } from "../../model/limits.js";
import {
  type Choice,
  type Content,
  content,
  everyContent,
  type Reference,
  type Variable,
} from "../../model/message.js";
import { htmlTagsIn } from "../common/format-string.js";
import { classify, selectorVariable } from "./selectors.js";

interface Parts {
  readonly variables: Variable[];
  readonly references: Reference[];
  readonly choices: Choice[];
}

/** Braces take a string literal to write, as in `{"{PATH}"}`, which projects do for code that fills the name in later. */
function escapedPlaceholders(elements: Pattern["elements"]): Variable[] {
  const shown = elements.map((element) => {
    if (element.type === "TextElement") return element.value;
    return element.expression.type === "StringLiteral" ? element.expression.value : " ";
  });
  return (shown.join("").match(/\{\w{1,60}\}/g) ?? []).map((raw) => ({ name: raw, raw, isLoose: true }));
}

/** Reads the patterns of one message, beside its source if it is a translation. */
export class PatternReader {
  readonly #sourceChoices: readonly Choice[];
  readonly #passed: ReadonlySet<string | undefined>;
  /** The terms that the message uses and that are not looked up. */
  readonly terms = new Set<string>();

  /** `documented` are the variables that the source's comment names. */
  constructor(
    private readonly source?: {
      readonly content: Content;
      readonly terms: ReadonlySet<string>;
      readonly documented: ReadonlyMap<string, string> | undefined;
    },
  ) {
    const contents = source ? [...everyContent(source.content)] : [];
    this.#sourceChoices = contents.flatMap(({ choices }) => choices);
    const shown = contents.flatMap(({ variables }) => variables.map(({ name }) => name));
    this.#passed = new Set([...shown, ...this.#sourceChoices.map(({ variable }) => variable)]);
  }

  /** It throws a `RangeError` for a pattern that is nested past the limit. */
  read({ elements }: Pattern, depth = 0): Content {
    if (depth > LIMITS.messageDepth) throw new RangeError("The pattern is nested too deeply.");
    const parts: Parts = { variables: [], references: [], choices: [] };
    for (const element of elements) if (element.type === "Placeable") this.#collect(element, parts, depth);
    const text = elements.map((element) => (element.type === "TextElement" ? element.value : "_")).join("");
    parts.variables.push(...escapedPlaceholders(elements));
    return content({ ...parts, tags: htmlTagsIn(text) });
  }

  #collect(expression: Expression, parts: Parts, depth: number): void {
    if (expression.type === "Placeable") this.#collect(expression.expression, parts, depth);
    else if (expression.type === "VariableReference") parts.variables.push(this.#toVariable(expression.id.name));
    else if (expression.type === "SelectExpression") this.#collectChoice(expression, parts, depth);
    else if (expression.type === "TermReference") this.#collectTerm(`-${expression.id.name}`, parts);
    else if (expression.type === "FunctionReference") {
      for (const argument of expression.arguments.positional) this.#collect(argument, parts, depth);
    } else if (expression.type === "MessageReference") {
      const key = expression.id.name + (expression.attribute ? `.${expression.attribute.name}` : "");
      parts.references.push({ key, raw: `{ ${key} }` });
    }
  }

  /** Brand names are often kept outside the catalog, so a term that the source uses is taken to exist. */
  #collectTerm(key: string, parts: Parts): void {
    if (!this.source || this.source.terms.has(key)) this.terms.add(key);
    else parts.references.push({ key, raw: `{ ${key} }` });
  }

  /** Code may pass more than the source needs, for the sake of other languages. */
  #toVariable(name: string): Variable {
    const variable = { name, raw: `{ $${name} }` };
    if (!this.source || this.#passed.has(name)) return variable;
    return this.source.documented?.has(name) ? { ...variable, isLoose: true } : { ...variable, isGuessed: true };
  }

  #collectChoice(expression: SelectExpression, parts: Parts, depth: number): void {
    const variable = selectorVariable(expression.selector);
    const counterpart = variable ? this.#sourceChoices.find((choice) => choice.variable === variable) : undefined;
    const { scheme, labels } = classify(expression, counterpart);
    const branches = expression.variants.map(({ value }, index) => ({
      label: labels[index] as string,
      content: this.read(value, depth + 1),
    }));
    const isNew = variable !== undefined && this.source !== undefined && !this.#passed.has(variable);
    if (isNew) parts.variables.push(this.#toVariable(variable));
    // A lone variant only leaves room for other languages to choose.
    const isImplicit = variable === undefined || isNew || branches.length === 1;
    parts.choices.push({ variable, isImplicit, scheme, branches });
  }
}
