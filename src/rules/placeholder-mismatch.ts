import { type Catalog, locate } from "../model/catalog.js";
import type { Entry } from "../model/document.js";
import { distinctFaults } from "../model/finding.js";
import { describeLocale } from "../model/locale.js";
import type { Variable } from "../model/message.js";
import { EVERYDAY_NUMBERS } from "../model/plural.js";
import type { ExpectedVariable } from "../pairing/expectation.js";
import type { MessagePair, RenderingPair } from "../pairing/messages.js";
import { spellsOut } from "../pairing/spelling.js";
import { argumentsFor, compareVariables, type VariableMismatch } from "../pairing/variables.js";
import { quote } from "../text/quote.js";
import { byEntry } from "./by-entry.js";
import { defineRule, type Problem } from "./rule.js";
import { inForm, named, quotedList, sideBySide, someOf } from "./wording.js";

/** A translation `selects` on a keyword that the code never passes, and `retypes` a variable by formatting it otherwise. */
interface PlaceholderFault {
  readonly kind: "adds" | "drops" | "retypes" | "selects";
  readonly name: string;
  readonly isTranslated?: boolean;
}

function listFaults({ dropped, added, addsLoose, retyped, keywords }: VariableMismatch): PlaceholderFault[] {
  return [
    ...dropped.map(({ name, isLoose }) => ({
      kind: "drops" as const,
      name,
      ...(isLoose && addsLoose && { isTranslated: true }),
    })),
    ...added.map(({ name }) => ({ kind: "adds" as const, name })),
    ...retyped.map(({ used }) => ({ kind: "retypes" as const, name: used.name })),
    ...keywords.map((name) => ({ kind: "selects" as const, name })),
  ];
}

/** A locale that stands in for the source is a translation too, and may be the one that dropped the variable. */
function mayBeSourcesFault({ dropped, added }: VariableMismatch, { sourceKind, targets }: Catalog): boolean {
  return dropped.length === 0 && added.length > 0 && sourceKind === "guessed" && targets.size > 1;
}

/** The variable shows the number of a form that serves 1, and only a few other numbers. */
function isInSingular({ numbers }: ExpectedVariable): boolean {
  return numbers?.includes(1) === true && numbers.length < EVERYDAY_NUMBERS.length / 2;
}

/** Whether a plain variable is gone or renamed, or two have changed places, which users notice whatever fills them in. */
function losesVariable({ dropped, unshown, added, retyped }: VariableMismatch, { text }: Entry): boolean {
  if (new Set(retyped.flatMap(({ used }) => (used.raw.startsWith("%") ? used.type : []))).size > 1) return true;
  // Which numbers get a singular is for the runtime to say, so leaving its count out is no sure loss.
  const isSure = (variable: ExpectedVariable): boolean =>
    !variable.isLoose && !variable.isDoubtful && !isInSingular(variable);
  return (added.length > 0 ? unshown : dropped.filter(isSure)).some((variable) => !spellsOut(text, variable));
}

function isGuesswork({ dropped, added, retyped }: VariableMismatch): boolean {
  return [...dropped, ...added, ...retyped.map(({ used }) => used)].some(({ isGuessed }) => isGuessed);
}

/** How grave a mismatch can be, given that the syntax may only have been guessed. */
function ceiling(mismatch: VariableMismatch, entry: Entry, pair: MessagePair): Problem["atMost"] {
  const atMost = ceilingInRuntime(mismatch, pair);
  return atMost ?? (isGuesswork(mismatch) && !losesVariable(mismatch, entry) ? "warning" : undefined);
}

/** How grave a mismatch can be if the messages are read rightly. */
function ceilingInRuntime(mismatch: VariableMismatch, { catalog, message, source }: MessagePair): Problem["atMost"] {
  const { dropped, added, retyped, keywords, mayBePassed } = mismatch;
  if (keywords.length > 0 || retyped.some(({ isCertain }) => isCertain)) return undefined;
  if (mayBePassed) return "info";
  if (mayBeSourcesFault(mismatch, catalog)) return "warning";
  if (added.length > 0) return undefined;
  // The only variable of a plural is probably its number, which this form may leave out.
  if (retyped.length === 0 && dropped.every(({ isDoubtful, numbers }) => isDoubtful && !numbers)) return "info";
  // A message that this one points to may show the variable instead.
  const pointsElsewhere = message.content.references.length > (source?.content.references.length ?? 0);
  return pointsElsewhere || dropped.every(({ isLoose, isDoubtful }) => isLoose || isDoubtful) ? "warning" : undefined;
}

function spellings(variables: readonly Variable[]): string {
  return quotedList(variables.map(({ raw }) => raw));
}

