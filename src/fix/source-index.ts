import { buildBundle } from "../catalog/bundle.js";
import {
  type Bundle,
  type Catalog,
  entriesOf,
  namespaceOf,
  type ReadFile,
  type Unit,
  unitId,
} from "../model/catalog.js";
import { obtain } from "../model/collections.js";
import type { OpenFile, Ranks } from "../model/editor.js";
import type { Workspace } from "./workspace.js";

/** The order and the files of a catalog's source keys, which the keys that a translation gets are to follow. */
export class SourceIndex {
  readonly #ranks = new Map<Unit, number>();
  readonly #files = new Map<ReadFile, Promise<OpenFile | undefined>>();

  constructor(
    private readonly catalog: Catalog,
    private readonly workspace: Workspace,
  ) {
    for (const { units } of catalog.source.namespaces.values()) {
      for (const unit of units.values()) this.#ranks.set(unit, this.#ranks.size);
    }
  }

  rank(unit: Unit): number {
    return this.#ranks.get(unit) ?? this.#ranks.size;
  }

  openFile({ file }: Unit): Promise<OpenFile | undefined> {
    return obtain(this.#files, file, async () => this.workspace.open(await this.workspace.current(file)));
  }

  ranksIn(file: ReadFile): Ranks {
    const { runtime, source } = this.catalog;
    const unitsIn = ({ namespaces }: Bundle) => namespaces.get(namespaceOf(file, runtime))?.units;
    const ranks = new Map<string, number>();
    for (const [id, unit] of unitsIn(buildBundle("", [file], runtime, source)) ?? []) {
      const sourceUnit = unitsIn(source)?.get(id);
      if (sourceUnit)
        for (const { key, context } of entriesOf(unit)) ranks.set(unitId(key, context), this.rank(sourceUnit));
    }
    return ranks;
  }
}
