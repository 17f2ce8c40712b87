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
import type { PluralKey, Runtime } from "../model/runtime.js";
import { NUMBERED_FORMS } from "../runtimes/common/numbered-forms.js";
import { CLDR_CARDINAL } from "../runtimes/common/plural-schemes.js";
import { matchPluralKey, type PluralKeyReader, sourcePluralKeys, translatedPluralKeys } from "./plural-keys.js";

/** No language has more than six; this only bounds the work on a nonsensical file. */
const MOST_FORMS = 32;

/** A form that the file format itself marks. One with a name is picked as the runtime picks from a group of forms. */
function nativeForm({ key, form }: Entry, runtime: Runtime): PluralKey | undefined {
  if (form === undefined) return undefined;
  if (/^\d/.test(form)) return { key, label: form, scheme: runtime.numberedForms ?? NUMBERED_FORMS };
  return { key, label: form, scheme: matchPluralKey(`${key}.other`, runtime)?.plural.scheme ?? CLDR_CARDINAL };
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

function addEntry(units: Map<string, Unit>, file: ReadFile, entry: Entry, plural: PluralKey | undefined): void {
  const { key, context } = entry;
  const id = unitId(plural?.key ?? key, context);
  const earlier = units.get(id);
  const form =
    plural ?? (earlier?.plural && earlier.file === file && { key, label: "", scheme: earlier.plural.scheme });
  if (!form) units.set(id, { key, context, file, entry, plural: undefined });
  else if ((earlier?.plural?.forms.length ?? 0) < MOST_FORMS) units.set(id, withForm(earlier, file, entry, form));
}

type EntryPicker = (file: ReadFile) => readonly Entry[];

export function groupIntoUnits(
  files: readonly ReadFile[],
  runtime: Runtime,
  readPluralKey: PluralKeyReader,
  pickEntries: EntryPicker = (file) => file.document.entries,
): Map<string, Unit> {
  const units = new Map<string, Unit>();
  for (const file of files) {
    for (const entry of pickEntries(file)) {
      const plural = nativeForm(entry, runtime) ?? readPluralKey(entry);
      const isNote = plural !== undefined && plural.label === undefined;
      if (!isNote) addEntry(units, file, entry, plural);
    }
  }
  return units;
}

/** A translation's keys are grouped into plurals as its `source` groups them. */
export function groupTranslations(
  files: readonly ReadFile[],
  runtime: Runtime,
  source: Namespace | undefined,
  pickEntries?: EntryPicker,
): Map<string, Unit> {
  return groupIntoUnits(files, runtime, translatedPluralKeys(source?.units ?? new Map(), runtime), pickEntries);
}

/** Its units are made when they are first asked for, which for a sound locale may be never. */
class TranslatedNamespace implements Namespace {
  readonly isIncomplete: boolean;
  #units: ReadonlyMap<string, Unit> | undefined;

  constructor(
    readonly files: readonly ReadFile[],
    private readonly runtime: Runtime,
    private readonly source: Namespace | undefined,
  ) {
    this.isIncomplete = isIncomplete(files);
  }

  get units(): ReadonlyMap<string, Unit> {
    this.#units ??= groupTranslations(this.files, this.runtime, this.source);
    return this.#units;
  }
}

function isIncomplete(files: readonly ReadFile[]): boolean {
  return files.some(({ document }) => isUnreadable(document) || document.isForeign === true);
}

function sourceNamespace(files: readonly ReadFile[], runtime: Runtime): Namespace {
  const units = groupIntoUnits(files, runtime, sourcePluralKeys(entriesIn(files), runtime));
  return { units, files, isIncomplete: isIncomplete(files) };
}

/** One locale's files as units. A translation is given its `source`. */
export function buildBundle(locale: string, files: readonly ReadFile[], runtime: Runtime, source?: Bundle): Bundle {
  const byNamespace = groupBy(
    files.map((file) => runtime.inspect?.(file) ?? file),
    (file) => namespaceOf(file, runtime),
  );
  const namespaces = new Map<string, Namespace>();
  for (const [name, own] of byNamespace) {
    const namespace = source
      ? new TranslatedNamespace(own, runtime, source.namespaces.get(name))
      : sourceNamespace(own, runtime);
    namespaces.set(name, namespace);
  }
  return { locale, namespaces };
}
