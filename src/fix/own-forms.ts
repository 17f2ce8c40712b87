import type { Unit } from "../model/catalog.js";
import type { NewEntry } from "../model/editor.js";
import { languageOf } from "../model/locale.js";
import type { Scheme } from "../model/message.js";
import { PLURAL_CATEGORIES } from "../model/plural.js";
import { EVERYDAY_NUMBERS, pluralRulesOf, RARE_NUMBERS } from "../pairing/plural-rules.js";
import { SCHEMES } from "../pairing/plural-schemes.js";
import { parsePluralFormula } from "../runtimes/gettext/plural-formula.js";

const ORDER = ["", "plural", "0", "1", "2", "3", "4", "5", ...PLURAL_CATEGORIES];

function labelsOf(scheme: Exclude<Scheme, "select">, locale: string): string[] | undefined {
  const lookUp = SCHEMES[scheme]({ labels: [], locale, offset: 0, header: undefined });
  if (!lookUp) return undefined;
  // i18next has no fallback from `many` to `other`, so it needs the forms for fractions and millions too.
  const needsAll = scheme.startsWith("i18next");
  const labels = new Set([...EVERYDAY_NUMBERS, ...(needsAll ? RARE_NUMBERS : [])].map((n) => lookUp(n).own));
  if (scheme !== "i18next-v3") labels.add("other");
  return ORDER.filter((label) => labels.has(label));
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
    const count = parsePluralFormula(header ?? "")?.count ?? pluralRulesOf(languageOf(locale))?.everyday.length;
    return count === undefined ? undefined : Array.from({ length: count }, (_, form) => ({ key, form: String(form) }));
  }
  if (!plural || plural.scheme === "select") return [{ key }];
  return labelsOf(plural.scheme, locale)?.map((label) =>
    entry.form === undefined ? { key: keyOfForm(source, label) } : { key, form: label },
  );
}
