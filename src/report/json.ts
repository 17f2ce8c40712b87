import type { Diagnostic } from "../model/finding.js";
import type { Review, Scan } from "../model/report.js";
import { unicodeEscape } from "../text/quote.js";
import type { ReportContext, ReviewHealth } from "./context.js";

/** JSON allows these raw, but a terminal acts on them. */
const TERMINAL_CONTROLS = /[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

export function scanAsJson(scan: Scan, { runAt, durationMs, git }: ReportContext): Iterable<string> {
  const { score, summary, catalogs, translations, notes, diagnostics } = scan;
  return withLists(
    { runAt, durationMs, git, score, summary, catalogs, translations, notes },
    { diagnostics: jsonLines(diagnostics, publicFields) },
  );
}

export function reviewAsJson(review: Review, sides: ReviewHealth): Iterable<string> {
  const { conclusion, outcome, notes } = review;
  const { awaiting, renames } = review.outcome === "compared" ? review : { awaiting: [], renames: [] };
  const [base, head] = [sides.base, sides.head].map(({ score, catalogs }) => ({ score, catalogs }));
  return withLists(
    { conclusion, outcome, base, head, translations: sides.translations, awaiting, renames, notes },
    { introduced: jsonLines(review.introduced, publicFields), fixed: jsonLines(review.fixed, publicFields) },
  );
}

/** JSON that is safe to print. */
export function toJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, undefined, indent).replace(TERMINAL_CONTROLS, unicodeEscape);
}

/** An array with one item on each line: quick to write, and easy to search. */
export function* jsonLines<Item>(items: Iterable<Item>, shape: (item: Item) => unknown): Iterable<string> {
  let before = "[";
  for (const item of items) {
    yield `${before}\n    ${toJson(shape(item))}`;
    before = ",";
  }
  yield before === "[" ? "[]" : "\n  ]";
}

function* withLists(fields: object, lists: Record<string, Iterable<string>>): Iterable<string> {
  yield toJson(fields, 2).slice(0, -"\n}".length);
  for (const [name, list] of Object.entries(lists)) {
    yield `,\n  "${name}": `;
    yield* list;
  }
  yield "\n}\n";
}

function publicFields(finding: Diagnostic): Diagnostic {
  const { filePath, line, column, rule, category, severity, message, help, locale, key, namespace, context } = finding;
  return { filePath, line, column, rule, category, severity, message, help, locale, key, namespace, context };
}
