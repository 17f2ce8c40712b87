import type { Unit } from "../model/catalog.js";
import type { NewEntry } from "../model/editor.js";
import { languageOf } from "../model/locale.js";
import type { PluralScheme } from "../model/plural.js";
import { EVERYDAY_NUMBERS, PLURAL_CATEGORIES, RARE_NUMBERS } from "../model/plural.js";
import { loadPluralRules } from "../pairing/plurals.js";
import { parsePluralFormula } from "../runtimes/common/plural-formula.js";

const ORDER = ["", "plural", "0", "1", "2", "3", "4", "5", ...PLURAL_CATEGORIES];

function labelsNeeded(scheme: PluralScheme, locale: string): string[] | undefined {
  const select = scheme.selector({
    labels: [],
    offset: 0,
    rules: loadPluralRules(locale, scheme.type),
    header: undefined,
  });
  if (!select) return undefined;
  // Fractions and millions need forms of their own only where they cannot fall back to `other`.
  const rare = RARE_NUMBERS.filter((n) => !select(n).fallbacks?.includes("other"));
  const labels = [...EVERYDAY_NUMBERS, ...rare].map((n) => select(n).own);
  if (labels.every((label) => PLURAL_CATEGORIES.includes(label))) labels.push("other");
  return ORDER.filter((label) => labels.includes(label));
}

/** The key of one form, spelled as the source spells its own. */
function keyOfForm({ key, plural }: Unit, label: string): string {
  const suffixed = plural?.forms.find((form) => form.label !== "")?.entry.key;
  return label === "" ? key : key + (suffixed?.charAt(key.length) ?? "_") + label;
}

/**
 * The entries that a locale needs for a source key: one, or one for each plural form of its language. `undefined` where
 * those are not known. `header` is the `Plural-Forms` of the file that is to hold them.
 */
export function entriesFor(source: Unit, locale: string, header: string | undefined): NewEntry[] | undefined {
  const { key, plural, entry } = source;
  if (entry.original?.plural !== undefined) {
    const count = parsePluralFormula(header ?? "")?.count ?? loadPluralRules(languageOf(locale))?.everyday.length;
    return count === undefined ? undefined : Array.from({ length: count }, (_, form) => ({ key, form: String(form) }));
  }
  if (!plural) return [{ key }];
  return labelsNeeded(plural.scheme, locale)?.map((label) =>
    entry.form === undefined ? { key: keyOfForm(source, label) } : { key, form: label },
  );
}
