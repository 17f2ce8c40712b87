import { buildBundle } from "../catalog/bundle.js";
import { type Bundle, counterpartPath, filesIn, type ReadFile } from "../model/catalog.js";
import { groupBy } from "../model/collections.js";
import type { Editor } from "../model/editor.js";
import type { Finding } from "../model/finding.js";
import { unfold } from "../rules/missing-translations.js";
import type { CatalogChecker } from "../scan/catalog-checker.js";
import type { MergedKeys } from "../scan/merged-keys.js";
import type { Edit } from "../text/edit.js";
import { areReadable, type Change, findHarm, fulfilled, keyIdIn, leavesOtherEntries } from "./change.js";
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
  /** What other catalogs have of a locale's keys, where the runtime merges them. */
  readonly mergedKeys?: (locale: string) => MergedKeys | undefined;
  readonly isReadOnly?: (path: string) => boolean;
  /** How often files may be edited and read again on trial, over all calls. Default: a limit for each call. */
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

/** Each trial reads the files again. This many failed ones find a few bad edits among any number of good ones. */
const MOST_TRIALS = 200;

/** Edits one locale of one catalog. It keeps an edit only after it has read the result again and checked it. */
export class LocaleEditor {
  bundle: Bundle;
  /** For a change that was not kept because of them, the findings that it would have brought. */
  readonly objections = new Map<Change, readonly Finding[]>();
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
    const { isReadOnly, workspace } = this.context;
    if (file && !this.#opened.has(path)) {
      this.#opened.set(path, isReadOnly?.(path) ? undefined : await workspace.open(file));
    }
    return this.#opened.get(path);
  }

  /** Where the keys of a source file belong. If there is no such file and one may be made, an empty one is opened. */
  pathFor(source: ReadFile, canCreate: (path: string) => boolean): string {
    const { locale } = this.bundle;
    const path = counterpartPath(this.context.checker.catalog, locale, source);
    if (this.#files.has(path) || this.#opened.has(path)) return path;
    const siblings = [...this.#files.values()];
    const pluralForms = siblings.find(({ document }) => document.pluralForms)?.document.pluralForms;
    const file = {
      ref: { path, id: "new", size: 0 },
      locale,
      token: siblings[0]?.token,
      namespace: source.namespace,
      dialect: source.dialect,
    };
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
  async apply<Item extends Change>(
    changes: readonly Item[],
    write: Writer<Item>,
    trials = this.context.trials ?? { left: MOST_TRIALS },
  ): Promise<Item[]> {
    if (changes.length === 0 || trials.left-- <= 0) return [];
    const files = await this.#writeOnTrial(changes, write);
    const sound = this.#acceptOrNarrow(changes, files);
    if (sound?.length === changes.length) return sound;
    if (sound) return this.apply(sound, write, trials);
    if (changes.length === 1) return [];
    // Nothing points to the change at fault, so each half is tried by itself.
    const half = Math.ceil(changes.length / 2);
    const first = await this.apply(changes.slice(0, half), write, trials);
    return [...first, ...(await this.apply(changes.slice(half), write, trials))];
  }

  async #writeOnTrial<Item>(changes: readonly Item[], write: Writer<Item>): Promise<Map<string, EditableFile>> {
    const files = new Map<string, EditableFile>();
    await write(changes, async (path, editsFor) => {
      const file = files.get(path) ?? (await this.open(path));
      if (file && areReadable(files))
        files.set(path, await edited(file, editsFor(this.context.editorFor(path), file) ?? []));
    });
    return files;
  }

  /**
   * Keeps the edited files if all the changes are sound. Otherwise it returns the changes that are not at fault, or
   * `undefined` where it cannot tell which those are.
   */
  #acceptOrNarrow<Item extends Change>(
    changes: readonly Item[],
    editedFiles: ReadonlyMap<string, EditableFile>,
  ): Item[] | undefined {
    if (!areReadable(editedFiles)) return undefined;
    const done = fulfilled(changes, editedFiles);
    if (done.length < changes.length) return done;
    if (!leavesOtherEntries(changes, this.#files, editedFiles)) return undefined;
    const { checker, workspace } = this.context;
    const { catalog } = checker;
    const files = new Map([...this.#files, ...editedFiles]);
    const bundle = buildBundle(this.bundle.locale, [...files.values()], catalog.runtime, catalog.source);
    const findings = this.#check(bundle);
    const harm = findHarm(changes, this.#allFindings(), findings, catalog);
    if (harm.length > 0) {
      const byKey = groupBy(harm, (finding) => keyIdIn(catalog, finding));
      for (const change of changes) {
        const own = change.fixes[0] && byKey.get(keyIdIn(catalog, change.fixes[0]));
        if (own) this.objections.set(change, own);
        else this.objections.delete(change);
      }
      const rest = changes.filter((change) => !this.objections.has(change));
      return rest.length < changes.length ? rest : undefined;
    }
    [this.bundle, this.#files, this.#findings] = [bundle, files, findings];
    for (const [path, file] of editedFiles) {
      this.#opened.set(path, file);
      workspace.save(file);
    }
    return done;
  }

  #allFindings(): readonly Finding[] {
    this.#findings ??= this.#check(this.bundle);
    return this.#findings;
  }

  #check(bundle: Bundle): Finding[] {
    const { checker, parents = [], children = [] } = this.context;
    const check = (checked: Bundle, fallbacks: readonly Bundle[]): readonly Finding[] =>
      checker.checkLocale(checked.locale, filesIn(checked), fallbacks, this.context.mergedKeys?.(checked.locale))
        .findings;
    return unfold([...check(bundle, parents), ...children.flatMap((child) => check(child, [bundle, ...parents]))]);
  }
}