function describeAdded(mismatch: VariableMismatch, where: string, catalog: Catalog): string {
  const { dropped, added, mayBePassed } = mismatch;
  if (mayBeSourcesFault(mismatch, catalog)) {
    return `uses ${spellings(added)}${where}, which ${describeLocale(catalog.sourceLocale)} lacks, so one of the two is wrong`;
  }
  const isText = added.every(({ isLearned }) => isLearned);
  const shown = isText ? "users see it as written" : catalog.runtime.outcomes.unknownVariable;
  const outcome = `${mayBePassed ? "unless the code passes it, " : ""}${shown}`;
  return dropped.length > 0
    ? `uses ${spellings(added)}${where} where the source has ${spellings(dropped)}, so ${outcome}`
    : `uses ${spellings(added)}${where}, which the source does not have, so ${outcome}`;
}

function describeRetyped(used: Variable, passed: Variable, where: string): string {
  if (used.format === passed.format) {
    return `has ${quote(used.raw)}${where} where the code passes a value for ${quote(passed.raw)}, so it is formatted as the wrong type`;
  }
  return `shows ${quote(used.raw)}${where} as a ${used.format ?? "bare value"}, where the source has ${passed.format ? `a ${passed.format}` : "no such format"}`;
}

function describeDropped(dropped: readonly ExpectedVariable[], where: string): string {
  // Translators expect a singular to be for 1 alone.
  const numbers = dropped.find(isInSingular)?.numbers;
  return `drops ${spellings(dropped)}${where}${numbers ? `, though the singular is shown for ${someOf(numbers)}` : ""}`;
}

/** Says what the gravest fault is, with the message's key as its subject. `where` names the form that has it. */
function describe(mismatch: VariableMismatch, where: string, catalog: Catalog): string {
  const { dropped, added, retyped, keywords } = mismatch;
  if (added.length > 0) return describeAdded(mismatch, where, catalog);
  if (retyped[0]) return describeRetyped(retyped[0].used, retyped[0].passed, where);
  if (keywords.length === 0) return describeDropped(dropped, where);
  return `has the select keyword ${quotedList(keywords)}, which the code never passes, so users get the \`other\` text`;
}

function helpFor({ dropped }: VariableMismatch, { text }: Entry): string | undefined {
  if (/'(?:[^{}]{0,200}\{\d|\{)/.test(text) && dropped.some(({ raw }) => text.includes(raw))) {
    return "An apostrophe before `{` starts quoted text, so users see the braces. Write `''` or `’` instead.";
  }
  const isCount = dropped.length > 0 && dropped.every(({ numbers }) => numbers);
  return isCount ? "Show the number in every form that stands for more than one number." : undefined;
}

export const placeholderMismatch = defineRule<"message", PlaceholderFault>({
  id: "placeholder-mismatch",
  subject: "message",
  category: "Quality",
  severity: "error",
  help: "Write each placeholder exactly as the source does, untranslated, so that users see its value.",
  fixable: "repair",
  needsOnlyShape: true,
  restsOnRuntime: true,
  *check(pair) {
    const { catalog, sources, source, message, renderings } = pair;
    if (!source) return;
    const passed = argumentsFor(source, sources);
    const breaksBuild = (compared: RenderingPair): boolean =>
      catalog.runtime.compilesEveryForm === true &&
      compareVariables(compared, passed, sources).added.some(({ isLearned }) => !isLearned);
    for (const [entry, ofEntry] of byEntry(renderings, breaksBuild)) {
      const faulty = ofEntry
        .map((compared) => ({ compared, mismatch: compareVariables(compared, passed, sources) }))
        .filter(({ mismatch }) => listFaults(mismatch).length > 0);
      const worst = faulty.find(({ mismatch }) => !ceiling(mismatch, entry, pair)) ?? faulty[0];
      if (!worst) continue;
      const { compared, mismatch } = worst;
      const isInEveryForm = faulty.length > 1 && faulty.length === ofEntry.length;
      const where = isInEveryForm ? "" : inForm(compared.rendering, message.unit);
      const texts = sideBySide(compared, message.locale, mismatch.dropped[0]?.raw, mismatch.added[0]?.raw);
      yield {
        at: locate(message.unit, entry),
        message: `${named(entry)} ${describe(mismatch, where, catalog)}: ${texts}`,
        faults: distinctFaults(faulty.flatMap((it) => listFaults(it.mismatch))),
        help: helpFor(mismatch, entry),
        breaksAnyRuntime: losesVariable(mismatch, entry),
        atMost: ceiling(mismatch, entry, pair),
      };
    }
  },
});
