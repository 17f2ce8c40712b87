import { buildBundle } from "../catalog/bundle.js";
import { type Bundle, counterpartPath, filesIn, type ReadFile } from "../model/catalog.js";
import { groupBy } from "../model/collections.js";
import type { Editor } from "../model/editor.js";
import type { Finding } from "../model/finding.js";
import type { CatalogChecker } from "../scan/catalog-checker.js";
import type { Edit } from "../text/edit.js";
import { areReadable, type Change, fixesWithoutHarm, fulfilled, leavesOtherEntries } from "./change.js";
import type { EditorLookup } from "./editors.js";
import { type EditableFile, edited, type Workspace } from "./workspace.js";

export interface LocaleContext {
  readonly editorFor: EditorLookup;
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
  edit: (path: string, editsFor: (editor: Editor, file: EditableFile) => readonly Edit[] | undefined) => Promise<void>,
) => Promise<void>;

/** A writer that gives each file's changes to that file's editor. */
export function fileByFile<Item extends { readonly path: string }>(
  editsFor: (editor: Editor, file: EditableFile, changes: readonly Item[]) => readonly Edit[] | undefined,
): Writer<Item> {
  return async (changes, edit) => {
    for (const [path, own] of groupBy(changes, (change) => change.path)) {
      await edit(path, (editor, file) => editsFor(editor, file, own));
    }
  };
}

/** Edits one locale of one catalog. It keeps an edit only after it has read the result again and checked it. */
export class LocaleEditor {
  bundle: Bundle;
  #files: ReadonlyMap<string, ReadFile>;
  #findings: readonly Finding[] | undefined;
  readonly #opened = new Map<string, EditableFile | undefined>();

  constructor(
    bundle: Bundle,
    readonly context: LocaleContext,
  ) {
    this.bundle = bundle;
    this.#files = new Map(filesIn(bundle).map((file) => [file.ref.path, file]));
  }

  get findings(): Finding[] {
    return this.#allFindings().filter(({ locale }) => locale === this.bundle.locale);
  }

  async open(path: string): Promise<EditableFile | undefined> {
    const file = this.#files.get(path);
    if (file && !this.#opened.has(path)) this.#opened.set(path, await this.context.workspace.open(file));
    return this.#opened.get(path);
  }

  /** Where the keys of a source file belong. If there is no such file and one may be made, an empty one is opened. */
  pathFor(source: ReadFile, canCreate: (path: string) => boolean): string {
    const { locale } = this.bundle;
    const path = counterpartPath(this.context.checker.catalog, locale, source);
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

  /** Makes as many of the changes as are safe, and returns those. A batch that fails is halved and tried again. */
  async apply<Item extends Change>(changes: readonly Item[], write: Writer<Item>): Promise<Item[]> {
    const { trials } = this.context;
    if (changes.length === 0 || (trials && trials.left-- <= 0)) return [];
    const files = new Map<string, EditableFile>();
    await write(changes, async (path, editsFor) => {
      const file = files.get(path) ?? (await this.open(path));
      if (file && areReadable(files))
        files.set(path, await edited(file, editsFor(this.context.editorFor(path), file) ?? []));
    });
    if (areReadable(files)) {
      const done = fulfilled(changes, files);
      if (done.length < changes.length) return this.apply(done, write);
      if (leavesOtherEntries(changes, this.#files, files) && this.#accept(changes, files)) return done;
    }
    if (changes.length === 1) return [];
    const half = Math.ceil(changes.length / 2);
    return [...(await this.apply(changes.slice(0, half), write)), ...(await this.apply(changes.slice(half), write))];
  }

  #accept(changes: readonly Change[], editedFiles: ReadonlyMap<string, EditableFile>): boolean {
    const { checker, workspace } = this.context;
    const { catalog } = checker;
    const files = new Map([...this.#files, ...editedFiles]);
    const bundle = buildBundle(this.bundle.locale, [...files.values()], catalog.runtime, catalog.source);
    const findings = this.#check(bundle);
    if (!fixesWithoutHarm(changes, this.#allFindings(), findings, catalog)) return false;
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
    const { checker, parents = [], children = [] } = this.context;
    const check = (checked: Bundle, fallbacks: readonly Bundle[]): readonly Finding[] =>
      checker.checkLocale(checked.locale, filesIn(checked), fallbacks).findings;
    return [...check(bundle, parents), ...children.flatMap((child) => check(child, [bundle, ...parents]))];
  }
}
