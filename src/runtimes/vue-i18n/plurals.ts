import type { PluralScheme, SchemeFault } from "../../model/plural.js";

const STRAY_BAR: SchemeFault = {
  kind: "bar",
  reason: "has a `|` that the source lacks, so unless the code passes a count, users see only a part of the text",
  remedy: "Write a literal bar as `{'|'}`.",
};

/** By default, two forms are `one | other` and three are `zero | one | other`, whatever the language. */
export const VUE_PLURALS: PluralScheme = {
  id: "vue-i18n",
  type: "cardinal",
  selector({ rules, labels }) {
    // For a language with more forms than English, a project sets its own `pluralRules` in code.
    if (!rules || labels.length > 3 || (labels.length === 3 && rules.everyday.length > 2)) return undefined;
    return (n) => ({ own: String(labels.length === 2 ? Number(n !== 1) : Math.min(Math.ceil(n), 2)) });
  },
  // vue-i18n takes any bar for a plural, and shows one side of it.
  check: (_, isSourcePlain) => (isSourcePlain ? STRAY_BAR : undefined),
};
