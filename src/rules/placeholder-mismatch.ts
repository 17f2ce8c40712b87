import { locate } from "../catalog/catalog.js";
import type { ExpectedVariable } from "../pairing/expectation.js";
import type { Comparison, MessagePair } from "../pairing/messages.js";
import type { ParsedUnit } from "../pairing/parsed-unit.js";
import { everyContent, type Variable } from "../syntax/message.js";
import { quote } from "../text/quote.js";
import { byEntry } from "./by-entry.js";
import { defineRule } from "./rule.js";
import { inForm, named, quotedList, sideBySide, someOf } from "./wording.js";

/** What the code can be taken to pass, going by the source. */
interface Passed {
  readonly variables: ReadonlyMap<string, readonly Variable[]>;
  /** The keywords of each select, by its variable. */
  readonly keywords: ReadonlyMap<string | undefined, ReadonlySet<string>>;
}

interface Mismatch {
  readonly dropped: readonly ExpectedVariable[];
  readonly added: readonly Variable[];
  readonly retyped: readonly (readonly [used: Variable, passed: Variable])[];
  /** Select keywords that the code never passes, in place of ones that it does. */
  readonly keywords: readonly string[];
}

function passedTo(source: ParsedUnit): Passed {
  const variables = new Map<string, Variable[]>();
  const keywords = new Map<string | undefined, Set<string>>();
  for (const content of everyContent(source.content)) {
    for (const variable of content.variables)
      variables.get(variable.name)?.push(variable) ?? variables.set(variable.name, [variable]);
    for (const { variable, scheme, branches } of content.choices) {
      if (variable !== undefined && !variables.has(variable)) variables.set(variable, []);
      if (scheme === "select") keywords.set(variable, new Set(branches.map(({ label }) => label)));
    }
  }
  return { variables, keywords };
}

function mismatchOf({ rendering, expected }: Comparison, passed: Passed): Mismatch {
  const { variables, turns, beside } = rendering;
  const shown = new Set([...variables, ...beside.flatMap((content) => content.variables)].map(({ name }) => name));
  const selectors = turns.flatMap(({ choice: { variable, isImplicit } }) =>
    variable === undefined || isImplicit ? [] : [{ name: variable, raw: `{${variable}}` }],
  );
  const keywords = turns.flatMap(({ choice, branch }) => {
    const known = choice.scheme === "select" && !choice.isImplicit ? passed.keywords.get(choice.variable) : undefined;
    const lacksOne = known && [...known].some((keyword) => choice.branches.every(({ label }) => label !== keyword));
    return lacksOne && !known.has(branch.label) ? [branch.label] : [];
  });
  return {
    dropped: expected.variables.filter(({ name }) => !shown.has(name)),
    added: [...selectors, ...variables.filter(({ isLoose }) => !isLoose)].filter(
      ({ name }) => !passed.variables.has(name),
    ),
    retyped: variables.flatMap((used) => {
      const given = passed.variables.get(used.name) ?? [];
      const differs = ({ type }: Variable): boolean => type !== undefined && type !== used.type;
      return used.type !== undefined && given[0] && given.every(differs) ? [[used, given[0]] as const] : [];
    }),
    keywords,
  };
}

function facetsOf({ dropped, added, retyped, keywords }: Mismatch): string[] {
  return [
    ...dropped.map(({ name }) => `drops ${name}`),
    ...added.map(({ name }) => `adds ${name}`),
    ...retyped.map(([{ name }]) => `retypes ${name}`),
    ...keywords.map((keyword) => `selects ${keyword}`),
  ];
}

function isCertain({ dropped, added, retyped, keywords }: Mismatch): boolean {
  return added.length + retyped.length + keywords.length > 0 || dropped.some((it) => !it.isLoose && !it.isDoubtful);
}

function describe({ dropped, added, retyped, keywords }: Mismatch, where: string, { catalog }: MessagePair): string {
  const raws = (variables: readonly Variable[]): string => quotedList(variables.map(({ raw }) => raw));
  const [firstRetyped] = retyped;
  if (added.length > 0) {
    const instead = dropped.length > 0 ? ` where the source has ${raws(dropped)}` : ", which the source does not have";
    return `uses ${raws(added)}${where}${instead}, so ${catalog.syntax.onUnknownVariable}`;
  }
  if (firstRetyped) {
    const [used, passed] = firstRetyped;
    return `has ${quote(used.raw)}${where} where the code passes a value for ${quote(passed.raw)}, so it is formatted as the wrong type`;
  }
  if (keywords.length > 0)
    return `has the select keyword ${quotedList(keywords)}, which the code never passes, so users get the \`other\` text`;
  const numbers = where === "" && dropped.length > 1 ? undefined : dropped.find((it) => it.numbers)?.numbers;
  const served = numbers && numbers.length < 100 ? `, though that form is shown for ${someOf(numbers)}` : "";
  return `drops ${raws(dropped)}${where}${served}`;
}

export const placeholderMismatch = defineRule<MessagePair>({
  id: "placeholder-mismatch",
  category: "Quality",
  severity: "error",
  help: "Write each placeholder exactly as the source does, untranslated, so that users see its value.",
  *check(pair) {
    const { source, message, comparisons } = pair;
    if (!source) return;
    const passed = passedTo(source);
    for (const [entry, ofEntry] of byEntry(comparisons)) {
      const faulty = ofEntry
        .map((comparison) => ({ comparison, mismatch: mismatchOf(comparison, passed) }))
        .filter(({ mismatch }) => facetsOf(mismatch).length > 0);
      const certain = faulty.find(({ mismatch }) => isCertain(mismatch));
      const worst = certain ?? faulty[0];
      if (!worst) continue;
      const { comparison, mismatch } = worst;
      const where =
        faulty.length < ofEntry.length || ofEntry.length === 1 ? inForm(comparison.rendering, message.unit) : "";
      // A message that this one points to may show the variable instead.
      const refersElsewhere =
        message.content.references.length > source.content.references.length && mismatch.added.length === 0;
      const isQuoted = entry.text.includes("'{") && mismatch.dropped.some(({ raw }) => entry.text.includes(raw));
      yield {
        at: locate(message.unit, entry),
        message: `${named(entry)} ${describe(mismatch, where, pair)}: ${sideBySide(comparison, message.locale)}`,
        detail: [...new Set(faulty.flatMap((it) => facetsOf(it.mismatch)))].join("\n"),
        help: isQuoted
          ? "An apostrophe before `{` starts quoted text, so users see the braces. Write `''` or `’` instead."
          : undefined,
        atMost: certain && !refersElsewhere ? undefined : "warning",
      };
    }
  },
});
