import { fallsBackFromEmpty } from "../fix/add-missing.js";
import type { Fix } from "../fix/fix.js";
import { type Action, describeReason, type Outcome } from "../fix/outcome.js";
import { groupBy } from "../model/collections.js";
import type { Painter } from "../report/terminal/paint.js";
import { invalidFile } from "../rules/invalid-file.js";
import { faultsBy } from "../rules/rule.js";
import { narrowed } from "../text/edit.js";
import { counted, listed } from "../text/phrases.js";
import { quote } from "../text/quote.js";
import { NO_CATALOG_FOUND, paragraphs } from "./sentences.js";

export interface ReportOptions {
  readonly isDryRun: boolean;
  readonly isVerbose: boolean;
}

const MOST_FILES = 30;
const MOST_KEYS = 5;
const PAST_TENSE: Readonly<Record<Action, string>> = {
  repair: "repaired",
  rename: "renamed",
  remove: "removed",
  add: "added",
};

function tally(outcomes: readonly Outcome[]): string {
  const counts = [...groupBy(outcomes, ({ action }) => action)];
  return counts
    .map(([action, { length }]) => `${counted(length, action === "repair" ? "message" : "key")} ${PAST_TENSE[action]}`)
    .join(", ");
}

/** Long texts are shown from just before their first difference. */
function fromTo(from: string, to: string): string {
  const { start } = narrowed(from, { start: 0, end: from.length, text: to });
  const skipped = start > 60 ? from.lastIndexOf(" ", start - 20) + 1 || start : 0;
  return [from, to].map((text) => quote((skipped > 0 ? "…" : "") + text.slice(skipped))).join(" → ");
}

function* fileLines(done: readonly Outcome[], paint: Painter, { isVerbose }: ReportOptions): Iterable<string> {
  const files = [...groupBy(done, ({ path }) => path)].sort(([one], [other]) => (one < other ? -1 : 1));
  for (const [path, outcomes] of isVerbose ? files : files.slice(0, MOST_FILES)) {
    yield `${paint.text(path, "bold")}  ${tally(outcomes)}`;
    const shown = isVerbose ? outcomes : outcomes.filter(({ from }) => from !== undefined).slice(0, MOST_KEYS);
    for (const { action, key = "", from, to = "" } of shown) {
      const change = from === undefined ? quote(key) : fromTo(from, to);
      yield paint.sentence(`  ${PAST_TENSE[action]} ${action === "repair" ? `${quote(key)}: ` : ""}${change}`);
    }
  }
  if (!isVerbose && files.length > MOST_FILES)
    yield `… and ${counted(files.length - MOST_FILES, "more file")}; see --verbose.`;
}

function* skippedLines(skipped: readonly Outcome[], { isVerbose }: ReportOptions): Iterable<string> {
  for (const outcomes of groupBy(skipped, (outcome) => `${outcome.action} ${describeReason(outcome)}`).values()) {
    const first = outcomes[0] as Outcome;
    const { action } = first;
    yield `Not ${PAST_TENSE[action]}: ${counted(outcomes.length, "key")}, because ${describeReason(first)}.`;
    const files = [...groupBy(outcomes, ({ path }) => path)];
    for (const [path, own] of isVerbose ? files : files.slice(0, 3)) {
      const keys = own.map(({ key = "", from = key }) => quote(action === "rename" ? from : key, 60));
      yield `  ${quote(path)}: ${listed(keys, isVerbose ? keys.length : MOST_KEYS)}`;
    }
    if (!isVerbose && files.length > 3) yield `  … and ${counted(files.length - 3, "more file")}`;
  }
}

function* warnings({ catalogs, findings }: Fix): Iterable<string> {
  const copied = catalogs.filter(
    ({ catalog, outcomes }) =>
      !fallsBackFromEmpty(catalog) && outcomes.some(({ action, reason }) => action === "add" && !reason),
  );
  if (copied.length > 0) {
    const patterns = listed(copied.map(({ catalog }) => quote(catalog.pattern)));
    yield `The new entries of ${patterns} hold the source's text, since users could see an empty one as blank. They count as translated, so translate them soon.`;
  }
  const unreadable = findings.filter((it) => faultsBy(invalidFile, it).some(({ kind }) => kind === "unreadable"));
  for (const { filePath, line, message } of unreadable) yield `Skipped ${quote(`${filePath}:${line}`)}. ${message}`;
  if (catalogs.length === 0) yield NO_CATALOG_FOUND;
}

export function describeFix(result: Fix, paint: Painter, options: ReportOptions): string {
  const outcomes = result.catalogs.flatMap((it) => it.outcomes);
  const [done, skipped] = [outcomes.filter(({ reason }) => !reason), outcomes.filter(({ reason }) => reason)];
  const summary = `${options.isDryRun ? "Would change" : "Changed"} ${counted(result.files.length, "file")}: ${tally(done)}.`;
  return paragraphs([
    [...fileLines(done, paint, options)],
    [...skippedLines(skipped, options)].map((line) => paint.sentence(line)),
    [...warnings(result)].map((line) => paint.sentence(line)),
    [paint.text(done.length > 0 ? summary : "Nothing to change.", "bold")],
  ]);
}
