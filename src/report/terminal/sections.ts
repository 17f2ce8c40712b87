/** The parts of a terminal report. Each is a list of lines, and none where there is nothing to show. */

import { groupBy } from "../../model/collections.js";
import { coverageByLocale, type LocaleTotal } from "../../model/coverage.js";
import { CATEGORIES, countFindings, type Finding, type Severity } from "../../model/finding.js";
import type { CatalogReport, Remark, Score } from "../../model/report.js";
import { counted, listed, thousands } from "../../text/phrases.js";
import type { Location } from "../../text/position.js";
import { bar, categoryScore } from "../figures.js";
import { groupByRule, tally } from "../groups.js";
import { NO_CATALOG, placedHelp } from "../wording.js";
import type { Painter, Style } from "./paint.js";
import type { Row } from "./rows.js";

const MOST_ROWS_PER_RULE = 5;
/** The rules below a report's gravest severity share this many rows, though each gets one. */
const LESSER_ROWS = 7;
const MOST_LOCALES = 8;
const COVERAGE_CELLS = 10;
const MOST_CAUTIONS = 3;
const MOST_ROWS = 12;
const STYLES: Readonly<Record<Severity, Style>> = { error: "red", warning: "yellow", info: "blue" };
const MARKS: Readonly<Record<Severity, string>> = { error: "✖", warning: "▲", info: "●" };

export class Sections {
  constructor(
    private readonly paint: Painter,
    private readonly isVerbose: boolean,
  ) {}

  /** The most urgent rule comes last, so that it is still on the screen. `toRows` gives the first rows of a rule. */
  *findings<Item extends Finding | Remark>(
    all: readonly Item[],
    toRows: (items: readonly Item[], most: number) => readonly Row[],
  ): Iterable<string> {
    const { paint } = this;
    const groups = groupByRule(all);
    const gravest = groups[0]?.severity;
    const share = Math.floor(LESSER_ROWS / groups.filter(({ severity }) => severity !== gravest).length) || 1;
    for (const { rule, severity, items } of groups.toReversed()) {
      yield `${paint.text(`${MARKS[severity]} ${rule}`, STYLES[severity])}  ${paint.text(tally(items), "dim")}`;
      const most = severity === gravest ? MOST_ROWS_PER_RULE : Math.min(share, MOST_ROWS_PER_RULE);
      const rows = toRows(items, this.isVerbose ? Number.POSITIVE_INFINITY : most);
      for (const [index, row] of rows.entries()) yield* this.#row(row, rows[index + 1]);
      yield* this.#rest(countFindings(items) - countFindings(rows));
      yield "";
    }
  }

  *#row(row: Row, next: Row | undefined): Iterable<string> {
    const { paint } = this;
    yield `  ${paint.text(place(row), "bold")}  ${paint.sentence(row.message)}`;
    for (const other of this.isVerbose ? (row.others ?? []) : []) yield `    ${paint.text(place(other), "bold")}`;
    if (row.repairedText !== undefined) yield `    Repaired text: ${paint.text(row.repairedText, "green")}`;
    // Findings in a row that share their help have it once, after the last.
    if (!next || placedHelp(row) !== placedHelp(next)) yield paint.text(`    → ${placedHelp(row)}`, "dim");
  }

  catalogs(catalogs: readonly CatalogReport[]): Iterable<string> {
    return this.#list("Catalogs", catalogs, ({ pattern, syntax, evidence, sourceLocale, keys, locales }) => {
      const facts = `${counted(keys, "key")}, from ${sourceLocale} into ${counted(locales.length, "locale")}`;
      return [
        `${this.paint.text(pattern)}  ${this.paint.text(facts, "dim")}`,
        `  ${this.paint.sentence(`Read as ${syntax}, because ${evidence.reason}.`)}`,
      ];
    });
  }

  /** Locales with the same figures share a row. */
  coverage(catalogs: readonly CatalogReport[]): Iterable<string> {
    const alike = groupBy(coverageByLocale(catalogs), (total) => `${total.coverage} ${gaps(total)}`);
    return this.#list("Coverage, worst first", [...alike.values()], (totals) => {
      const first = totals[0] as LocaleTotal;
      const names = listed(
        totals.map(({ locale }) => locale),
        this.isVerbose ? totals.length : MOST_LOCALES,
      );
      const figure = `${this.#bar(first.coverage, COVERAGE_CELLS)} ${`${first.coverage}%`.padStart(5)}`;
      const detail = gaps(first) && this.paint.text(`  ${gaps(first)}${totals.length > 1 ? " each" : ""}`, "dim");
      return [`${figure}  ${this.paint.text(names)}${detail}`];
    });
  }

  sentences(heading: string, sentences: readonly string[]): Iterable<string> {
    return this.#list(heading, sentences, (sentence) => [`- ${this.paint.sentence(sentence)}`]);
  }

  *score(score: Score): Iterable<string> {
    const { total, grade, passed, passThreshold } = score;
    const standing = this.paint.text(`${passed ? "meets" : "under"} the threshold of ${passThreshold}`, "dim");
    yield `Score  ${this.#bar(total)}  ${this.paint.text(`${total}/100 ${grade}`, "bold")}  ${standing}`;
    yield `  ${CATEGORIES.map((category) => `${category} ${categoryScore(score, category)}`).join(" · ")}`;
    yield "";
  }

  *cautions(sentences: readonly string[] = []): Iterable<string> {
    const shown = this.isVerbose ? sentences : sentences.slice(0, MOST_CAUTIONS);
    for (const sentence of shown) yield `${this.paint.text("Config:", "yellow")} ${this.paint.sentence(sentence)}`;
    yield* this.#rest(sentences.length - shown.length);
  }

  *noCatalog(): Iterable<string> {
    yield this.paint.text(`${NO_CATALOG.title}.`, "yellow");
    yield this.paint.sentence(NO_CATALOG.advice);
    yield* ["", ...NO_CATALOG.example.split("\n").map((line) => `  ${line}`), ""];
  }

  *#list<Item>(heading: string, items: readonly Item[], toLines: (item: Item) => string[]): Iterable<string> {
    if (items.length === 0) return;
    const shown = this.isVerbose ? items : items.slice(0, MOST_ROWS);
    yield this.paint.text(heading, "bold");
    for (const line of shown.flatMap(toLines)) yield `  ${line}`;
    yield* this.#rest(items.length - shown.length);
    yield "";
  }

  *#rest(count: number): Iterable<string> {
    if (count > 0) yield this.paint.text(`  …and ${thousands(count)} more (--verbose lists all)`, "dim");
  }

  #bar(percent: number, cells?: number): string {
    return this.paint.text(bar(percent, cells), percent >= 90 ? "green" : percent >= 70 ? "yellow" : "red");
  }
}

function place({ filePath, line, column }: Location): string {
  return `${filePath}:${line}:${column}`;
}

function gaps({ missing, untranslated, extra }: LocaleTotal): string {
  return Object.entries({ missing, untranslated, extra })
    .filter(([, count]) => count > 0)
    .map(([kind, count]) => `${thousands(count)} ${kind}`)
    .join(", ");
}
