import type { PluralScheme, PluralSetting } from "../../model/plural.js";
import type { PluralKeys } from "../../model/runtime.js";
import { formPosition, isRegular } from "./plural-schemes.js";

function knownRules({ rules }: PluralSetting): PluralSetting["rules"] {
  return rules && isRegular(rules) ? rules : undefined;
}

/** Each project has a table of its own, which is taken to agree with CLDR only where such tables do. */
const BY_POSITION: PluralScheme = {
  id: "form-list",
  type: "cardinal",
  selector(setting) {
    const rules = knownRules(setting);
    // Some tables give a language without plurals, such as Indonesian, two forms all the same.
    if (!rules || setting.labels.length > rules.everyday.length) return undefined;
    return (n) => ({ own: String(formPosition(rules, n)), fallbacks: [""] });
  },
  neededLabels: (setting) => knownRules(setting)?.everyday.map((_, index) => String(index)),
};

/** Arrays of plural forms in gettext's order, whose length follows the language. `areForms` tells them from other lists. */
export function formLists(areForms: (sourceTexts: readonly string[]) => boolean): PluralKeys {
  return {
    kind: "group",
    match(key) {
      const label = /(?<=.)\.([0-5])$/.exec(key)?.[1];
      return label === undefined ? undefined : { key: key.slice(0, -2), label, scheme: BY_POSITION };
    },
    confirm: ({ forms, members }) =>
      members === forms.size && forms.has("0") && areForms([...forms.values()].map(({ text }) => text)),
    allowsForms: () => false,
  };
}
