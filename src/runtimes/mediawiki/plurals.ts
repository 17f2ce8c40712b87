import type { PluralScheme } from "../../model/plural.js";
import { formPosition, isPosition } from "../common/plural-schemes.js";

/** An exact form such as `0=none`, else a form by its place. The last form serves for any that are absent. */
export const MEDIAWIKI_PLURALS: PluralScheme = {
  id: "mediawiki",
  type: "cardinal",
  selector({ rules, labels }) {
    if (!rules) return undefined;
    const positions = labels.filter(isPosition);
    // A language with one form has no rules in MediaWiki, and takes those of its last fallback, English.
    const place = (n: number): number => (rules.everyday.length > 1 ? formPosition(rules, n) : Number(n !== 1));
    return (n) => ({ special: [`=${n}`], own: positions[place(n)] ?? positions.at(-1) ?? "0" });
  },
};
