import { isBlank } from "../model/blank.js";
import { obtain } from "../model/collections.js";
import type { Entry } from "../model/document.js";
import type { Branch, Choice, Content, Tag, Variable } from "../model/message.js";
import { EVERYDAY_NUMBERS, RARE_NUMBERS } from "../model/plural.js";
import { findCount } from "./count.js";
import type { FormUsage } from "./form-usage.js";
import { servesInflection } from "./inflection.js";
import { formUsage, type ParsedUnit } from "./parsed-unit.js";
import type { Selection } from "./renderings.js";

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
  const kind = ({ scheme }: Choice): string => (scheme === "select" ? scheme : scheme.type);
  return one.variable === other.variable && kind(one) === kind(other);
}

/** `undefined` where they cannot be told. */
function numbersServed({ choice, branch, numbers }: Selection): readonly number[] | undefined {
  if (numbers) return numbers;
  if (/^=\d+$/.test(branch.label)) return [Number(branch.label.slice(1))];
  const isLast = /^\d/.test(branch.label) && branch === choice.branches.at(-1);
  return isLast || /^(?:other|plural)$/.test(branch.label) || choice.branches.length === 1 ? LARGE_NUMBERS : undefined;
}

function inAll(all: readonly Shown[]): Shown {
  const [first, ...rest] = all;
  const common = <Item extends { name: string }>(pick: (shown: Shown) => readonly Item[]): Item[] => {
    const names = rest.map((shown) => new Set(pick(shown).map(({ name }) => name)));
    return first ? pick(first).filter(({ name }) => names.every((set) => set.has(name))) : [];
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

/** The branches of a source's select that the translation's `selection` stands for. */
function selectedBranches(choice: Choice, selection: Selection | undefined): readonly Branch[] {
  if (!selection) return choice.branches;
  const same = choice.branches.filter(({ label }) => label === selection.branch.label);
  if (selection.branch.label !== "other" && same.length > 0) return same;
  const translated = new Set(selection.choice.branches.map(({ label }) => label));
  return choice.branches.filter(({ label }) => label === "other" || !translated.has(label));
}

/** The forms of a source's plural that `numbers` get; all of them where that cannot be told. */
function formsReached(
  { branches }: Choice,
  usage: FormUsage | undefined,
  numbers: readonly number[] | undefined,
): readonly Branch[] {
  if (!usage || !numbers) return branches;
  // A text for zero is often worded apart, and says nothing about a form that serves other numbers too.
  const telling = numbers.length === 1 ? numbers : numbers.filter((n) => n !== 0);
  const places = new Set(telling.map((n) => usage.formByNumber.get(n)));
  return branches.filter((_, index) => places.has(index));
}

/** Walks a source message along the branches that one rendering of its translation takes. */
class SourceWalk {
  /** The entry of the branch that was entered last. */
  entry: Entry;
  readonly #known = new Map<Content, Shown>();

  constructor(
    private readonly source: ParsedUnit,
    private readonly selections: readonly Selection[],
  ) {
    this.entry = source.unit.entry;
  }

  shownBy(content: Content): Shown {
    return obtain(this.#known, content, () => {
      const inner = content.choices.map((choice) => {
        const selection = this.selections.findLast((it) => isSameChoice(it.choice, choice));
        if (choice.scheme === "select") return this.#shownByAll(selectedBranches(choice, selection));
        return this.#shownByPlural(choice, selection);
      });
      return {
        variables: [...content.variables, ...inner.flatMap((it) => it.variables)],
        tags: [...content.tags, ...inner.flatMap((it) => it.tags)],
      };
    });
  }

  #shownByAll(branches: readonly Branch[]): Shown {
    const written = branches.filter((branch) => !branch.entry || !isBlank(branch.entry));
    this.entry = written.at(-1)?.entry ?? this.entry;
    return inAll(written.map((branch) => this.shownBy(branch.content)));
  }

  #shownByPlural(choice: Choice, selection: Selection | undefined): Shown {
    const usage = formUsage(choice, this.source);
    const bare = choice.branches.findIndex(({ label }) => label === "");
    // Beside a full set of forms, the key with no suffix is the text for a call with no count.
    const isCountless =
      selection?.branch.label === "" && selection.choice.branches.length > 1 && usage?.numbers[bare]?.length === 0;
    if (isCountless) return this.#shownByAll(choice.branches.slice(bare, bare + 1));
    const numbers = selection ? numbersServed(selection) : EVERYDAY_NUMBERS;
    if (numbers?.length === 0) return inAll([]);
    const reached = formsReached(choice, usage, numbers);
    const common = this.#shownByAll(reached);
    const general = choice.branches.find(({ label }) => label === "other") ?? choice.branches.at(-1);
    const widest = general && reached.includes(general) ? this.#shownByAll([general]) : common;
    const count = findCount(choice);
    const selector = count.isGuess ? undefined : choice.variable;
    const counts = widest.variables.filter(({ name }) => count.names.has(name)).map((it) => ({ ...it, selector }));
    const others = common.variables.filter(({ name }) => !count.names.has(name));
    return { ...common, variables: [...others, ...counts.flatMap((it) => withCount(it, numbers, count.isGuess))] };
  }
}

/** Whether a form serves 0 alone, and says so in words. */
function isForZero(selection: Selection): boolean {
  const { choice, branch } = selection;
  const showsNumber = branch.content.variables.some(({ name }) => name === choice.variable);
  return choice.scheme !== "select" && !showsNumber && numbersServed(selection)?.join() === "0";
}

function hasFormForZero({ branches }: Choice): boolean {
  return branches.some(({ label }) => label === "zero" || label === "=0");
}

export function expectationFor(source: ParsedUnit, selections: readonly Selection[]): Expectation {
  const walk = new SourceWalk(source, selections);
  const shown = walk.shownBy(source.content);
  // "Nobody has a birthday" needs neither the names nor the date that the source shows for any number.
  const isWordedApart = selections.some(isForZero) && !source.content.choices.some(hasFormForZero);
  // The translation may have a plural of its own where the source shows the number in plain text.
  const variables = shown.variables.flatMap((variable) => {
    if (!variable.isMandatory && isWordedApart) return [{ ...variable, isOptional: true }];
    if (!variable.isMandatory && servesInflection(variable, source.unit)) return [{ ...variable, isDoubtful: true }];
    const selection = selections.findLast(
      ({ choice }) => choice.scheme !== "select" && isCountFor(choice, variable, source),
    );
    return selection && !variable.numbers && !variable.isOptional
      ? withCount(variable, numbersServed(selection), false)
      : [variable];
  });
  return { entry: walk.entry, variables, tags: shown.tags };
}

function isCountFor(choice: Choice, { name }: Variable, source: ParsedUnit): boolean {
  if (name === choice.variable) return true;
  const { variables } = source.content;
  const isShown = variables.some((variable) => variable.name === choice.variable);
  return !isShown && variables.some((variable) => variable.name === name) && /count|^\d$|^n$/i.test(name);
}
