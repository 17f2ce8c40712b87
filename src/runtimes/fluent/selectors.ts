/** Fluent has one kind of select expression, which is a plural or a select by what its keys are. */

import type { Expression, SelectExpression, Variant } from "@fluent/syntax";
import type { Choice } from "../../model/message.js";
import { PLURAL_CATEGORIES, type PluralScheme } from "../../model/plural.js";

/** An exact number, else the CLDR category, else the variant with the star, whatever its key. */
function pluralScheme(type: Intl.PluralRuleType, starred: string): PluralScheme {
  return {
    id: `fluent-${type}-${starred}`,
    type,
    selector: ({ rules, labels }) =>
      rules &&
      ((n) => {
        const own = rules.select(n);
        // The first variant that fits wins, so a category hides an exact number that comes after it.
        const isHidden = labels.includes(own) && labels.indexOf(own) < labels.indexOf(`=${n}`);
        return { special: isHidden ? [] : [`=${n}`], own, fallbacks: [starred] };
      }),
  };
}

function toLabel({ key }: Variant): string {
  return key.type === "Identifier" ? key.name : `=${Number(key.value)}`;
}

function isNumeric(label: string): boolean {
  return label.startsWith("=") || PLURAL_CATEGORIES.includes(label);
}

/** `$n` and `NUMBER($n)` both go by `n`. */
export function selectorVariable(selector: Expression): string | undefined {
  const subject = selector.type === "FunctionReference" ? selector.arguments.positional[0] : selector;
  return subject?.type === "VariableReference" ? subject.id.name : undefined;
}

function pluralType({ selector }: SelectExpression): Intl.PluralRuleType {
  const options = selector.type === "FunctionReference" ? selector.arguments.named : [];
  return options.some(({ name, value }) => name.name === "type" && value.value === "ordinal") ? "ordinal" : "cardinal";
}

/** The scheme of an expression and the labels of its variants. `counterpart` is the source's choice on its variable. */
export function classify(
  expression: SelectExpression,
  counterpart: Choice | undefined,
): { scheme: Choice["scheme"]; labels: string[] } {
  const labels = expression.variants.map(toLabel);
  const starred = expression.variants.findIndex((variant) => variant.default);
  const looksPlural = labels.some(isNumeric) && labels.every((label, index) => index === starred || isNumeric(label));
  const isPlural =
    counterpart && counterpart.branches.length > 1
      ? counterpart.scheme !== "select"
      : looksPlural && selectorVariable(expression.selector) !== undefined;
  // The starred variant is reached under any key, so a translated one stands for what the others leave over.
  const known = isPlural ? PLURAL_CATEGORIES : (counterpart?.branches.map(({ label }) => label) ?? labels);
  const own = labels[starred] ?? "";
  const label =
    known.includes(own) || own.startsWith("=") ? own : (known.findLast((it) => !labels.includes(it)) ?? own);
  return {
    scheme: isPlural ? pluralScheme(pluralType(expression), label) : "select",
    labels: labels.with(starred, label),
  };
}
