import type { PluralRules, PluralScheme } from "../../model/plural.js";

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
export const RAILS_I18N_PLURALS: PluralScheme = {
  id: "rails-i18n",
  type: "cardinal",
  selector({ rules }) {
    const rule = rules && ruleFor(rules);
    return rule && ((n) => ({ special: n === 0 ? ["zero"] : [], own: rule(n), fallbacks: ["other", ""] }));
  },
};
