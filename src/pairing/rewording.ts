import { entriesOf, type Unit } from "../model/catalog.js";

/** A source text that a change reworded, with one locale's translation before and after. */
export interface Rewording {
  readonly locale: string;
  readonly source: Unit;
  readonly before: Unit | undefined;
  readonly after: Unit;
}

export function hasSameText(one: Unit, other: Unit): boolean {
  const [first, second] = [entriesOf(one), entriesOf(other)];
  const texts = new Set(second.map(({ text }) => text));
  return first.length === second.length && first.every(({ text }) => texts.has(text));
}
