import { type Address, addressOf, unitAt } from "../model/address.js";
import { type Catalog, entriesOf, type Unit, unitsIn } from "../model/catalog.js";
import { isSameLanguage } from "../model/locale.js";
import { PLURAL_CATEGORIES } from "../model/plural.js";
import { hasSameText } from "../pairing/rewording.js";

/** What a change did to the source locale of one catalog. */
export interface SourceEdits {
  /** Head units that the base lacks under that name, the targets of `moved` among them. */
  readonly added: ReadonlySet<Unit>;
  /** Base units that the head lacks under that name, the origins of `moved` among them. */
  readonly removed: ReadonlySet<Unit>;
  /** From a head unit to the base unit that had another text. */
  readonly reworded: ReadonlyMap<Unit, Unit>;
  /** From a base unit to the head unit that has its text under another key or in another namespace. */
  readonly moved: ReadonlyMap<Unit, Unit>;
}

const FORM_ENDINGS = [...PLURAL_CATEGORIES, "plural", ..."012345"].flatMap((form) => [`_${form}`, `.${form}`]);

/** The keys under which a translation holds a unit's forms once the source no longer groups them. */
export function formAddresses(unit: Unit): Address[] {
  return ["", ...(unit.plural ? FORM_ENDINGS : [])].map((ending) => ({ ...addressOf(unit), key: unit.key + ending }));
}

/** The source unit that a key belongs to, as itself or as one of its forms. */
export function owningUnit(catalog: Catalog, address: Address): Unit | undefined {
  const ending = FORM_ENDINGS.find((it) => address.key?.endsWith(it));
  const key = ending && address.key?.slice(0, -ending.length);
  const stem = unitAt(catalog.source, catalog, { ...address, key });
  return unitAt(catalog.source, catalog, address) ?? (stem?.plural && stem);
}

/** Pairs a removed and an added unit where they alone have some signature. */
function pairBy(sign: (unit: Unit) => string, removed: Set<Unit>, added: Set<Unit>, moved: Map<Unit, Unit>): void {
  const [before, after] = [removed, added].map((units) => {
    const sole = new Map<string, Unit | undefined>();
    for (const unit of units) sole.set(sign(unit), sole.has(sign(unit)) ? undefined : unit);
    return sole;
  });
  for (const [signature, from] of before ?? []) {
    const to = after?.get(signature);
    if (!from || !to) continue;
    moved.set(from, to);
    removed.delete(from);
    added.delete(to);
  }
}

export function findSourceEdits(base: Catalog | undefined, head: Catalog): SourceEdits {
  const added = new Set<Unit>();
  const reworded = new Map<Unit, Unit>();
  // Where another language takes over as the source, every text differs and none was reworded.
  const isComparable = base !== undefined && isSameLanguage(base.sourceLocale, head.sourceLocale);
  for (const unit of unitsIn(head.source)) {
    const old = base && unitAt(base.source, base, addressOf(unit));
    if (!old) added.add(unit);
    else if (isComparable && !hasSameText(old, unit)) reworded.set(unit, old);
  }
  const removed = new Set(
    [...(base ? unitsIn(base.source) : [])].filter((unit) => !unitAt(head.source, head, addressOf(unit))),
  );
  const moved = new Map<Unit, Unit>();
  const [origins, targets] = [new Set(removed), new Set(added)];
  // An item that is put into a list shifts the ones after it, which looks like rewording each of them.
  for (const [unit, old] of reworded) {
    if (!/\.\d+(?:\.|$)/.test(unit.key)) continue;
    origins.add(old);
    targets.add(unit);
  }
  const textOf = (unit: Unit): string =>
    entriesOf(unit)
      .map(({ text }) => text)
      .sort()
      .join("\0");
  // Ten keys may all say "Save"; their names then tell which became which.
  pairBy((unit) => `${unit.key}\0${textOf(unit)}`, origins, targets, moved);
  pairBy((unit) => `${unit.key.slice(unit.key.lastIndexOf(".") + 1)}\0${textOf(unit)}`, origins, targets, moved);
  pairBy(textOf, origins, targets, moved);
  return { added, removed, reworded, moved };
}
