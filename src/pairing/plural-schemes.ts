/** How each runtime gets from a number to a branch. */

import type { Scheme } from "../model/message.js";
import { parsePluralFormula } from "../runtimes/gettext/plural-formula.js";
import { type PluralRules, pluralRulesOf } from "./plural-rules.js";

export interface PluralSetting {
  readonly labels: readonly string[];
  readonly locale: string;
  readonly offset: number;
  /** The file's `Plural-Forms` header. */
  readonly header: string | undefined;
}

export interface Lookup {
  /** Labels that the runtime tries before the number's own, such as `=0`. */
  readonly special?: readonly string[];
  /** The form that the language has for the number. */
  readonly own: string;
  readonly fallbacks?: readonly string[];
}

/** `undefined` where the language, or the project's own rule for it, is not known. */
type SchemeReader = (setting: PluralSetting) => ((n: number) => Lookup) | undefined;

/** Where i18next 3 and Symfony number their forms just as CLDR orders its categories. */
export const REGULAR_MULTI_FORM = new Set(["ar", "be", "bs", "cs", "hr", "lt", "pl", "ro", "ru", "sk", "sr", "uk"]);
/** Where their tables and CLDR disagree on whether there is a singular. */
const DISPUTED = new Set(["az", "fa", "ka", "kk", "kn", "ky", "tr", "tt", "ug", "uz", "hu"]);

function withRules(
  type: Intl.PluralRuleType,
  read: (rules: PluralRules, setting: PluralSetting) => ReturnType<SchemeReader>,
): SchemeReader {
  return (setting) => {
    const rules = pluralRulesOf(setting.locale, type);
    return rules && read(rules, setting);
  };
}

function icu(type: Intl.PluralRuleType): SchemeReader {
  return withRules(type, (rules, { offset }) => (n) => ({
    special: [`=${n}`],
    own: rules.categoryOf(n - offset),
    fallbacks: ["other", ""],
  }));
}

function byCategory(type: Intl.PluralRuleType, fallbacks: readonly string[]): SchemeReader {
  return withRules(type, (rules) => (n) => ({
    special: n === 0 && type === "cardinal" ? ["zero"] : [],
    own: rules.categoryOf(n),
    fallbacks,
  }));
}

function positionOf(rules: PluralRules, n: number): number {
  const position = rules.everyday.indexOf(rules.categoryOf(n));
  return position === -1 ? rules.everyday.length - 1 : position;
}

function isRegular({ language, everyday }: PluralRules): boolean {
  return everyday.length > 2 ? REGULAR_MULTI_FORM.has(language) : !DISPUTED.has(language);
}

function isInInterval(label: string, n: number): boolean {
  const bounds = label
    .slice(1, -1)
    .split(",")
    .map((bound) => Number(bound.replace("Inf", "Infinity")));
  if (label.startsWith("{")) return bounds.includes(n);
  const [low = 0, high = 0] = bounds;
  return (label.startsWith("[") ? n >= low : n > low) && (label.endsWith("]") ? n <= high : n < high);
}

const isPosition = (label: string): boolean => /^\d/.test(label);

export const SCHEMES: Readonly<Record<Exclude<Scheme, "select">, SchemeReader>> = {
  cldr: icu("cardinal"),
  ordinal: icu("ordinal"),
  rails: byCategory("cardinal", ["other", ""]),
  flutter: withRules("cardinal", (rules, { labels }) => (n) => {
    // Dart's `=1` is another name for `one`, so that in Russian it serves 21 too. Both are tried first for 1 itself.
    const named = ["zero", "one", "two"];
    const category = rules.categoryOf(n);
    const alias = `=${named.indexOf(category)}`;
    const own = labels.includes(alias) && !labels.includes(category) ? alias : category;
    return {
      special: [`=${n}`, named[n] ?? `=${n}`],
      own,
      fallbacks: category === "two" ? ["few", "other"] : ["other"],
    };
  }),
  i18next: byCategory("cardinal", [""]),
  "i18next-ordinal": byCategory("ordinal", [""]),
  "i18next-v3": withRules("cardinal", (rules) => {
    if (!isRegular(rules)) return undefined;
    const labels = rules.everyday.length === 2 ? ["", "plural"] : ["0", "1", "2", "3", "4", "5"];
    return (n) => ({ own: labels[positionOf(rules, n)] as string, fallbacks: [""] });
  }),
  gettext({ header = "" }) {
    const indexOf = parsePluralFormula(header)?.indexOf ?? ((n: number) => Number(n !== 1));
    return (n) => ({ own: String(indexOf(Math.trunc(n))), fallbacks: [""] });
  },
  vue: withRules("cardinal", (rules, { labels }) => {
    // For a language with more forms than English, a project sets its own `pluralRules` in code.
    if (labels.length > 3 || (labels.length === 3 && rules.everyday.length > 2)) return undefined;
    return (n) => ({ own: String(labels.length === 2 ? Number(n !== 1) : Math.min(Math.ceil(n), 2)) });
  }),
  symfony: withRules("cardinal", (rules, { labels }) => {
    if (!isRegular(rules)) return undefined;
    const positions = labels.filter(isPosition);
    return (n) => ({
      special: labels.filter((label) => !isPosition(label) && isInInterval(label, n)),
      own: positions[positionOf(rules, n)] ?? String(labels.length - positions.length + positionOf(rules, n)),
    });
  }),
  mediawiki: withRules("cardinal", (own, { labels }) => {
    // A language with one form has no rules in MediaWiki, and takes those of its last fallback, English.
    const rules = own.everyday.length > 1 ? own : (pluralRulesOf("en") ?? own);
    const positions = labels.filter(isPosition);
    return (n) => ({ special: [`=${n}`], own: positions[positionOf(rules, n)] ?? positions.at(-1) ?? "0" });
  }),
};
