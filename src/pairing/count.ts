import { type Choice, type Content, everyContent, type Variable } from "../model/message.js";

/** The variables that show a plural's number. */
export interface Count {
  readonly names: ReadonlySet<string>;
  /** They were picked only because nothing else could be the number. */
  readonly isGuess: boolean;
}

const COUNT_NAME = /count|num(?!e)|number|amount|quantity|qty|total|limit|^\W*(?:n|nb|cnt|min|max|value)\W*$/i;
const POSITIONAL = /^\W?\d+$/;

export function isCountName(name: string): boolean {
  return COUNT_NAME.test(name);
}

function variablesIn(root: Content): Variable[] {
  return [...everyContent(root)].flatMap((content) => content.variables);
}

/**
 * Often the number is shown by another variable than the one that picks the branch, such as `{formattedCount}`, or the
 * caller passes it apart from the variables, as to `ngettext`. Then names, types and the singular tell which it is.
 */
export function findCount(choice: Choice): Count {
  const inBranches = choice.branches.map((branch) => variablesIn(branch.content));
  const all = inBranches.flat();
  const named = (holds: (variable: Variable) => boolean): Set<string> =>
    new Set(all.filter(holds).map(({ name }) => name));
  const inEvery = inBranches.map((variables) => new Set(variables.map(({ name }) => name)));
  const notInAll = named(({ name }) => inEvery.some((names) => !names.has(name)));
  const every = named(() => true);
  const names = [
    named(({ name }) => name === choice.variable),
    named(({ name }) => /count/i.test(name)),
    named(({ name }) => isCountName(name)),
    named(({ type }) => type !== undefined && /integer|number/.test(type)),
    notInAll.size === 1 && choice.variable === undefined ? notInAll : new Set<string>(),
    named(({ name }) => POSITIONAL.test(name)),
  ].find((candidates) => candidates.size > 0);
  return names ? { names, isGuess: false } : { names: every.size === 1 ? every : new Set(), isGuess: true };
}
