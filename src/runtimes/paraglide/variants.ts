/** Turns variants, each of which has conditions such as `gender=female, countPlural=one`, into nested choices. */

import type { Entry } from "../../model/document.js";
import { LIMITS } from "../../model/limits.js";
import { type Branch, type Choice, type Content, content } from "../../model/message.js";
import { PLURAL_CATEGORIES, type PluralScheme } from "../../model/plural.js";
import { CLDR_CARDINAL, CLDR_ORDINAL } from "../common/plural-schemes.js";
import type { Declarations } from "./declarations.js";

export interface Variant {
  readonly label: string;
  readonly entry: Entry;
  readonly content: Content;
}

/** A variant with the value that it asks of each input. It takes any value of an input that is not listed. */
interface Conditional extends Variant {
  readonly values: ReadonlyMap<string, string>;
}

const ANY = "*";

/** A category is matched as a plain word, so that `other` does not stand in for one that is absent. Only `*` does. */
function exactScheme(type: Intl.PluralRuleType): PluralScheme {
  return {
    id: `paraglide-${type}`,
    type,
    selector: ({ rules }) => rules && ((n) => ({ special: [`=${n}`], own: rules.select(n), fallbacks: [ANY] })),
  };
}

/** Variants that go by the number itself, as `count=1` and `count=*` do, ask nothing of the language. */
const BY_NUMBER: PluralScheme = {
  id: "paraglide-number",
  type: "cardinal",
  selector: () => (n) => ({ special: [`=${n}`], own: "other" }),
};

function pluralTypeFor(input: string, { locals }: Declarations): Intl.PluralRuleType | undefined {
  return [...locals.values()].find((local) => local.input === input && local.pluralType)?.pluralType;
}

function readCondition(condition: string, declarations: Declarations): [input: string, value: string][] {
  const [name, value] = condition.split("=").map((part) => part.trim());
  if (!name || !value || value === ANY) return [];
  const local = declarations.locals.get(name);
  const input = local?.input ?? name;
  const isNumber = /^\d+$/.test(value);
  // A category is never equal to a number, so that neither `count=one` nor `countPlural=1` is ever taken.
  const isFutile = local?.pluralType
    ? isNumber
    : PLURAL_CATEGORIES.includes(value) && pluralTypeFor(input, declarations);
  if (isFutile) return [[input, `${name}=${value}`]];
  return [[input, isNumber ? `=${value}` : value]];
}

function withValues(variant: Variant, declarations: Declarations): Conditional {
  const conditions = variant.label.split(",").flatMap((condition) => readCondition(condition, declarations));
  // Where both the number and its category are named, the number says more.
  const exact = conditions.filter(([, value]) => value.startsWith("="));
  return { ...variant, values: new Map([...conditions, ...exact]) };
}

function schemeFor(labels: readonly string[], type: Intl.PluralRuleType | undefined): Choice["scheme"] {
  const hasDefault = labels.includes(ANY) && !labels.includes("other");
  const isNumeric = labels.every((label) => label === ANY || label.startsWith("="));
  if (isNumeric && hasDefault) return BY_NUMBER;
  if (!type) return "select";
  if (!hasDefault) return exactScheme(type);
  return type === "ordinal" ? CLDR_ORDINAL : CLDR_CARDINAL;
}

class ChoiceBuilder {
  /** Once it is past the limit the message is refused for its width, so that the rest need not be built. */
  #branches = 0;

  constructor(private readonly declarations: Declarations) {}

  build(variants: readonly Conditional[], inputs: readonly string[]): Omit<Branch, "label"> {
    const [input, ...rest] = inputs.filter((name) => variants.some(({ values }) => values.has(name)));
    if (input === undefined || this.#branches > LIMITS.messageBranches) return variants[0] as Conditional;
    const asked = ({ values }: Conditional): string => values.get(input) ?? ANY;
    const labels = [...new Set(variants.map(asked))];
    const general = variants.filter((variant) => asked(variant) === ANY);
    this.#branches += labels.length;
    const branches = labels.map((label) => {
      const own = label === ANY ? [] : variants.filter((variant) => asked(variant) === label);
      const { content, entry } = this.build([...own, ...general], rest);
      return { label: label === ANY && !labels.includes("other") ? "other" : label, content, entry };
    });
    const scheme = schemeFor(labels, pluralTypeFor(input, this.declarations));
    return { content: content({ choices: [{ variable: input, scheme, branches }] }) };
  }
}

/** A message with one variant shows it whatever its conditions are. */
export function combineVariants(variants: readonly Variant[], declarations: Declarations): Content {
  const conditionals = variants.map((variant) => withValues(variant, declarations));
  const inputs = variants.length > 1 ? [...new Set(conditionals.flatMap(({ values }) => [...values.keys()]))] : [];
  return new ChoiceBuilder(declarations).build(conditionals, inputs.slice(0, LIMITS.messageDepth)).content;
}
