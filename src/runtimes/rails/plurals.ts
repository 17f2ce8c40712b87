import type { PluralRules, PluralScheme } from "../../model/plural.js";
import { CLDR_WITH_ZERO } from "../common/plural-schemes.js";

type Rule = (n: number) => string;

/** The languages for which the gem's rule gives CLDR's forms, where those are not simply `one` for 1. */
const LIKE_CLDR = new Set(
  "ar be bs cs fr gd hi hr hsb id ja km ko lo lt mg ms pa pl ro ru sk sl sr th uk vi wo zh".split(" "),
);

function singularFor(isSingular: (n: number) => boolean): Rule {
  return (n) => (isSingular(n) ? "one" : "other");
}

const OWN_RULES: readonly (readonly [languages: readonly string[], Rule])[] = [
  [["az", "fa", "kn", "pap"], () => "other"],
  [["ml", "mr", "or", "tl"], singularFor((n) => n === 0 || n === 1)],
  [["lv"], singularFor((n) => n % 10 === 1 && n % 100 !== 11)],
  [["mk"], singularFor((n) => n % 10 === 1 && n !== 11)],
];

/** For a language that the gem has no rule for, I18n itself takes `one` for 1 alone. */
function ruleFor({ language, select }: PluralRules): Rule {
  if (LIKE_CLDR.has(language)) return select;
  return OWN_RULES.find(([languages]) => languages.includes(language))?.[1] ?? singularFor((n) => n === 1);
}

/** The rules of the rails-i18n gem, as of its version 8.1. */
const RAILS_I18N_PLURALS: PluralScheme = {
  id: "rails-i18n",
  type: "cardinal",
  selector({ rules }) {
    const rule = rules && ruleFor(rules);
    return rule && ((n) => ({ special: n === 0 ? ["zero"] : [], own: rule(n), fallbacks: ["other", ""] }));
  },
};

/** The forms that only a language's own rule can select. */
const NEEDS_RULE = ["two", "few", "many"];

/** I18n with no rules takes `one` for 1 in every language, and never falls back on `other`. */
const STOCK_PLURALS: PluralScheme = {
  id: "rails-stock",
  type: "cardinal",
  selector: () => (n) => ({ special: n === 0 ? ["zero"] : [], own: n === 1 ? "one" : "other", fallbacks: [""] }),
  neededLabels: () => ["one", "other"],
  check({ labels, rules }) {
    const unread = labels.find((label) => NEEDS_RULE.includes(label) && rules?.everyday.includes(label));
    // A form that is absent makes I18n raise an error, which is the graver fault.
    if (!unread || !labels.includes("one") || !labels.includes("other")) return undefined;
    return {
      kind: "no-rule",
      reason: `has the form \`${unread}\`, which Rails never shows, since the app has no plural rules`,
      remedy: "Add the rails-i18n gem, which has the rules of most languages.",
    };
  },
};

/** A plural with only `one` and `other` may be written for stock I18n, so its singular is held to 1 alone. */
const UNSURE_PLURALS: PluralScheme = {
  id: "rails-unsure",
  type: "cardinal",
  selector(setting) {
    const select = CLDR_WITH_ZERO.selector(setting);
    if (!select || setting.labels.some((label) => NEEDS_RULE.includes(label))) return select;
    return (n) => (n !== 1 && select(n).own === "one" ? { ...select(n), own: "other" } : select(n));
  },
};

/** By the result of `findPluralRules`. */
export const PLURAL_SCHEMES: Readonly<Record<string, PluralScheme>> = {
  gem: RAILS_I18N_PLURALS,
  none: STOCK_PLURALS,
  unsure: UNSURE_PLURALS,
};
