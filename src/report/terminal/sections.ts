/** The parts of a terminal report. Each is a list of lines, and none where there is nothing to show. */

import { coverageByLocale, type LocaleTotal } from "../../model/coverage.js";
import type { Severity } from "../../model/finding.js";
import { CATEGORIES } from "../../model/finding.js";
import type { CatalogReport, Remark, Score } from "../../model/report.js";
import { counted, thousands } from "../../text/phrases.js";
import { bar, categoryScore } from "../figures.js";
import { groupByRule, tally } from "../groups.js";
import { NO_CATALOG } from "../wording.js";
import type { Painter, Style } from "./paint.js";

const MOST_FINDINGS_PER_RULE = 5;
const MOST_ROWS = 12;
const STYLES: Readonly<Record<Severity, Style>> = { error: "red", warning: "yellow", info: "blue" };
const MARKS: Readonly<Record<Severity, string>> = { error: "✖", warning: "▲", info: "●" };

type Row = Omit<Remark, "count">;

export class Sections {
  constructor(
    private readonly paint: Painter,
    private readonly isVerbose: boolean,
  ) {}

  *findings(rows: readonly Row[]): Iterable<string> {
    const { paint } = this;
    for (const { rule, severity, items } of groupByRule(rows)) {
      yield `${paint.text(`${MARKS[severity]} ${rule}`, STYLES[severity])}  ${paint.text(tally(items), "dim")}`;
      const shown = this.isVerbose ? items : items.slice(0, MOST_FINDINGS_PER_RULE);
      for (const [index, { filePath, line, column, message, help, repairedText }] of shown.entries()) {
        yield `  ${paint.text(`${filePath}:${line}:${column}`, "bold")}  ${paint.sentence(message)}`;
        if (repairedText !== undefined) yield `    Repaired text: ${paint.text(repairedText, "green")}`;
        // Findings in a row that share their help have it once, after the last.
        if (help !== shown[index + 1]?.help) yield paint.text(`    → ${help}`, "dim");
      }
      yield* this.#rest(items.length - shown.length);
      yield "";
    }
  }

  catalogs(catalogs: readonly CatalogReport[]): Iterable<string> {
    return this.#list("Catalogs", catalogs, ({ pattern, syntax, evidence, sourceLocale, keys, locales }) => {
      const facts = `${counted(keys, "key")}, from ${sourceLocale} into ${counted(locales.length, "locale")}`;
      return `${this.paint.text(pattern)}  ${this.paint.text(facts, "dim")}\n    ${this.paint.sentence(`Read as ${syntax}, because ${evidence.reason}.`)}`;
    });
  }

  coverage(catalogs: readonly CatalogReport[]): Iterable<string> {
    const locales = coverageByLocale(catalogs);
    const width = locales.reduce((widest, { locale }) => Math.max(widest, locale.length), 0);
    return this.#list("Coverage, worst first", locales, (total) => {
      const { locale, coverage } = total;
      const figure = `${this.paint.text(locale.padEnd(width))}  ${this.#bar(coverage)} ${`${coverage}%`.padStart(5)}`;
      return gaps(total) ? `${figure}  ${this.paint.text(gaps(total), "dim")}` : figure;
    });
  }

  sentences(heading: string, sentences: readonly string[]): Iterable<string> {
    return this.#list(heading, sentences, (sentence) => `- ${this.paint.sentence(sentence)}`);
  }

  *score(score: Score): Iterable<string> {
    const { total, grade, passed, passThreshold } = score;
    const standing = this.paint.text(`${passed ? "meets" : "under"} the threshold of ${passThreshold}`, "dim");
    yield `Score  ${this.#bar(total)}  ${this.paint.text(`${total}/100 ${grade}`, "bold")}  ${standing}`;
    yield `       ${CATEGORIES.map((category) => `${category} ${categoryScore(score, category)}`).join(" · ")}`;
    yield "";
  }

  *noCatalog(): Iterable<string> {
    yield this.paint.text(`${NO_CATALOG.title}.`, "yellow");
    yield this.paint.sentence(NO_CATALOG.advice);
    yield* ["", ...NO_CATALOG.example.split("\n").map((line) => `  ${line}`), ""];
  }

  *#list<Item>(heading: string, items: readonly Item[], toLine: (item: Item) => string): Iterable<string> {
    if (items.length === 0) return;
    const shown = this.isVerbose ? items : items.slice(0, MOST_ROWS);
    yield this.paint.text(heading, "bold");
    for (const item of shown) yield `  ${toLine(item)}`;
    yield* this.#rest(items.length - shown.length);
    yield "";
  }

  *#rest(count: number): Iterable<string> {
    if (count > 0) yield this.paint.text(`  …and ${thousands(count)} more (--verbose lists all)`, "dim");
  }

  #bar(percent: number): string {
    return this.paint.text(bar(percent), percent >= 90 ? "green" : percent >= 70 ? "yellow" : "red");
  }
}

function gaps({ missing, untranslated, extra }: LocaleTotal): string {
  return Object.entries({ missing, untranslated, extra })
    .filter(([, count]) => count > 0)
    .map(([kind, count]) => `${thousands(count)} ${kind}`)
    .join(", ");
}
