import {
  type Bundle,
  entriesIn,
  type Namespace,
  namespaceOf,
  type ReadFile,
  type Unit,
  unitId,
} from "../model/catalog.js";
import { groupBy } from "../model/collections.js";
import { type Entry, isUnreadable } from "../model/document.js";
import type { Scheme } from "../model/message.js";
import type { Syntax } from "../model/runtime.js";
import { type PluralKey, type PluralKeyReader, sourcePluralKeys, translatedPluralKeys } from "./plural-keys.js";

const NO_UNITS: ReadonlyMap<string, Unit> = new Map();

/** A form that the file format itself marks, as `msgstr[1]` does. */
function nativeForm({ key, form }: Entry, syntax: Syntax): PluralKey | undefined {
  if (form === undefined) return undefined;
  const scheme: Scheme = /^\d/.test(form) ? "gettext" : (syntax.pluralMaps?.scheme ?? "cldr");
  return { key, label: form, scheme };
}

/** A text beside the forms of its key, as i18next allows, becomes the form with the empty label. */
function withForm(
  earlier: Unit | undefined,
  file: ReadFile,
  entry: Entry,
  { key, label = "", scheme }: PluralKey,
): Unit {
  const before = earlier?.file !== file ? [] : (earlier.plural?.forms ?? [{ label: "", entry: earlier.entry }]);
  const forms = [...before.filter((form) => form.label !== label), { label, entry }];
  return { key, context: entry.context, file, entry: forms[0]?.entry ?? entry, plural: { scheme, forms } };
}

export function unitsOf(files: readonly ReadFile[], syntax: Syntax, pluralKeyOf: PluralKeyReader): Map<string, Unit> {
  const units = new Map<string, Unit>();
  for (const file of files) {
    for (const entry of file.document.entries) {
      const plural = nativeForm(entry, syntax) ?? pluralKeyOf(entry);
      if (plural && plural.label === undefined) continue;
      const id = unitId(plural?.key ?? entry.key, entry.context);
      const earlier = units.get(id);
      const form =
        plural ??
        (earlier?.plural && earlier.file === file && { key: entry.key, label: "", scheme: earlier.plural.scheme });
      if (!form) units.set(id, { key: entry.key, context: entry.context, file, entry, plural: undefined });
      else if ((earlier?.plural?.forms.length ?? 0) < MOST_FORMS) units.set(id, withForm(earlier, file, entry, form));
    }
  }
  return units;
}

/** No language has more than six; this only bounds the work on a nonsensical file. */
const MOST_FORMS = 32;

/** One locale's files as units. A translation's keys are grouped into plurals as its `source` groups them. */
export function bundleOf(locale: string, files: readonly ReadFile[], syntax: Syntax, source?: Bundle): Bundle {
  const byNamespace = groupBy(files, (file) => namespaceOf(file, syntax));
  const namespaces = new Map<string, Namespace>();
  for (const [name, own] of byNamespace) {
    const pluralKeyOf = source
      ? translatedPluralKeys(source.namespaces.get(name)?.units ?? NO_UNITS, syntax)
      : sourcePluralKeys(entriesIn(own), syntax);
    const isIncomplete = own.some(({ document }) => isUnreadable(document) || document.isForeign === true);
    namespaces.set(name, { units: unitsOf(own, syntax, pluralKeyOf), files: own, isIncomplete });
  }
  return { locale, namespaces };
}
