import { isKnownLanguage, languageOf } from "../model/locale.js";
import { PLURAL_CATEGORIES } from "../model/plural.js";

/** They stand for all whole numbers: a category that has several has at least two of them, in every language. */
export const EVERYDAY_NUMBERS: readonly number[] = [
  ...Array(26).keys(),
  31,
  32,
  40,
  44,
  45,
  41,
  42,
  60,
  80,
  100,
  101,
  102,
  103,
  105,
  111,
  201,
  800,
  1000,
];
/** Fractions and millions, which have forms of their own in some languages. */
export const RARE_NUMBERS: readonly number[] = [0.5, 1.5, 2.5, 1_000_000, 2_000_000];

export interface PluralRules {
  readonly language: string;
  categoryOf(n: number): string;
  /** The categories of everyday numbers, in CLDR's order, which is the order of positional forms. */
  readonly everyday: readonly string[];
}

const known = new Map<string, PluralRules | undefined>();

/** European Portuguese is the one region whose rules differ from its language's. */
function tagOf(locale: string): string {
  return locale === "pt-PT" ? locale : languageOf(locale);
}

export function hasPluralRules(locale: string): boolean {
  return isKnownLanguage(locale) && Intl.PluralRules.supportedLocalesOf(tagOf(locale)).length > 0;
}

function create(locale: string, type: Intl.PluralRuleType): PluralRules | undefined {
  const language = languageOf(locale);
  if (!hasPluralRules(locale)) return undefined;
  const rules = new Intl.PluralRules(tagOf(locale), { type });
  const categories = new Map([...EVERYDAY_NUMBERS, ...RARE_NUMBERS].map((n) => [n, rules.select(n)]));
  const categoryOf = (n: number): string => categories.get(n) ?? rules.select(n);
  const used = new Set(EVERYDAY_NUMBERS.map(categoryOf));
  return { language, categoryOf, everyday: PLURAL_CATEGORIES.filter((category) => used.has(category)) };
}

/** `undefined` where CLDR does not know the language. */
export function pluralRulesOf(locale: string, type: Intl.PluralRuleType = "cardinal"): PluralRules | undefined {
  if (!isKnownLanguage(locale)) return undefined;
  const id = `${type} ${tagOf(locale)}`;
  if (!known.has(id)) known.set(id, create(locale, type));
  return known.get(id);
}
