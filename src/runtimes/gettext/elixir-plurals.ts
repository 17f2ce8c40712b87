import type { PluralScheme } from "../../model/plural.js";
import { counted } from "../../text/phrases.js";
import { NUMBERED_FORMS } from "../common/numbered-forms.js";
import { formPosition, isRegular } from "../common/plural-schemes.js";

/** Elixir's Gettext has each language's rule, which it uses for a file with no formula in its header. */
export const ELIXIR_FORMS: PluralScheme = {
  ...NUMBERED_FORMS,
  id: "elixir",
  selector(setting) {
    const { header, rules } = setting;
    if (header?.includes("plural=")) return NUMBERED_FORMS.selector(setting);
    return rules && isRegular(rules) ? (n) => ({ own: String(formPosition(rules, n)), fallbacks: [""] }) : undefined;
  },
  check(setting, isSourcePlain) {
    const { header, rules, labels } = setting;
    if (header?.includes("plural=")) return NUMBERED_FORMS.check?.(setting, isSourcePlain);
    const needed = rules && isRegular(rules) ? rules.everyday.length : 0;
    if (labels.length >= needed) return undefined;
    return {
      kind: "count",
      reason: `has ${counted(labels.length, "form")} where its language has ${needed}, so Gettext raises an error for the others`,
      remedy: "Add a `msgstr[n]` for each form of the language.",
    };
  },
};
