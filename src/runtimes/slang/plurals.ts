import type { PluralScheme } from "../../model/plural.js";
import type { RuntimeOptions } from "../../model/project.js";
import type { PluralKeys } from "../../model/runtime.js";
import { pluralGroups } from "../common/plural-groups.js";
import { CLDR_ORDINAL, CLDR_WITH_ZERO, literalForms } from "../common/plural-schemes.js";

/** The languages for which slang brings a rule that is CLDR's. For any other, the project may set one in its code. */
const BUILT_IN = new Set(["cs", "de", "en", "es", "fr", "it", "pl", "ru", "sv", "uk", "vi"]);

const CARDINAL: PluralScheme = {
  id: "slang",
  type: "cardinal",
  selector: (setting) =>
    BUILT_IN.has(setting.rules?.language ?? "") ? CLDR_WITH_ZERO.selector(setting) : literalForms(setting),
};

const ORDINAL: PluralScheme = {
  id: "slang-ordinal",
  type: "ordinal",
  selector: (setting) => (BUILT_IN.has(setting.rules?.language ?? "") ? CLDR_ORDINAL.selector(setting) : undefined),
};

const GROUPS = pluralGroups(CARDINAL);

/** A group of nothing but forms is a plural, unless the settings say that a modifier must mark it. */
export function slangPlurals({ pluralAuto = "cardinal" }: RuntimeOptions): PluralKeys {
  return {
    ...GROUPS,
    match(key, entry) {
      const plural = GROUPS.match(key);
      const flags = entry?.flags ?? [];
      const isCardinal = flags.includes("plural") || flags.includes("cardinal");
      const isOrdinal = flags.includes("ordinal") || (pluralAuto === "ordinal" && !isCardinal);
      return plural && isOrdinal ? { ...plural, scheme: ORDINAL } : plural;
    },
    confirm({ forms, members }) {
      const flags = [...forms.values()][0]?.flags ?? [];
      if (flags.some((flag) => /^(?:map$|context)/.test(flag))) return false;
      return (
        members === forms.size &&
        (pluralAuto !== "off" || flags.some((flag) => /^(?:plural|cardinal|ordinal)$/.test(flag)))
      );
    },
    // The generated method of a plural takes a number that the getter of a plain text does not.
    allowsForms: () => false,
  };
}
