import { PLURAL_CATEGORIES } from "../../model/plural.js";
import type { PluralKeys } from "../../model/runtime.js";
import { nearest } from "../../text/nearest.js";
import { formLists } from "../common/form-lists.js";
import { pluralGroups } from "../common/plural-groups.js";
import { CLDR_WITH_ZERO } from "../common/plural-schemes.js";
import { pluralSuffixes } from "../i18next/plurals.js";

/** As many edits as turn "One file was" into "{n} files were". */
const MOST_EDITS = 8;

/** An English singular and plural are nearly the same, and the plural has a place for its number. */
function isSingularAndPlural([singular = "", plural = "", ...others]: readonly string[]): boolean {
  const mostEdits = Math.min(MOST_EDITS, Math.floor(plural.length / 2));
  return (
    others.length === 0 &&
    /[%{]/.test(plural) &&
    singular !== plural &&
    nearest(singular, [plural], mostEdits) !== undefined
  );
}

/** Forms whose category follows a sign of the project's own choosing, as in `cats:one` and `cats:other`. */
function suffixesAfter(sign: string): PluralKeys {
  const scheme = { ...CLDR_WITH_ZERO, id: `suffix${sign}`, spell: (label: string): string => sign + label };
  return {
    kind: "suffix",
    match(written) {
      const at = written.includes(sign) ? written.lastIndexOf(sign) : -1;
      const label = at > 0 ? written.slice(at + 1) : "";
      return PLURAL_CATEGORIES.includes(label) ? { key: written.slice(0, at), label, scheme } : undefined;
    },
    confirm: ({ forms }) => forms.has("one") && /[%{$]/.test(forms.get("other")?.text ?? ""),
    allowsForms: () => false,
  };
}

/** The ways to spread a plural over keys that are looked for where the runtime is not known. */
export const COMMON_PLURAL_KEYS: readonly PluralKeys[] = [
  pluralSuffixes,
  pluralGroups(CLDR_WITH_ZERO),
  ...[":", "-", "|", "#"].map(suffixesAfter),
  formLists(isSingularAndPlural),
];
