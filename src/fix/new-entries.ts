import type { ReadFile, Unit } from "../model/catalog.js";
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
export function neededCategories(scheme: PluralScheme, setting: PluralSetting): string[] | undefined {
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

/** An entry that a locale is to get. */
export interface NewForm extends NewEntry {
  /** For one form of a plural, the numbers that get it, where those are known. */
  readonly numbers?: readonly number[];
}

/**
 * The entries that a locale needs for a source key: one, or one for each plural form of its language. Returns
 * `undefined` where those are not known. `file` is to hold them, and may state its own plural rule.
 */
export function newEntries(source: Unit, plurals: LocalePlurals, file: ReadFile): NewForm[] | undefined {
  const { key, plural, entry } = source;
  // The source's two forms are an original and its plural, whose translations are numbered.
  const scheme = entry.original?.plural === undefined ? plural?.scheme : NUMBERED_FORMS;
  // One text in the place of variants would be shown for every number.
  if (!scheme) return entry.variations ? undefined : [{ key }];
  const setting = { labels: [], offset: 0, rules: plurals.rules(scheme.type), header: file.document.pluralForms };
  const needed = scheme.neededLabels ? scheme.neededLabels(setting) : neededCategories(scheme, setting);
  if (!needed) return undefined;
  // Some runtimes let any language have a text of its own for zero.
  const special = scheme.selector(setting)?.(0).special ?? [];
  const labels = [...new Set([...special.filter((it) => plural?.forms.some(({ label }) => label === it)), ...needed])];
  const usage = plurals.usage({ scheme, branches: labels.map((label) => ({ label })) }, file);
  return labels.map((label, index) => ({
    ...(entry.form === undefined ? { key: formKey(source, label) } : { key, form: label }),
    numbers: usage?.numbers[index],
  }));
}
