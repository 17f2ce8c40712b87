import fc from "fast-check";
import { scanPair } from "../../support/catalogs.js";

export const LOCALES = ["de", "fr", "ja", "ru", "pl", "cs", "ar", "sl"];
export const NUMBERS = [...Array(125).keys()];
/** Values that no other text holds, so that a rendering shows which of them it used. */
export const VALUES = { name: "«N»", place: "«P»" };

/** The categories that a language has for whole numbers. */
export function categoriesOf(locale: string) {
  const rules = new Intl.PluralRules(locale);
  return [...new Set(NUMBERS.map((n) => rules.select(n)))];
}

/** Replaces one match of `pattern`, chosen by `pick`. */
export function replaceOne(text: string, pattern: RegExp, replacement: string, pick: number) {
  const matches = [...text.matchAll(pattern)];
  const match = matches[pick % matches.length];
  if (!match) return text;
  return (
    text.slice(0, match.index) +
    match[0].replace(new RegExp(pattern.source), replacement) +
    text.slice(match.index + match[0].length)
  );
}

/** A seeded list of cases: a locale, the variables that the message has, and one slip or harmless edit. */
export function sampleCases(edits: readonly (readonly [RegExp, string])[], seed: number) {
  const arbitrary = fc.record({
    locale: fc.constantFrom(...LOCALES),
    names: fc.subarray(Object.keys(VALUES)),
    isPlural: fc.boolean(),
    edit: fc.constantFrom(...edits),
    pick: fc.nat(50),
  });
  return fc.sample(arbitrary, { seed, numRuns: 400 });
}

/**
 * Whether each number gives a text with all the values and nothing left unfilled. The number itself may be left out
 * only by a text that no other number gives.
 */
export function rendersRightly(render: (n: number) => string, names: string[], isPlural: boolean, leftover: RegExp) {
  try {
    const texts = (isPlural ? NUMBERS : [7]).map((n) => [n, render(n)] as const);
    return texts.every(([n, text]) => {
      const showsNumber =
        !isPlural || text.includes(String(n)) || texts.filter(([, other]) => other === text).length === 1;
      return showsNumber && !leftover.test(text) && names.every((name) => text.includes(VALUES[name]));
    });
  } catch {
    return false;
  }
}

/** The cases on which the engine and the runtime disagree, and how many the runtime gets wrong. */
export async function disagreements(syntax: string, cases) {
  const differing = [];
  for (const { source, locale, translation, isRight } of cases) {
    const { diagnostics } = await scanPair(syntax, source, locale, translation);
    const reported = diagnostics.filter(({ severity }) => severity !== "info").map(({ message }) => message);
    if (isRight !== (reported.length === 0)) differing.push({ source, locale, translation, isRight, reported });
  }
  return { differing, broken: cases.filter(({ isRight }) => !isRight).length };
}
