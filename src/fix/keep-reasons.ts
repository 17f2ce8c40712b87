import { addressOf, unitAt } from "../model/address.js";
import { type Bundle, type Catalog, type Namespace, namespaceOf, type ReadFile, type Unit } from "../model/catalog.js";
import { obtain } from "../model/collections.js";
import { isUnreadable } from "../model/document.js";
import type { Outcome, Reason } from "./outcome.js";

/** What the rest of the project says about the keys that one catalog's source lacks. */
export interface ProjectKeys {
  readonly catalogs: readonly Catalog[];
  /** The keys that code uses though no source has them. */
  readonly keysInCode: ReadonlySet<string>;
}

/** Code asks for a key without its suffixes for gender and number. They are allowed for whatever the runtime is. */
const VARIANT_SUFFIX = /(?:_(?:male|female))?(?:_ordinal)?(?:_(?:zero|one|two|few|many|other|plural|[0-5]))?$/;

function isInSourceList(key: string, sources: Namespace | undefined): boolean {
  return [...key.matchAll(/\.\d+(?=\.|$)/g)].some(({ index }) => {
    const first = `${key.slice(0, index)}.0`;
    return sources?.units.has(first) || sources?.files.some(({ document }) => document.groups?.has(first));
  });
}

/** Finds the reason, if there is one, to keep a key of a locale though the source lacks it. */
export class KeepReasons {
  readonly #isSourceComplete: boolean;
  /** The other catalogs whose keys the runtime finds along with this one's. */
  readonly #mergedCatalogs: readonly Catalog[];
  readonly #unmovedKeys: ReadonlySet<string>;
  readonly #sharesKeysByFile = new Map<ReadFile, boolean>();

  /** `failedRenames` are the renames whose translations still stand under their old keys. */
  constructor(
    private readonly catalog: Catalog,
    private readonly bundle: Bundle,
    private readonly project: ProjectKeys,
    failedRenames: readonly Outcome[],
  ) {
    const { runtime, source, ownFiles } = catalog;
    this.#isSourceComplete =
      [...source.namespaces.values()].every(({ isIncomplete }) => !isIncomplete) &&
      !ownFiles.some(({ document }) => isUnreadable(document));
    const isMerged = runtime.mergesFiles || runtime.mergesCatalogs;
    this.#mergedCatalogs = project.catalogs.filter(
      (other) => isMerged && other !== catalog && other.runtimeId === catalog.runtimeId,
    );
    this.#unmovedKeys = new Set(failedRenames.map(({ path, from }) => `${path}\0${from}`));
  }

  find(unit: Unit): Reason | undefined {
    const { key, file } = unit;
    const { runtime, source } = this.catalog;
    const sources = source.namespaces.get(namespaceOf(file, runtime));
    const stem = key.replace(VARIANT_SUFFIX, "");
    if (!this.#isSourceComplete) return "unreadableSource";
    if ([key, stem].some((it) => this.#unmovedKeys.has(`${file.ref.path}\0${it}`))) return "renamed";
    if ([key, stem].some((it) => this.project.keysInCode.has(it))) return "usedInCode";
    if (!this.#sharesKeys(file, sources)) return "nothingShared";
    return this.#howRuntimeReaches(unit, stem, sources);
  }

  #howRuntimeReaches(unit: Unit, stem: string, sources: Namespace | undefined): Reason | undefined {
    const { runtime, format } = this.catalog;
    if (this.#mergedCatalogs.some((other) => unitAt(other.source, other, addressOf(unit)))) return "otherCatalog";
    if (format.fallsBackToKey && unit.key.includes(" ")) return "keyIsText";
    if (runtime.ownKeys?.pattern.test(unit.key)) return "framework";
    if (runtime.pluralKeys?.some(({ kind }) => kind === "suffix") && sources?.units.has(stem)) return "variant";
    return isInSourceList(unit.key, sources) ? "listItem" : undefined;
  }

  #sharesKeys(file: ReadFile, sources: Namespace | undefined): boolean {
    return obtain(this.#sharesKeysByFile, file, () => {
      const units = this.bundle.namespaces.get(namespaceOf(file, this.catalog.runtime))?.units ?? [];
      return [...units].some(([id, unit]) => unit.file === file && sources?.units.has(id));
    });
  }
}
