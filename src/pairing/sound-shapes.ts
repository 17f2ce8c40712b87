import type { Catalog } from "../model/catalog.js";
import { obtain } from "../model/collections.js";
import type { ParsedUnit } from "./parsed-unit.js";
import { shapeAsSource } from "./shape.js";

/** The shapes of message in which the rules have found nothing, in one catalog. */
export class SoundShapes {
  /** Of the source locale's own messages. */
  readonly ofSources = new Set<string>();
  readonly #unsourced = new Set<string>();
  readonly #bySource = new WeakMap<ParsedUnit, Set<string>>();
  readonly #bySourceShape = new Map<string, Set<string>>();

  /** Of the translations of `source`, and of any source that has its shape. */
  translating(source: ParsedUnit | undefined, catalog: Catalog): Set<string> {
    if (!source) return this.#unsourced;
    return obtain(this.#bySource, source, () => {
      const shape = shapeAsSource(source, catalog);
      return shape === undefined ? new Set() : obtain(this.#bySourceShape, shape, () => new Set<string>());
    });
  }
}
