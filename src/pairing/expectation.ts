import type { Entry } from "../model/document.js";
import type { Branch, Choice, Content, Tag, Variable } from "../model/message.js";
import { countOf } from "./count.js";
import { isBlank, type ParsedUnit } from "./parsed-unit.js";
import { reachOf } from "./plural-reach.js";
import { EVERYDAY_NUMBERS, RARE_NUMBERS } from "./plural-rules.js";
import type { Turn } from "./renderings.js";

/** What the source shows in the same case as one rendering of a translation, so that the rendering must show it too. */
export interface Expectation {
  /** The source entry to quote beside the translation. */
  readonly entry: Entry;
  readonly variables: readonly ExpectedVariable[];
  readonly tags: readonly Tag[];
}

export interface ExpectedVariable extends Variable {
  /** Set where it shows a plural's number: the numbers for which the rendering is used. */
  readonly numbers?: readonly number[];
  /** The variable that picks the form, which shows the same number. */
  readonly selector?: string;
  /** It may be left out, though not mangled. */
  readonly isOptional?: boolean;
  /** Leaving it out may well be right. */
  readonly isDoubtful?: boolean;
}

type Shown = Omit<Expectation, "entry">;

/** Where a locale's rules are not known, the general form is still sure to serve some large numbers. */
const LARGE_NUMBERS = [7, 100];

function isSameChoice(one: Choice, other: Choice): boolean {
  const kindOf = ({ scheme }: Choice): string => (scheme === "select" ? scheme : String(scheme.endsWith("ordinal")));
  return one.variable === other.variable && kindOf(one) === kindOf(other);
}

/** `undefined` where they cannot be told. */
function numbersOf({ choice, branch, numbers }: Turn): readonly number[] | undefined {
  if (numbers) return numbers;
  if (/^=\d+$/.test(branch.label)) return [Number(branch.label.slice(1))];
  const isLast = /^\d/.test(branch.label) && branch === choice.branches.at(-1);
  return isLast || /^(?:other|plural)$/.test(branch.label) || choice.branches.length === 1 ? LARGE_NUMBERS : undefined;
}

function inAll(all: readonly Shown[]): Shown {
  const [first, ...rest] = all;
  const common = <Item extends { name: string }>(itemsOf: (shown: Shown) => readonly Item[]): Item[] => {
    const names = rest.map((shown) => new Set(itemsOf(shown).map(({ name }) => name)));
    return first ? itemsOf(first).filter(({ name }) => names.every((set) => set.has(name))) : [];
  };
  return { variables: common((shown) => shown.variables), tags: common((shown) => shown.tags) };
}

/** A form may leave the count out only where it stands for exactly one number. */
function withCount(
  variable: ExpectedVariable,
  numbers: readonly number[] | undefined,
  isGuess: boolean,
): ExpectedVariable[] {
  if (variable.isMandatory) return [variable];
  if (!numbers || (numbers.length === 1 && !isGuess)) return [{ ...variable, isOptional: true }];
  if (numbers.length === 1) return [{ ...variable, isDoubtful: true }];
  // French `one` also serves 0, which many messages never get.
  const isDoubtful = numbers.every((n) => n <= 1 || RARE_NUMBERS.includes(n));
  return [{ ...variable, numbers, isDoubtful }];
}

export function expectationOf(source: ParsedUnit, turns: readonly Turn[]): Expectation {
  let entry = source.unit.entry;

  function selected(choice: Choice, turn: Turn | undefined): readonly Branch[] {
    if (!turn) return choice.branches;
    const same = choice.branches.filter(({ label }) => label === turn.branch.label);
    if (turn.branch.label !== "other" && same.length > 0) return same;
    const translated = new Set(turn.choice.branches.map(({ label }) => label));
    return choice.branches.filter(({ label }) => label === "other" || !translated.has(label));
  }

  function ofPlural(choice: Choice, turn: Turn | undefined): Shown {
    const reach = reachOf(choice, source.locale, source.unit.file.document.pluralForms);
    const bare = choice.branches.findIndex(({ label }) => label === "");
    const general = choice.branches.find(({ label }) => label === "other") ?? choice.branches.at(-1);
    // Beside a full set of forms, i18next's bare key is the text for a call with no count.
    const isCountless =
      turn?.branch.label === "" && turn.choice.branches.length > 1 && reach?.numbers[bare]?.length === 0;
    if (isCountless) return inBranches(choice.branches.slice(bare, bare + 1));
    const numbers = turn ? numbersOf(turn) : EVERYDAY_NUMBERS;
    if (numbers?.length === 0) return inAll([]);
    // A text for zero is often worded apart, and says nothing about a form that serves other numbers too.
    const telling = numbers?.length === 1 ? numbers : numbers?.filter((n) => n !== 0);
    const indices = reach && telling && new Set(telling.map((n) => reach.branchOf.get(n)));
    const reached = indices ? choice.branches.filter((_, index) => indices.has(index)) : choice.branches;
    const common = inBranches(reached);
    const count = countOf(choice);
    const widest = general && reached.includes(general) ? inBranches([general]) : common;
    const selector = count.isGuess ? undefined : choice.variable;
    const counts = widest.variables.filter(({ name }) => count.names.has(name)).map((it) => ({ ...it, selector }));
    const others = common.variables.filter(({ name }) => !count.names.has(name));
    return { ...common, variables: [...others, ...counts.flatMap((it) => withCount(it, numbers, count.isGuess))] };
  }

  const known = new Map<Content, Shown>();
  function inBranches(branches: readonly Branch[]): Shown {
    const written = branches.filter((branch) => !branch.entry || !isBlank(branch.entry));
    entry = written.at(-1)?.entry ?? entry;
    return inAll(written.map((branch) => known.get(branch.content) ?? shownBy(branch.content)));
  }

  function shownBy(content: Content): Shown {
    const inner = content.choices.map((choice) => {
      const turn = turns.findLast((it) => isSameChoice(it.choice, choice));
      return choice.scheme === "select" ? inBranches(selected(choice, turn)) : ofPlural(choice, turn);
    });
    const shown = {
      variables: [...content.variables, ...inner.flatMap((it) => it.variables)],
      tags: [...content.tags, ...inner.flatMap((it) => it.tags)],
    };
    known.set(content, shown);
    return shown;
  }

  const shown = shownBy(source.content);
  // The translation may have a plural of its own where the source shows the number in plain text.
  const variables = shown.variables.flatMap((variable) => {
    const turn = turns.findLast(({ choice }) => choice.scheme !== "select" && isCountFor(choice, variable, source));
    return turn && !variable.numbers && !variable.isOptional ? withCount(variable, numbersOf(turn), false) : [variable];
  });
  return { entry, variables, tags: shown.tags };
}

function isCountFor(choice: Choice, { name }: Variable, source: ParsedUnit): boolean {
  if (name === choice.variable) return true;
  const { variables } = source.content;
  const isShown = variables.some((variable) => variable.name === choice.variable);
  return !isShown && variables.some((variable) => variable.name === name) && /count|^\d$|^n$/i.test(name);
}
