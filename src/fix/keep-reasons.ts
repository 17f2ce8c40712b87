import { addressOf, unitAt } from "../model/address.js";
import {
  ancestorsOf,
  type Bundle,
  type Catalog,
  type Namespace,
  namespaceOf,
  type ReadFile,
  type Unit,
} from "../model/catalog.js";
import { obtain } from "../model/collections.js";
import { isUnreadable } from "../model/document.js";
import { keySupplier } from "../model/runtime.js";
import type { CodeEvidence } from "./code-evidence.js";
import { contextBases, isInList, withoutVariant } from "./key-names.js";
import type { Outcome, Reason } from "./outcome.js";

/** What the rest of the project says about the keys that one catalog's source lacks. */
export interface ProjectKeys {
  readonly catalogs: readonly Catalog[];
  /** The keys that code uses though no source has them. */
  readonly keysInCode: ReadonlySet<string>;
  readonly code: CodeEvidence;
}

const GENDER = /_(?:male|female|masculine|feminine|neuter|neutral|m|f)(?:_|$)/;

/** Whether the key is in a top-level group of which the source has nothing. */
function isInForeignScope(key: string, sources: Namespace | undefined): boolean {
  const [scope] = ancestorsOf(key);
  return scope !== undefined && !sources?.files.some(({ document }) => document.groups?.has(scope));
}

/** For each key that a source key could be a context of, one such source key. */
function keysByBase({ units }: Namespace): Map<string, string> {
  return new Map([...units.values()].flatMap(({ key }) => contextBases(key).map((base) => [base, key] as const)));
}

/** Finds the reason, if there is one, to keep a key of a locale though the source lacks it. */
export class KeepReasons {
  readonly #isSourceComplete: boolean;
  /** The other catalogs whose keys the runtime finds along with this one's. */
  readonly #mergedCatalogs: readonly Catalog[];
  readonly #unmovedKeys: ReadonlySet<string>;
  readonly #sourceKeysByBase = new Map<Namespace, Map<string, string>>();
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
    const stem = withoutVariant(key);
    if (!this.#isSourceComplete) return "unreadableSource";
    if ([key, stem].some((it) => this.#unmovedKeys.has(`${file.ref.path}\0${it}`))) return "renamed";
    if ([key, stem].some((it) => this.project.keysInCode.has(it))) return "usedInCode";
    if (!this.#sharesKeys(file, sources)) return "nothingShared";
    return this.#howRuntimeReaches(unit, stem, sources) ?? this.#howCodeReaches(unit);
  }

  #howRuntimeReaches(unit: Unit, stem: string, sources: Namespace | undefined): Reason | undefined {
    const { runtime, format } = this.catalog;
    const { key } = unit;
    if (this.#mergedCatalogs.some((other) => unitAt(other.source, other, addressOf(unit)))) return "otherCatalog";
    if (format.fallsBackToKey && key.includes(" ")) return "keyIsText";
    if (keySupplier(runtime, key)) return "framework";
    if (runtime.ownKeys?.hasOtherScopes && isInForeignScope(key, sources)) return "framework";
    if (this.project.code.isScopeOfDependency(key)) return "dependency";
    const hasSuffixes = runtime.pluralKeys?.some(({ kind }) => kind === "suffix");
    if (hasSuffixes && sources && (sources.units.has(stem) || this.#mayBeContext(key, sources))) return "variant";
    return isInList(key, sources) ? "listItem" : undefined;
  }

  #howCodeReaches(unit: Unit): Reason | undefined {
    const { code } = this.project;
    if (code.mayReach({ ...addressOf(unit), catalog: this.catalog.pattern })) return "reachable";
    return code.unsearchedPath === undefined ? undefined : "unsearched";
  }

  /** A call for `friend` with a context tries `friend_formal`, and then `friend`. */
  #mayBeContext(key: string, sources: Namespace): boolean {
    const byBase = obtain(this.#sourceKeysByBase, sources, () => keysByBase(sources));
    const { code } = this.project;
    // An underscore may as well just join words, so a shared start counts only where the code may ask for that start.
    const mayBeAskedFor = (base: string, sibling: string): boolean =>
      !code.usage || code.quotesBase(base) || GENDER.test(key) || GENDER.test(sibling);
    return (
      byBase.has(key) ||
      contextBases(key).some((base) => {
        const sibling = byBase.get(base);
        return sources.units.has(base) || (sibling !== undefined && mayBeAskedFor(base, sibling));
      })
    );
  }

  #sharesKeys(file: ReadFile, sources: Namespace | undefined): boolean {
    return obtain(this.#sharesKeysByFile, file, () => {
      const units = this.bundle.namespaces.get(namespaceOf(file, this.catalog.runtime))?.units ?? [];
      return [...units].some(([id, unit]) => unit.file === file && sources?.units.has(id));
    });
  }
}
