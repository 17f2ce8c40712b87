import type { PluralScheme } from "../../model/plural.js";

/** The categories that Dart also calls `=0`, `=1` and `=2`. */
const NAMED = ["zero", "one", "two"];

/** Dart's `=1` is another name for `one`, so that in Russian it serves 21 too. Both are tried first for 1 itself. */
export const DART_PLURALS: PluralScheme = {
  id: "flutter",
  type: "cardinal",
  selector({ rules, labels }) {
    if (!rules) return undefined;
    return (n) => {
      const category = rules.select(n);
      const alias = `=${NAMED.indexOf(category)}`;
      return {
        special: [`=${n}`, NAMED[n] ?? `=${n}`],
        own: labels.includes(alias) && !labels.includes(category) ? alias : category,
        fallbacks: category === "two" ? ["few", "other"] : ["other"],
      };
    };
  },
};
