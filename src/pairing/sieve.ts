/**
 * Most translations are neither empty nor a copy, and have a shape that the rules have already passed. Where no rule
 * wants to see those, they are set aside as entries, which spares making a unit and a pair of each.
 */

import { groupTranslations } from "../catalog/bundle.js";
import { isBlank } from "../model/blank.js";
import type { Bundle, Namespace, ReadFile, Unit } from "../model/catalog.js";
import { obtain } from "../model/collections.js";
import type { Entry } from "../model/document.js";
import { LIMITS } from "../model/limits.js";
import { PLAIN_TEXT } from "../model/message.js";
import type { PassedKeys } from "./keys.js";
import { parseUnit } from "./parsed-unit.js";
import type { LocalePlurals } from "./plurals.js";
import { shapeOf } from "./shape.js";
import type { SoundShapes } from "./sound-shapes.js";
import type { SourceMessages } from "./source-messages.js";

/** One unit of the source. */
interface Slot {
  readonly key: string;
  readonly unit: Unit;
  /** Its place among the units of its namespace. */
  readonly index: number;
  /** It is one text, so that one entry can be the whole of its translation. */
  readonly isSingle: boolean;
  readonly isPlain: boolean;
  /** Translations mostly keep the source's order, and to try this one first is quicker than to look a key up. */
  next: Slot | undefined;
}

/** A locale's bundle without the translations that were set aside. */
export interface Sifted {
  readonly rest: Bundle;
  readonly passed: PassedKeys;
}

/** Its file says nothing about it but its text. */
function isBare({ context, form, state, original, fault, variations, linkedText }: Entry): boolean {
  return (context ?? form ?? state ?? original ?? fault ?? variations ?? linkedText) === undefined;
}

export class Sieve {
  readonly #slots = new Map<Namespace, ReadonlyMap<string, Slot>>();

  /** A text in which `trigger` finds something is never set aside. */
  constructor(
    private readonly sources: SourceMessages,
    private readonly soundShapes: SoundShapes,
    private readonly trigger: RegExp,
  ) {}

  sift(bundle: Bundle, plurals: LocalePlurals): Sifted {
    const { source, runtime } = this.sources.catalog;
    const namespaces = new Map(bundle.namespaces);
    const passed = new Map<string, Uint8Array>();
    for (const [name, { files, isIncomplete }] of bundle.namespaces) {
      const sources = source.namespaces.get(name);
      if (!sources) continue;
      const slots = obtain(this.#slots, sources, () => this.#slotsFor(sources));
      const marks = new Uint8Array(sources.units.size);
      const units = groupTranslations(files, runtime, sources, (file) => this.#siftFile(file, slots, marks, plurals));
      // A second entry for a key, or a plural form beside it, changes what the first one stands for.
      if ([...units.keys()].some((id) => marks[slots.get(id)?.index ?? -1] === 1)) continue;
      namespaces.set(name, { units, files, isIncomplete });
      passed.set(name, marks);
    }
    return { rest: { locale: bundle.locale, namespaces }, passed };
  }

  #slotsFor({ units }: Namespace): Map<string, Slot> {
    const slots = new Map<string, Slot>();
    let previous: Slot | undefined;
    units.forEach((unit, key) => {
      const isSingle = !unit.plural && !isBlank(unit.entry);
      const isPlain = this.sources.parse(unit).content === PLAIN_TEXT;
      const slot = { key, unit, index: slots.size, isSingle, isPlain, next: undefined };
      slots.set(key, slot);
      if (previous) previous.next = slot;
      previous = slot;
    });
    return slots;
  }

  /** Marks the sources of the entries that pass, and returns the other entries. */
  #siftFile(file: ReadFile, slots: ReadonlyMap<string, Slot>, marks: Uint8Array, plurals: LocalePlurals): Entry[] {
    let expected: Slot | undefined;
    return file.document.entries.filter((entry) => {
      const slot = expected?.key === entry.key ? expected : slots.get(entry.key);
      if (!slot) return true;
      expected = slot.next;
      if (!slot.isSingle || !this.#passes(entry, file, slot, plurals)) return true;
      marks[slot.index] = 1;
      return false;
    });
  }

  #passes(entry: Entry, file: ReadFile, { unit, isPlain }: Slot, plurals: LocalePlurals): boolean {
    const { text } = entry;
    if (isBlank(entry) || !isBare(entry) || text === unit.entry.text) return false;
    if (text.length > LIMITS.messageLength || this.trigger.test(text)) return false;
    const { catalog } = this.sources;
    if (isPlain) return catalog.runtime.parse(entry, unit.entry) === PLAIN_TEXT;
    const translation = { key: entry.key, context: undefined, file, entry, plural: undefined };
    const shape = shapeOf(parseUnit(translation, plurals, catalog.runtime, unit));
    return shape !== undefined && this.soundShapes.translating(this.sources.parse(unit), catalog).has(shape);
  }
}
