/** How the variables of one rendering differ from what the source expects. */

import { append } from "../model/collections.js";
import { type Content, everyContent, type Variable } from "../model/message.js";
import type { ExpectedVariable } from "./expectation.js";
import type { RenderingPair } from "./messages.js";
import type { ParsedUnit } from "./parsed-unit.js";
import type { Rendering } from "./renderings.js";
import { IMPLICIT_SELECTOR, type SourceMessages } from "./source-messages.js";

/** What the code can be taken to pass, going by the source. */
export interface Arguments {
  readonly variables: ReadonlyMap<string, readonly Variable[]>;
  /** The keywords of each select, by its variable. */
  readonly keywords: ReadonlyMap<string | undefined, ReadonlySet<string>>;
}

export interface VariableMismatch {
  readonly dropped: readonly ExpectedVariable[];
  /** Those too that the form may leave out. */
  readonly unshown: readonly ExpectedVariable[];
  readonly added: readonly Variable[];
  /** The translation has a placeholder of its own that the runtime ignores. */
  readonly addsLoose: boolean;
  /** Not `isCertain` where only its format differs, which the translator may have meant. */
  readonly retyped: readonly { readonly used: Variable; readonly passed: Variable; readonly isCertain: boolean }[];
  /** Select keywords that the code never passes, in place of ones that it does. */
  readonly keywords: readonly string[];
  /** The code may well pass what is added, since it does so for other plurals. */
  readonly mayBePassed: boolean;
}

/** The source's own content, and that of the messages which it points to, since they get the same values. */
function reachableContents(source: ParsedUnit, sources: SourceMessages): Content[] {
  const own = [...everyContent(source.content)];
  const targets = own
    .flatMap(({ references }) => references)
    .flatMap(
      ({ key, namespace = source.unit.file.namespace }) =>
        sources.catalog.source.namespaces.get(namespace)?.units.get(key) ?? [],
    );
  return [...own, ...targets.flatMap((unit) => [...everyContent(sources.parse(unit).content)])];
}

export function argumentsFor(source: ParsedUnit, sources: SourceMessages): Arguments {
  const variables = new Map<string, Variable[]>();
  const keywords = new Map<string | undefined, Set<string>>();
  for (const content of reachableContents(source, sources)) {
    for (const variable of content.variables) append(variables, variable.name, variable);
    for (const { variable, scheme, branches } of content.choices) {
      if (variable !== undefined && !variables.has(variable)) variables.set(variable, []);
      if (scheme === "select") keywords.set(variable, new Set(branches.map(({ label }) => label)));
    }
  }
  return { variables, keywords };
}

/** A form that has an entry to itself holds what is left of a variable, such as `{count}` for `{{count}}`. */
function isMangled({ raw }: Variable, { entry, selections }: Rendering): boolean {
  const word = /\p{L}{2,}/u.exec(raw)?.[0];
  if (!word || !selections.at(-1)?.branch.entry) return false;
  return entry.text.replaceAll(" ", "").includes(`{${word}`) || entry.text.includes(`${word}}`);
}

export function compareVariables(
  { rendering, expected }: RenderingPair,
  passed: Arguments,
  sources: SourceMessages,
): VariableMismatch {
  const { variables, selections, beside } = rendering;
  const shown = new Set([...variables, ...beside.flatMap((content) => content.variables)].map(({ name }) => name));
  const isNew = ({ name }: Variable): boolean => !passed.variables.has(name);
  // A project that shows `{counter}` and picks forms by `count` passes both, even where English needs no plural.
  const selectors = selections
    .flatMap(({ choice: { variable: name, isImplicit } }) =>
      name === undefined || isImplicit ? [] : { name, raw: `{${name}}` },
    )
    .filter(
      (it) => isNew(it) && ![...passed.variables.keys()].some((display) => sources.showsCountAs(it.name, display)),
    );
  const added = [...selectors, ...variables.filter((variable) => !variable.isLoose && isNew(variable))];
  const unshown = expected.variables.filter(
    ({ name, selector }) => !shown.has(name) && !(selector && shown.has(selector)),
  );
  const dropped = unshown.filter((variable) => !variable.isOptional || isMangled(variable, rendering));
  const isCount = (name: string): boolean => name === "count" || name === "n";
  const keywords = selections.flatMap(({ choice, branch }) => {
    const known = choice.scheme === "select" && !choice.isImplicit ? passed.keywords.get(choice.variable) : undefined;
    const lacksOne = known && [...known].some((keyword) => choice.branches.every(({ label }) => label !== keyword));
    return lacksOne && !known.has(branch.label) ? [branch.label] : [];
  });
  const retyped = variables.flatMap((used) => {
    const given = passed.variables.get(used.name) ?? [];
    const differs = ({ type }: Variable): boolean => type !== undefined && type !== used.type;
    const isRetyped = used.type !== undefined && given.every(differs);
    const isReformatted = given.every(({ format }) => format !== used.format);
    return given[0] && (isRetyped || isReformatted)
      ? [{ used, passed: given[0], isCertain: isRetyped || used.format === "date" }]
      : [];
  });
  const mayBePassed =
    added.length > 0 &&
    [...passed.variables.keys()].some(isCount) &&
    dropped.every(({ name, numbers }) => numbers || isCount(name)) &&
    added.every(({ name }) => sources.showsCountAs(IMPLICIT_SELECTOR, name));
  const addsLoose = variables.some((variable) => variable.isLoose && isNew(variable));
  return { dropped, unshown, added, addsLoose, retyped, keywords, mayBePassed };
}
