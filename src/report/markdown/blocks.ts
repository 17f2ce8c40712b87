/** Markdown blocks: tables, lists and folded sections. A parameter is Markdown already, unless its comment says not. */

import type { Severity } from "../../model/finding.js";
import { thousands } from "../../text/phrases.js";
import type { Location } from "../../text/position.js";
import type { Links } from "../links.js";
import { NO_CATALOG } from "../wording.js";
import { cell, fenced, place, prose } from "./escape.js";

/** GitHub refuses a comment or a summary over 65,535 bytes. The rest is room for the App's marker. */
const MOST_BYTES = 65_000;

export const ICONS: Readonly<Record<Severity, string>> = { error: "❌", warning: "⚠️", info: "ℹ️" };

/** Joins blocks with empty lines, leaving out those that are absent. */
export function blocks(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join("\n\n");
}

/** The first `most` items, and a line that counts the rest. A heading that ends in `:` is aligned to the right. */
export function table<Item>(
  headings: readonly string[],
  items: readonly Item[],
  toCells: (item: Item) => readonly (string | number)[],
  most = Number.POSITIVE_INFINITY,
): string {
  const rows = [
    headings.map((heading) => heading.replace(/:$/, "")),
    headings.map((heading) => (heading.endsWith(":") ? "--:" : "---")),
    ...items.slice(0, most).map(toCells),
  ];
  const shown = rows.length > 2 && rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
  return blocks(shown, andMore(items.length - most));
}

/** `sentences` are plain. */
export function bullets(sentences: readonly string[], most: number): string {
  const shown = sentences.slice(0, most).map((sentence) => `- ${prose(sentence)}`);
  return blocks(shown.join("\n"), andMore(sentences.length - most));
}

export function details(summary: string, body: string): string {
  return body && `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}

type Row = Location & { readonly severity: Severity; readonly rule: string; readonly message: string };

export function findingsTable(rows: readonly Row[], links: Links, most: number): string {
  const toCells = (row: Row) => [
    ICONS[row.severity],
    place(row, links),
    `${cell(row.message)}<br><sub>${cell(row.rule)}</sub>`,
  ];
  return table(["", "Where", "What"], rows, toCells, most);
}

export function noCatalogAdvice(): string {
  return blocks(prose(NO_CATALOG.advice), fenced(NO_CATALOG.example, "yaml"));
}

/** Renders with ever fewer rows until the result fits GitHub's limit, so that nothing is cut off midway. */
export function withinLimit(most: number, render: (most: number) => string): string {
  const markdown = render(most);
  if (most === 0 || Buffer.byteLength(markdown) <= MOST_BYTES) return markdown;
  return withinLimit(Math.floor(most * 0.7), render);
}

function andMore(count: number): string | false {
  return count > 0 && `…and ${thousands(count)} more.`;
}
