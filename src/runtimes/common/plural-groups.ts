import type { Entry } from "../../model/document.js";
import { PLURAL_CATEGORIES, type PluralScheme } from "../../model/plural.js";
import type { PluralKeys } from "../../model/runtime.js";

export function showsCount({ text }: Entry): boolean {
  return /[{<][{\s.-]{0,4}count\b/i.test(text);
}

/** Forms in a group, as in `cats.one` and `cats.other`. `notes` are the other keys that such a group may hold. */
export function pluralGroups(scheme: PluralScheme, notes: readonly string[] = []): PluralKeys {
  const ending = new RegExp(`[^]\\.(${[...PLURAL_CATEGORIES, ...notes].join("|")})$`);
  return {
    kind: "group",
    match(key) {
      const label = ending.exec(key)?.[1];
      if (label === undefined) return undefined;
      return { key: key.slice(0, -label.length - 1), label: notes.includes(label) ? undefined : label, scheme };
    },
    confirm({ forms, members }) {
      if (!forms.has("other")) return false;
      return [...forms.values()].some(showsCount)
        ? forms.has("one") || members === forms.size
        : isSingularAndPlural(forms);
    },
    allowsForms: showsCount,
  };
}

/** Whether forms that show no count are still a plural. `one`, `two` and `other` more likely number some steps. */
export function isSingularAndPlural(forms: ReadonlyMap<string | undefined, Entry>): boolean {
  return forms.has("one") && (!forms.has("two") || forms.has("few"));
}
