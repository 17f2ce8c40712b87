/** How the variables of one rendering differ from what the source expects. */

import type { Catalog } from "../catalog/catalog.js";
import { append } from "../collections.js";
import { everyContent, type Variable } from "../syntax/message.js";
import { countOf } from "./count.js";
import type { ExpectedVariable } from "./expectation.js";
import { type Comparison, parseSource } from "./messages.js";
import type { ParsedUnit } from "./parsed-unit.js";
import type { Rendering } from "./renderings.js";

/** What the code can be taken to pass, going by the source. */
export interface Passed {
  readonly variables: ReadonlyMap<string, readonly Variable[]>;
  /** The keywords of each select, by its variable. */
  readonly keywords: ReadonlyMap<string | undefined, ReadonlySet<string>>;
}

export interface Mismatch {
  readonly dropped: readonly ExpectedVariable[];
  readonly added: readonly Variable[];
  readonly retyped: readonly (readonly [used: Variable, passed: Variable])[];
  /** Select keywords that the code never passes, in place of ones that it does. */
  readonly keywords: readonly string[];
  /** The code may well pass what is added, since it does so for other plurals. */
  readonly mayBePassed: boolean;
}

export function passedTo(source: ParsedUnit): Passed {
  const variables = new Map<string, Variable[]>();
  const keywords = new Map<string | undefined, Set<string>>();
  for (const content of everyContent(source.content)) {
    for (const variable of content.variables) append(variables, variable.name, variable);
    for (const { variable, scheme, branches } of content.choices) {
      if (variable !== undefined && !variables.has(variable)) variables.set(variable, []);
      if (scheme === "select") keywords.set(variable, new Set(branches.map(({ label }) => label)));
    }
  }
  return { variables, keywords };
}

const companions = new WeakMap<Catalog, ReadonlySet<string>>();

/** Whether some plural of the source is picked by `selector` and shows its number as `display`. */
function goTogether(selector: string | undefined, display: string, catalog: Catalog): boolean {
  let pairs = companions.get(catalog);
  if (!pairs) {
    const units = [...catalog.source.namespaces.values()].flatMap((namespace) => [...namespace.units.values()]);
    const choices = units.flatMap((unit) => parseSource(unit, catalog).content.choices);
    const plurals = choices.filter(({ scheme }) => scheme !== "select");
    pairs = new Set(
      plurals.flatMap((choice) => [...countOf(choice).names].map((name) => `${choice.variable} ${name}`)),
    );
    companions.set(catalog, pairs);
  }
  return pairs.has(`${selector} ${display}`);
}

/** A form that has an entry to itself holds what is left of a variable, such as `{count}` for `{{count}}`. */
function isMangled({ raw }: Variable, { entry, turns }: Rendering): boolean {
  const word = /\p{L}{2,}/u.exec(raw)?.[0];
  if (!word || !turns.at(-1)?.branch.entry) return false;
  return entry.text.replaceAll(" ", "").includes(`{${word}`) || entry.text.includes(`${word}}`);
}

export function mismatchOf({ rendering, expected }: Comparison, passed: Passed, catalog: Catalog): Mismatch {
  const { variables, turns, beside } = rendering;
  const shown = new Set([...variables, ...beside.flatMap((content) => content.variables)].map(({ name }) => name));
  const isNew = ({ name }: Variable): boolean => !passed.variables.has(name);
  // A project that shows `{counter}` and picks forms by `count` passes both, even where English needs no plural.
  const selectors = turns
    .flatMap(({ choice: { variable: name, isImplicit } }) =>
      name === undefined || isImplicit ? [] : { name, raw: `{${name}}` },
    )
    .filter(
      (it) => isNew(it) && ![...passed.variables.keys()].some((display) => goTogether(it.name, display, catalog)),
    );
  const added = [...selectors, ...variables.filter((variable) => !variable.isLoose && isNew(variable))];
  const dropped = expected.variables.filter((variable) => {
    const { name, selector, isOptional } = variable;
    return !shown.has(name) && !(selector && shown.has(selector)) && (!isOptional || isMangled(variable, rendering));
  });
  const counts = turns.flatMap(({ choice }) => (choice.isImplicit && choice.variable) || []);
  const keywords = turns.flatMap(({ choice, branch }) => {
    const known = choice.scheme === "select" && !choice.isImplicit ? passed.keywords.get(choice.variable) : undefined;
    const lacksOne = known && [...known].some((keyword) => choice.branches.every(({ label }) => label !== keyword));
    return lacksOne && !known.has(branch.label) ? [branch.label] : [];
  });
  const retyped = variables.flatMap((used) => {
    const given = passed.variables.get(used.name) ?? [];
    const differs = ({ type }: Variable): boolean => type !== undefined && type !== used.type;
    return used.type !== undefined && given[0] && given.every(differs) ? [[used, given[0]] as const] : [];
  });
  const mayBePassed =
    added.length > 0 &&
    dropped.every(({ numbers }) => numbers) &&
    added.every(({ name }) => counts.some((count) => goTogether(count, name, catalog)));
  return { dropped, added, retyped, keywords, mayBePassed };
}
