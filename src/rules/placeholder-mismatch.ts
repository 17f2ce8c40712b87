import { type Catalog, locate } from "../model/catalog.js";
import type { Entry } from "../model/document.js";
import { describeLocale } from "../model/locale.js";
import type { Variable } from "../model/message.js";
import type { MessagePair } from "../pairing/messages.js";
import { EVERYDAY_NUMBERS } from "../pairing/plural-rules.js";
import { type Mismatch, mismatchOf, passedTo } from "../pairing/variables.js";
import { quote } from "../text/quote.js";
import { byEntry } from "./by-entry.js";
import { defineRule, type Problem } from "./rule.js";
import { inForm, named, quotedList, sideBySide, someOf } from "./wording.js";

function faultsOf({ dropped, added, retyped, keywords }: Mismatch): string[] {
  return [
    ...dropped.map(({ name }) => `drops ${name}`),
    ...added.map(({ name }) => `adds ${name}`),
    ...retyped.map(({ used }) => `retypes ${used.name}`),
    ...keywords.map((keyword) => `selects ${keyword}`),
  ];
}

/** A locale that stands in for the source is a translation too, and may be the one that dropped the variable. */
function mayBeSourcesFault({ dropped, added }: Mismatch, { sourceKind, targets }: Catalog): boolean {
  return dropped.length === 0 && added.length > 0 && sourceKind === "guessed" && targets.size > 1;
}

function ceilingOf(mismatch: Mismatch, { catalog, message, source }: MessagePair): Problem["atMost"] {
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

function describe(mismatch: Mismatch, where: string, { catalog }: MessagePair): string {
  const { dropped, added, retyped, keywords, mayBePassed } = mismatch;
  const raws = (variables: readonly Variable[]): string => quotedList(variables.map(({ raw }) => raw));
  if (mayBeSourcesFault(mismatch, catalog)) {
    return `uses ${raws(added)}${where}, which ${describeLocale(catalog.sourceLocale)} lacks, so one of the two is wrong`;
  }
  if (added.length > 0) {
    const instead = dropped.length > 0 ? ` where the source has ${raws(dropped)}` : ", which the source does not have";
    const doubt = mayBePassed ? "unless the code passes it, " : "";
    return `uses ${raws(added)}${where}${instead}, so ${doubt}${catalog.syntax.onUnknownVariable}`;
  }
  for (const { used, passed } of retyped) {
    if (used.format !== passed.format) {
      return `shows ${quote(used.raw)}${where} as ${used.format ? `a ${used.format}` : "a bare value"}, where the source has ${passed.format ? `a ${passed.format}` : "no such format"}`;
    }
    return `has ${quote(used.raw)}${where} where the code passes a value for ${quote(passed.raw)}, so it is formatted as the wrong type`;
  }
  if (keywords.length > 0) {
    return `has the select keyword ${quotedList(keywords)}, which the code never passes, so users get the \`other\` text`;
  }
  // Translators expect a singular to be for 1 alone.
  const numbers = dropped.find(
    (variable) => variable.numbers?.includes(1) && variable.numbers.length < EVERYDAY_NUMBERS.length / 2,
  )?.numbers;
  return `drops ${raws(dropped)}${where}${numbers ? `, though the singular is shown for ${someOf(numbers)}` : ""}`;
}

function helpFor({ dropped }: Mismatch, { text }: Entry): string | undefined {
  if (/'(?:[^{}]{0,200}\{\d|\{)/.test(text) && dropped.some(({ raw }) => text.includes(raw))) {
    return "An apostrophe before `{` starts quoted text, so users see the braces. Write `''` or `’` instead.";
  }
  const isCount = dropped.length > 0 && dropped.every(({ numbers }) => numbers);
  return isCount ? "Show the number in every form that stands for more than one number." : undefined;
}

export const placeholderMismatch = defineRule<MessagePair>({
  id: "placeholder-mismatch",
  category: "Quality",
  severity: "error",
  help: "Write each placeholder exactly as the source does, untranslated, so that users see its value.",
  *check(pair) {
    const { catalog, source, message, comparisons } = pair;
    if (!source) return;
    const passed = passedTo(source, catalog);
    for (const [entry, ofEntry] of byEntry(comparisons)) {
      const faulty = ofEntry
        .map((comparison) => ({ comparison, mismatch: mismatchOf(comparison, passed, catalog) }))
        .filter(({ mismatch }) => faultsOf(mismatch).length > 0);
      const worst = faulty.find(({ mismatch }) => !ceilingOf(mismatch, pair)) ?? faulty[0];
      if (!worst) continue;
      const { comparison, mismatch } = worst;
      const isInEveryForm = faulty.length > 1 && faulty.length === ofEntry.length;
      const where = isInEveryForm ? "" : inForm(comparison.rendering, message.unit);
      const texts = sideBySide(comparison, message.locale, mismatch.dropped[0]?.raw, mismatch.added[0]?.raw);
      yield {
        at: locate(message.unit, entry),
        message: `${named(entry)} ${describe(mismatch, where, pair)}: ${texts}`,
        detail: [...new Set(faulty.flatMap((it) => faultsOf(it.mismatch)))].join("\n"),
        help: helpFor(mismatch, entry),
        atMost: ceilingOf(mismatch, pair),
      };
    }
  },
});
