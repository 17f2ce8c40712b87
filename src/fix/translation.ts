import { buildBundle } from "../catalog/bundle.js";
import { type Bundle, type Catalog, counterpartPath, filesIn, type ReadFile } from "../model/catalog.js";
import type { Finding } from "../model/finding.js";
import type { CatalogChecker } from "../scan/catalog-checker.js";
import type { Edit } from "../text/edit.js";
import { areReadable, type Change, curesWithoutHarm, fulfilled, leavesTheRest } from "./change.js";
import type { Editors } from "./editors.js";
import { type EditableFile, edited, type Workspace } from "./workspace.js";

export interface Surroundings {
  readonly catalog: Catalog;
  readonly editorOf: Editors;
  readonly checker: CatalogChecker;
  readonly workspace: Workspace;
  /** The locales that this one falls back to, nearest first. */
  readonly parents?: readonly Bundle[];
  /** The locales that fall back to this one, and so can be harmed by an edit to it. */
  readonly children?: readonly Bundle[];
  /** How often files may be edited and read again on trial. Default: as often as it takes. */
  readonly trials?: { left: number };
}

/** Writes some changes on trial. Each call of `edit` sees the file as the calls before it left it. */
export type Writer<Item> = (
  changes: readonly Item[],
  edit: (path: string, editsFor: (file: EditableFile) => readonly Edit[]) => Promise<void>,
) => Promise<void>;

/** One locale of one catalog while it is edited. It takes no edit that it has not read again and checked. */
export class Translation {
  bundle: Bundle;
  #files: ReadonlyMap<string, ReadFile>;
  #findings: readonly Finding[] | undefined;
  readonly #opened = new Map<string, EditableFile | undefined>();

  constructor(
    bundle: Bundle,
    readonly around: Surroundings,
  ) {
    this.bundle = bundle;
    this.#files = new Map(filesIn(bundle).map((file) => [file.ref.path, file]));
  }

  get findings(): Finding[] {
    return this.#allFindings().filter(({ locale }) => locale === this.bundle.locale);
  }

  async open(path: string): Promise<EditableFile | undefined> {
    const file = this.#files.get(path);
    if (file && !this.#opened.has(path)) this.#opened.set(path, await this.around.workspace.open(file));
    return this.#opened.get(path);
  }

  /** Where the keys of a source file belong. The file is begun, empty, if there is none and one may be made. */
  pathFor(source: ReadFile, canCreate: (path: string) => boolean): string {
    const { locale } = this.bundle;
    const path = counterpartPath(this.around.catalog, locale, source);
    if (this.#files.has(path) || this.#opened.has(path)) return path;
    const siblings = [...this.#files.values()];
    const pluralForms = siblings.find(({ document }) => document.pluralForms)?.document.pluralForms;
    const file = { ref: { path, id: "new", size: 0 }, locale, token: siblings[0]?.token, namespace: source.namespace };
    const document = { entries: [], duplicates: [], faults: [], pluralForms };
    this.#opened.set(
      path,
      canCreate(path)
        ? { ...file, document, text: "", encoding: "utf-8", hasBom: false, parsed: new Map() }
        : undefined,
    );
    return path;
  }

  /** Makes as many of the changes as are safe, and returns those. */
  async apply<Item extends Change>(changes: readonly Item[], write: Writer<Item>): Promise<Item[]> {
    const { trials } = this.around;
    if (changes.length === 0 || (trials && trials.left-- <= 0)) return [];
    const files = new Map<string, EditableFile>();
    await write(changes, async (path, editsFor) => {
      const file = files.get(path) ?? (await this.open(path));
      if (file && areReadable(files)) files.set(path, await edited(file, editsFor(file)));
    });
    if (areReadable(files)) {
      const done = fulfilled(changes, files);
      if (done.length < changes.length) return this.apply(done, write);
      if (leavesTheRest(changes, this.#files, files) && this.#accept(changes, files)) return done;
    }
    if (changes.length === 1) return [];
    const half = Math.ceil(changes.length / 2);
    return [...(await this.apply(changes.slice(0, half), write)), ...(await this.apply(changes.slice(half), write))];
  }

  #accept(changes: readonly Change[], editedFiles: ReadonlyMap<string, EditableFile>): boolean {
    const { catalog, workspace } = this.around;
    const files = new Map([...this.#files, ...editedFiles]);
    const bundle = buildBundle(this.bundle.locale, [...files.values()], catalog.runtime, catalog.source);
    const findings = this.#check(bundle);
    if (!curesWithoutHarm(changes, this.#allFindings(), findings, catalog)) return false;
    [this.bundle, this.#files, this.#findings] = [bundle, files, findings];
    for (const [path, file] of editedFiles) {
      this.#opened.set(path, file);
      workspace.save(file);
    }
    return true;
  }

  #allFindings(): readonly Finding[] {
    this.#findings ??= this.#check(this.bundle);
    return this.#findings;
  }

  #check(bundle: Bundle): Finding[] {
    const { checker, parents = [], children = [] } = this.around;
    const findingsOf = (checked: Bundle, fallbacks: readonly Bundle[]): readonly Finding[] =>
      checker.checkLocale(checked.locale, filesIn(checked), fallbacks).findings;
    return [...findingsOf(bundle, parents), ...children.flatMap((child) => findingsOf(child, [bundle, ...parents]))];
  }
}
