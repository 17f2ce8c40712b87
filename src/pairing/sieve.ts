/**
 * Most translations are one text with the very placeholders and tags of their source, which no rule can fault.
 * Setting them aside as entries spares the work of making units and pairs of them.
 */

import { type Catalog, type Namespace, namespaceOf, type ReadFile, type Unit } from "../catalog/catalog.js";
import { obtain } from "../collections.js";
import type { Entry } from "../formats/document.js";
import { parseSource } from "./messages.js";
import { isBlank, parseEntry } from "./parsed-unit.js";
import { shapeOfText } from "./shape.js";

/** A source unit that is one text. */
interface Simple {
  /** Its place among the units of its namespace. */
  readonly index: number;
  readonly entry: Entry;
  readonly shape: string;
}

export interface Sieved {
  /** The same files, with only the entries that need a closer look. */
  readonly files: readonly ReadFile[];
  /** For each namespace, which of the source's units have a sound translation, by their place. */
  readonly sound: ReadonlyMap<string, Uint8Array>;
}

export const SOUND = 1;
/** The key is there twice, and the entry that counts may be the other one. */
const UNSURE = 2;

const simples = new WeakMap<Namespace, ReadonlyMap<string, Simple>>();

function isBare({ context, form, state, original, fault, variations }: Entry): boolean {
  return (context ?? form ?? state ?? original ?? fault ?? variations) === undefined;
}

function simplesOf(namespace: Namespace, catalog: Catalog): Map<string, Simple> {
  const byKey = new Map<string, Simple>();
  [...namespace.units.values()].forEach((unit: Unit, index) => {
    const { entry, plural } = unit;
    // A translation may make a plural of a text that shows a count.
    if (plural || !isBare(entry) || /count/i.test(entry.text)) return;
    const shape = shapeOfText(parseSource(unit, catalog).content);
    if (shape !== undefined) byKey.set(unit.key, { index, entry, shape });
  });
  return byKey;
}

export function sieve(catalog: Catalog, files: readonly ReadFile[]): Sieved {
  const { syntax } = catalog;
  const sound = new Map<string, Uint8Array>();
  const rest = files.map((file) => {
    const name = namespaceOf(file, syntax);
    const namespace = catalog.source.namespaces.get(name);
    if (!namespace) return file;
    const byKey = obtain(simples, namespace, () => simplesOf(namespace, catalog));
    const marks = obtain(sound, name, () => new Uint8Array(namespace.units.size));
    const entries = file.document.entries.filter((entry) => {
      const source = entry.context === undefined ? byKey.get(entry.key) : undefined;
      if (!source) return true;
      const isFirst = marks[source.index] === 0;
      const isSound =
        isFirst &&
        isBare(entry) &&
        !isBlank(entry) &&
        shapeOfText(parseEntry(entry, syntax, source.entry)) === source.shape;
      marks[source.index] = isSound ? SOUND : UNSURE;
      return !isSound;
    });
    return { ...file, document: { ...file.document, entries } };
  });
  return { files: rest, sound };
}
