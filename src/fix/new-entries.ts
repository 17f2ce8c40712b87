import type { Unit } from "../model/catalog.js";
import type { NewEntry } from "../model/editor.js";
import {
  EVERYDAY_NUMBERS,
  PLURAL_CATEGORIES,
  type PluralScheme,
  type PluralSetting,
  RARE_NUMBERS,
} from "../model/plural.js";
import type { LocalePlurals } from "../pairing/plurals.js";
import { NUMBERED_FORMS } from "../runtimes/common/numbered-forms.js";

/** The CLDR categories that a scheme looks up in a language, and `other`. */
function neededCategories(scheme: PluralScheme, setting: PluralSetting): string[] | undefined {
  const select = scheme.selector(setting);
  if (!select) return undefined;
  // Fractions and millions need forms of their own only where they cannot fall back to `other`.
  const rare = RARE_NUMBERS.filter((n) => !select(n).fallbacks?.includes("other"));
  const labels = [...EVERYDAY_NUMBERS, ...rare].map((n) => select(n).own);
  return PLURAL_CATEGORIES.filter((category) => category === "other" || labels.includes(category));
}

/** The key of one form, with the separator that the source's own forms have. */
function formKey({ key, plural }: Unit, label: string): string {
  const suffixed = plural?.forms.find((form) => form.label !== "")?.entry.key;
  return label === "" ? key : key + (suffixed?.charAt(key.length) ?? "_") + label;
}

/**
 * The entries that a locale needs for a source key: one, or one for each plural form of its language. Returns
 * `undefined` where those are not known. `header` is the plural rule that the file which is to hold them states.
 */
export function newEntries(source: Unit, plurals: LocalePlurals, header: string | undefined): NewEntry[] | undefined {
  const { key, plural, entry } = source;
  // The source's two forms are an original and its plural, whose translations are numbered.
  const scheme = entry.original?.plural === undefined ? plural?.scheme : NUMBERED_FORMS;
  if (!scheme) return [{ key }];
  const setting = { labels: [], offset: 0, rules: plurals.rules(scheme.type), header };
  const labels = scheme.neededLabels ? scheme.neededLabels(setting) : neededCategories(scheme, setting);
  return labels?.map((label) => (entry.form === undefined ? { key: formKey(source, label) } : { key, form: label }));
}
