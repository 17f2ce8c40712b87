/**
 * Most translations are one text with the very placeholders and tags of their source, which no rule can fault.
 * Setting them aside as entries spares the work of making units and pairs of them.
 */

import { mayBecomePlural } from "../catalog/plural-keys.js";
import {
  type Catalog,
  type Namespace,
  namespaceOf,
  type ReadFile,
  type Unit,
  unitsIn,
  withEntries,
} from "../model/catalog.js";
import { obtain } from "../model/collections.js";
import type { Entry } from "../model/document.js";
import { parseSource } from "./messages.js";
import { isBlank, parseEntry, skeletonOf } from "./parsed-unit.js";
import { shapeOfText } from "./shape.js";

/** A source unit that is one text. */
interface Simple {
  /** Its place among the units of its namespace. */
  readonly index: number;
  readonly key: string;
  readonly unit: Unit;
  readonly skeleton: string | undefined;
  /** Known beforehand only where there is no skeleton. */
  shape: string | undefined;
  /** Translations mostly keep the source's order, and to try this one first is quicker than to look a key up. */
  next: Simple | undefined;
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

function parsedShapeOf(unit: Unit, catalog: Catalog): string | undefined {
  return shapeOfText(parseSource(unit, catalog).content);
}

function simplesOf(namespace: Namespace, catalog: Catalog): Map<string, Simple> {
  const byKey = new Map<string, Simple>();
  let previous: Simple | undefined;
  unitsIn(namespace).forEach((unit, index) => {
    const { entry, plural } = unit;
    if (plural || !isBare(entry) || mayBecomePlural(entry, catalog.syntax)) return;
    const skeleton = skeletonOf(entry, catalog.syntax);
    const shape = skeleton === undefined ? parsedShapeOf(unit, catalog) : undefined;
    if ((skeleton ?? shape) === undefined) return;
    const simple = { index, key: unit.key, unit, skeleton, shape, next: undefined };
    byKey.set(unit.key, simple);
    if (previous) previous.next = simple;
    previous = simple;
  });
  return byKey;
}

function hasSameShape(entry: Entry, source: Simple, catalog: Catalog): boolean {
  source.shape ??= parsedShapeOf(source.unit, catalog);
  return shapeOfText(parseEntry(entry, catalog.syntax, source.unit.entry)) === source.shape;
}

/** Marks the source's units that `entries` translate, and returns those entries that are not sound. */
function sift(
  entries: readonly Entry[],
  byKey: ReadonlyMap<string, Simple>,
  marks: Uint8Array,
  catalog: Catalog,
): Entry[] {
  const { syntax } = catalog;
  const rest: Entry[] = [];
  let expected: Simple | undefined;
  for (let at = 0, { length } = entries; at < length; at++) {
    const entry = entries[at] as Entry;
    const { key } = entry;
    const source: Simple | undefined = expected?.key === key ? expected : byKey.get(key);
    if (source !== undefined && entry.context === undefined) {
      expected = source.next;
      const { index, skeleton } = source;
      const isSound =
        marks[index] === 0 &&
        !isBlank(entry) &&
        isBare(entry) &&
        ((skeleton !== undefined && skeletonOf(entry, syntax) === skeleton) || hasSameShape(entry, source, catalog));
      marks[index] = isSound ? SOUND : UNSURE;
      if (isSound) continue;
    }
    rest.push(entry);
  }
  return rest;
}

export function sieve(catalog: Catalog, files: readonly ReadFile[]): Sieved {
  const sound = new Map<string, Uint8Array>();
  const rest = files.map((file) => {
    const name = namespaceOf(file, catalog.syntax);
    const namespace = catalog.source.namespaces.get(name);
    if (!namespace) return file;
    const byKey = obtain(simples, namespace, () => simplesOf(namespace, catalog));
    const marks = obtain(sound, name, () => new Uint8Array(namespace.units.size));
    return withEntries(file, sift(file.document.entries, byKey, marks, catalog));
  });
  return { files: rest, sound };
}
