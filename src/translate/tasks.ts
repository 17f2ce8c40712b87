/** What is to be translated in one locale. */

import { keyIdIn } from "../fix/change.js";
import type { LocaleEditor } from "../fix/locale-editor.js";
import { type NewForm, newEntries } from "../fix/new-entries.js";
import type { Reason } from "../fix/outcome.js";
import { sourceFormFor } from "../fix/source-copies.js";
import type { SourceIndex } from "../fix/source-index.js";
import { unitAt } from "../model/address.js";
import { entriesOf, generalEntry, type Unit } from "../model/catalog.js";
import type { Entry } from "../model/document.js";
import type { OpenFile } from "../model/editor.js";
import type { Finding } from "../model/finding.js";
import { copiedSource } from "../rules/copied-source.js";
import { missingTranslations } from "../rules/missing-translations.js";
import { untranslated } from "../rules/untranslated.js";
import { pickSourceText } from "./forms.js";
import { type Outline, outlineMessage, type Sentence } from "./outline.js";

/** One source key that a locale has no translation of. */
export interface Gap {
  readonly finding: Finding;
  readonly source: Unit;
  /** The locale's own unit, where it is empty or a copy. */
  readonly existing: Unit | undefined;
  readonly path: string;
}

export interface Task extends Gap {
  readonly sourceFile: OpenFile;
  readonly description: string | undefined;
  /** The existing entries get new texts. Otherwise they give way to new ones, as a plural must that lacks forms. */
  readonly isInPlace: boolean;
  readonly forms: readonly (NewForm & { readonly outline: Outline })[];
}

const GAP_RULES = new Set([missingTranslations.id, untranslated.id, copiedSource.id]);

/** A fuzzy entry is somebody's draft, even where it is empty. */
function isUntranslated({ text, state }: Entry, source: Unit): boolean {
  return state !== "fuzzy" && (text.trim() === "" || entriesOf(source).some((form) => form.text === text));
}

export function sentencesIn({ forms }: Task): Sentence[] {
  return forms.flatMap(({ outline }) => outline.filter((part) => typeof part !== "string"));
}

export function findGaps(locale: LocaleEditor, canCreate: (path: string) => boolean): Gap[] {
  const { catalog } = locale.context.checker;
  const gaps = new Map<string, Gap>();
  for (const finding of locale.findings) {
    const source = GAP_RULES.has(finding.rule) ? unitAt(catalog.source, catalog, finding) : undefined;
    const existing = unitAt(locale.bundle, catalog, finding);
    if (!source || (existing && !entriesOf(existing).some((entry) => isUntranslated(entry, source)))) continue;
    const path = existing?.file.ref.path ?? locale.pathFor(source.file, canCreate);
    gaps.set(keyIdIn(catalog, finding), { finding, source, existing, path });
  }
  return [...gaps.values()];
}

function planForms(
  { source, existing, path }: Gap,
  file: OpenFile,
  locale: LocaleEditor,
): Pick<Task, "isInPlace"> & { forms?: NewForm[] } {
  const plurals = locale.context.checker.plurals.in(locale.bundle.locale);
  const needed = newEntries(source, plurals, file);
  if (!existing) return { isInPlace: false, forms: needed };
  const { plural } = existing;
  const usage = plural && plurals.usage({ scheme: plural.scheme, branches: plural.forms }, file);
  const own = entriesOf(existing).map((entry, index) => ({ entry, numbers: usage?.numbers[index] }));
  const open = own.filter(({ entry }) => isUntranslated(entry, source));
  const lacksForms = Boolean(usage?.absent.length) && locale.context.editorFor(path).add !== undefined;
  if (lacksForms && open.length === own.length) return { isInPlace: false, forms: needed };
  return { isInPlace: true, forms: open.map(({ entry: { key, form }, numbers }) => ({ key, form, numbers })) };
}

/** Returns the reason where the gap cannot be filled. */
export async function planTask(gap: Gap, locale: LocaleEditor, sourceIndex: SourceIndex): Promise<Task | Reason> {
  const { source, path } = gap;
  const { checker, editorFor, isReadOnly } = locale.context;
  const { catalog, plurals, sources } = checker;
  const [file, sourceFile] = [await locale.open(path), await sourceIndex.openFile(source)];
  if (!file || !sourceFile) return isReadOnly?.(path) ? "readOnly" : "noFile";
  if (entriesOf(source).some(({ state }) => state === "data")) return "notText";
  if (source.entry.variations || gap.existing?.entry.variations) return "branches";
  const { isInPlace, forms } = planForms(gap, file, locale);
  const editor = editorFor(path);
  const canWrite = isInPlace ? editor.replace : (editor.add ?? editor.addTranslations);
  if (!canWrite || editor !== editorFor(sourceFile.ref.path)) return "format";
  if (!forms) return "pluralForms";
  const general = generalEntry(source);
  const context = {
    from: plurals.in(catalog.sourceLocale),
    to: plurals.in(locale.bundle.locale),
    file,
    parse: (text: string) => catalog.runtime.parse({ ...general, text }),
  };
  const outlined = forms.flatMap(({ numbers, ...form }) => {
    const text = pickSourceText(numbers ?? [], (n) => sourceFormFor(n, source, sources).text, general.text);
    const outline = outlineMessage(text, { numbers }, context);
    return outline ? { ...form, outline } : [];
  });
  if (outlined.length < forms.length) return "branches";
  return { ...gap, sourceFile, isInPlace, forms: outlined, description: editor.describe?.(sourceFile, source.entry) };
}
