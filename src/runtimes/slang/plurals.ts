import type { FormSelector, PluralRules, PluralScheme } from "../../model/plural.js";
import type { RuntimeOptions } from "../../model/project.js";
import type { PluralKeys } from "../../model/runtime.js";
import { pluralGroups } from "../common/plural-groups.js";
import { CLDR_ORDINAL, literalForms } from "../common/plural-schemes.js";

/** The languages for which slang brings a rule that is CLDR's. For any other, the project may set one in its code. */
const BUILT_IN = new Set(["cs", "de", "en", "es", "fr", "it", "pl", "ru", "sv", "uk", "vi"]);
/** Those of them whose ordinals it tells apart as CLDR does. The rest need only `other`. */
const WITH_ORDINALS = new Set(["en", "it", "sv", "vi"]);

/** Without a `zero`, 0 gets `other` even where CLDR has `many` for it. Only French tries `one` first. */
function builtInForms(rules: PluralRules): FormSelector {
  return (n) => {
    const category = rules.select(n);
    if (n !== 0) return { own: category, fallbacks: ["other", ""] };
    return { special: ["zero"], own: category === "one" ? "one" : "other", fallbacks: ["other", ""] };
  };
}

const CARDINAL: PluralScheme = {
  id: "slang",
  type: "cardinal",
  selector: (setting) =>
    setting.rules && BUILT_IN.has(setting.rules.language) ? builtInForms(setting.rules) : literalForms(setting),
};

const ORDINAL: PluralScheme = {
  id: "slang-ordinal",
  type: "ordinal",
  selector(setting) {
    const language = setting.rules?.language ?? "";
    if (WITH_ORDINALS.has(language)) return CLDR_ORDINAL.selector(setting);
    // Its French rule gives 1 the form `many`, which a project can only have replaced or worked around.
    return BUILT_IN.has(language) && language !== "fr" ? () => ({ own: "other", fallbacks: [""] }) : undefined;
  },
};

const GROUPS = pluralGroups(CARDINAL);

/** The settings may list the paths of groups in place of giving each the modifier of that name. */
function modifiersBySettings(options: RuntimeOptions): Map<string, string> {
  const paths = (modifier: string): string[] =>
    String(options[modifier] ?? "")
      .split(" ")
      .filter(Boolean);
  // With namespaces a path starts with one, which a key lacks.
  const toKey = (path: string): string => (options.hasNamespaces ? path.slice(path.indexOf(".") + 1) : path);
  return new Map(["ordinal", "cardinal", "map"].flatMap((it) => paths(it).map((path) => [toKey(path), it] as const)));
}

/** A group of nothing but forms is a plural, unless the settings say that a modifier must mark it. */
export function slangPlurals(options: RuntimeOptions): PluralKeys {
  const { pluralAuto = "cardinal" } = options;
  const bySettings = modifiersBySettings(options);
  function modifiersOf(key: string, flags: readonly string[] = []): readonly string[] {
    const modifier = bySettings.get(key.slice(0, key.lastIndexOf(".")));
    return modifier ? [...flags, modifier] : flags;
  }
  return {
    ...GROUPS,
    match(key, entry) {
      const plural = GROUPS.match(key);
      if (!plural) return undefined;
      const flags = modifiersOf(key, entry?.flags);
      const isCardinal = flags.includes("plural") || flags.includes("cardinal");
      const isOrdinal = flags.includes("ordinal") || (pluralAuto === "ordinal" && !isCardinal);
      return isOrdinal ? { ...plural, scheme: ORDINAL } : plural;
    },
    confirm({ forms, members }) {
      const [first] = forms.values();
      const flags = first ? modifiersOf(first.key, first.flags) : [];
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
