import type { Location, Position } from "../text/position.js";
import { joined } from "./collections.js";
import type { Document, Entry } from "./document.js";
import type { CatalogReading } from "./evidence.js";
import type { Format } from "./format.js";
import type { PluralScheme } from "./plural.js";
import type { RuntimeOptions } from "./project.js";
import type { Runtime } from "./runtime.js";
import type { FileRef } from "./snapshot.js";
import { entriesWithin } from "./variations.js";

export interface CatalogFile {
  readonly ref: FileRef;
  /** In hyphen form. Absent for a file whose name gives none: a template, a base bundle, or one with every locale. */
  readonly locale: string | undefined;
  /** The locale as the path spells it. */
  readonly token?: string;
  /** Empty where the layout has no namespaces. */
  readonly namespace: string;
  /** A source file none of whose texts needs a translation, or a translation whose keys need no source. */
  readonly isExempt?: boolean;
  /** The convention that its runtime's settings prescribe, where its structure cannot tell. */
  readonly dialect?: string;
}

/** Files that share a pattern, as their paths alone show them. */
export interface FileSet {
  /** Such as `locales/{locale}/{namespace}.json`. */
  readonly pattern: string;
  readonly format: Format;
  readonly files: readonly CatalogFile[];
  /** Only the contents can tell whether these are translations: neither a config, a folder name nor the format does. */
  readonly isDoubtful?: boolean;
  /** It is one file that does not parse, and so is a catalog only where the other side of a review shows it to be. */
  readonly isUnproven?: boolean;
  /** Its files reword some texts of a package that is kept elsewhere, so that no key is missing or extra. */
  readonly holdsOverrides?: boolean;
  /** Its source text is in files that are not read, such as storyboards, so that no translation need stand in for it. */
  readonly hasUnreadSource?: boolean;
  /** The id of the runtime that its layout or a settings file prescribes. */
  readonly prescribedRuntime?: string;
  /** What a settings file says about its runtime. In a `Catalog`, also what the dependencies say. */
  readonly runtimeOptions?: RuntimeOptions;
  /** The source locale that its files or a settings file name. */
  readonly sourceLocale?: string;
  /** Its template, such as `default.json`, is ahead of the source locale's own file, which is then a mere override. */
  readonly hasFullerTemplate?: boolean;
  /** In the head of a review, the base's source locale. It wins where nothing but their order sets the locales apart. */
  readonly earlierSource?: string;
  /** What the config says about this set. */
  readonly configured?: { readonly syntax?: string; readonly sourceLocale?: string };
}

/** A file set that holds translations, with its source locale read. */
export interface Catalog extends FileSet, CatalogReading {
  /** With the learned styles in it, and with less certainty where the evidence is thin. */
  readonly runtime: Runtime;
  readonly sourceLocale: string;
  /**
   * `files`: the source has files of its own. `originals`: it is the msgids, or the keys, of the translations.
   * `guessed`: nothing says which locale it is, so the first was taken.
   */
  readonly sourceKind: "files" | "originals" | "guessed";
  readonly source: Bundle;
  /** The source locale's own files and the templates, as they are written. */
  readonly ownFiles: readonly ReadFile[];
  /** The files of every other locale, by locale. */
  readonly targets: ReadonlyMap<string, readonly CatalogFile[]>;
}

/** All that one locale has in one catalog. */
export interface Bundle {
  readonly locale: string;
  /** By namespace. Where the runtime merges files, there is one, with the empty name. */
  readonly namespaces: ReadonlyMap<string, Namespace>;
}

export interface Namespace {
  /** By `unitId`: the key, where there is no context. In file order. */
  readonly units: ReadonlyMap<string, Unit>;
  readonly files: readonly ReadFile[];
  /** One of its files could not be read, so that an absent key says nothing. */
  readonly isIncomplete: boolean;
}

export interface ReadFile extends CatalogFile {
  readonly document: Document;
}

/** What code asks for with one key: a text, or a plural with all its forms. */
export interface Unit {
  /** For a plural, without the form's suffix. */
  readonly key: string;
  readonly context: string | undefined;
  readonly file: ReadFile;
  /** The text, or the first form. */
  readonly entry: Entry;
  readonly plural: Plural | undefined;
}

export interface Plural {
  readonly scheme: PluralScheme;
  readonly forms: readonly { readonly label: string; readonly entry: Entry }[];
}

/** gettext's own separator, which no key contains. */
export function unitId(key: string, context: string | undefined): string {
  return context === undefined ? key : `${context}\u0004${key}`;
}

export function idOf({ key, context }: Pick<Entry, "key" | "context">): string {
  return unitId(key, context);
}

/** In file order. */
export function* unitsIn({ namespaces }: Bundle): Iterable<Unit> {
  for (const { units } of namespaces.values()) yield* units.values();
}

/** The keys of the groups that hold a key, outermost first. */
export function* ancestorsOf(key: string): Iterable<string> {
  for (let dot = key.indexOf(".", 1); dot !== -1; dot = key.indexOf(".", dot + 1)) yield key.slice(0, dot);
}

/** Every entry of a unit. */
export function entriesOf(unit: Unit): readonly Entry[] {
  return unit.plural?.forms.map((form) => form.entry) ?? entriesWithin(unit.entry);
}

/** Of a plural, the form for most numbers. */
export function generalEntry({ plural, entry }: Unit): Entry {
  if (!plural) return entry;
  return (
    (plural.forms.find(({ label }) => label === "other" || label === "plural") ?? plural.forms.at(-1))?.entry ?? entry
  );
}

export function filesIn({ namespaces }: Bundle): ReadFile[] {
  return [...namespaces.values()].flatMap(({ files }) => files);
}

export function withEntries(file: ReadFile, entries: readonly Entry[]): ReadFile {
  return { ...file, document: { ...file.document, entries } };
}

export function entriesIn(files: readonly ReadFile[]): Entry[] {
  return joined(files.map(({ document }) => document.entries));
}

export function locate(unit: Pick<Unit, "file">, { line, column }: Position): Location {
  return { filePath: unit.file.ref.path, line, column };
}

/** The name under which a bundle holds the keys of a file. */
export function namespaceOf(file: Pick<CatalogFile, "namespace">, runtime: Runtime): string {
  return runtime.mergesFiles ? "" : file.namespace;
}

/** Where a locale has, or would have, its counterpart of a source file. */
export function counterpartPath(catalog: Catalog, locale: string, source: CatalogFile): string {
  const files = catalog.targets.get(locale) ?? [];
  const existing = files.find((file) => file.namespace === source.namespace);
  if (existing) return existing.ref.path;
  const pattern = source.namespace === "" ? catalog.pattern.replace("{namespace}.", "") : catalog.pattern;
  return pattern.replace(/\{locale\}|\{namespace\}/g, (part) =>
    part === "{locale}" ? (files[0]?.token ?? locale) : source.namespace || "index",
  );
}
