/**
 * A compiler such as Lingui's numbers each value and tag where it stands, so that one value has another number in each
 * branch: `one {{0} vote} other {{1} votes}`. A translation may use either in any of its own branches.
 */

import type { Tag, Variable } from "../model/message.js";
import type { Expectation } from "./expectation.js";
import type { ParsedUnit } from "./parsed-unit.js";
import { listRenderings, type Rendering } from "./renderings.js";

type Part = Pick<Variable, "name" | "type"> & Pick<Tag, "isOptional">;

function isNumbered({ name }: Part): boolean {
  return /^\d+$/.test(name);
}

function required(parts: readonly Part[]): Part[] {
  return parts.filter(({ isOptional }) => !isOptional);
}

function has(parts: readonly Part[], { name }: Part): boolean {
  return parts.some((part) => part.name === name);
}

/** The expected parts, less those in whose place `shown` has one that the source has only in its other renderings. */
function withoutReplaced<Item extends Part>(
  expected: readonly Item[],
  shown: readonly Part[],
  sourceRenderings: () => readonly (readonly Part[])[],
): readonly Item[] {
  const spare = required(shown).filter((part) => isNumbered(part) && !has(required(expected), part));
  if (spare.length === 0) return expected;
  const all = sourceRenderings();
  const certain = all.map(required);
  const replaces = (one: Part, other: Part): boolean =>
    one.type === other.type &&
    all.some((parts) => has(parts, one)) &&
    !certain.some((parts) => has(parts, one) && has(parts, other));
  return expected.filter((part) => {
    const index = isNumbered(part) && !has(shown, part) ? spare.findIndex((it) => replaces(it, part)) : -1;
    if (index !== -1) spare.splice(index, 1);
    return index === -1;
  });
}

export function allowStandIns(expected: Expectation, rendering: Rendering, source: ParsedUnit): Expectation {
  if (source.content.choices.length === 0) return expected;
  const variables = () => listRenderings(source).map((it) => it.variables);
  const tags = () => listRenderings(source).map((it) => it.tags);
  return {
    entry: expected.entry,
    variables: withoutReplaced(expected.variables, rendering.variables, variables),
    tags: withoutReplaced(expected.tags, rendering.tags, tags),
  };
}
