/** `explain`: what the manual says of the rules, from its Markdown. */

import type { RuleInfo } from "../../model/finding.js";
import type { ReportContext } from "../context.js";
import { Painter } from "./paint.js";
import { fitted } from "./wrap.js";

type Terminal = Pick<ReportContext, "colour" | "width">;

export function rulesAsText(rules: readonly RuleInfo[], manual: string, { colour, width }: Terminal): Iterable<string> {
  const paint = new Painter(colour);
  const longest = Math.max(...rules.map(({ id }) => id.length));
  const lines = rules.map(
    (rule) => `  ${paint.text(rule.id.padEnd(longest), "bold")}  ${paint.sentence(summary(rule, manual))}`,
  );
  return fitted(
    [paint.text("Rules", "bold"), ...lines, "", paint.sentence("`i18n-doctor explain <rule>` says more.")],
    width,
  );
}

export function ruleAsText(rule: RuleInfo, manual: string, { colour, width }: Terminal): Iterable<string> {
  const paint = new Painter(colour);
  const section = manual.split(/^## /m).find((part) => part.startsWith(`${rule.id}\n`)) ?? "";
  // Code is at the odd indices.
  const parts = section.slice(rule.id.length).split(/^```.*$/m);
  const blocks = parts.flatMap((part, index) =>
    index % 2 === 0 ? proseBlocks(part, paint) : [codeLines(part, paint)],
  );
  const heading = `${paint.text(rule.id, "bold")}  ${paint.text(`${rule.category}, ${rule.severity} by default`, "dim")}`;
  const all = [[heading, paint.sentence(`${summary(rule, manual)}.`)], ...blocks, [paint.sentence(`→ ${rule.help}`)]];
  return fitted(all.flatMap((lines) => ["", ...lines]).slice(1), width);
}

/** The last cell of the rule's row in the table of all rules. */
function summary({ id }: RuleInfo, manual: string): string {
  const row = manual.split("\n").find((line) => line.startsWith(`| [\`${id}\`]`));
  return withoutLinks(cells(row ?? "").at(-1) ?? "");
}

function codeLines(code: string, paint: Painter): string[] {
  const lines = code.split("\n").slice(1, -1);
  return lines.map((line) => `  ${paint.text(line, "cyan")}`);
}

function proseBlocks(markdown: string, paint: Painter): string[][] {
  const blocks = withoutLinks(markdown)
    .split("\n\n")
    .map((block) => block.trim());
  return blocks.filter(Boolean).map((block) => {
    const items = block.startsWith("|") ? tableAsList(block) : block.split(/\n(?=- )/);
    return items.map((item) => paint.sentence(item.replace(/\n */g, " ")));
  });
}

/** A table of sentences is wider than a terminal, so each row becomes an item. */
function tableAsList(table: string): string[] {
  const [headings = [], , ...rows] = table.split("\n").map(cells);
  return [`${headings.join(" → ")}:`, ...rows.map((row) => `- ${row.join(" → ")}`)];
}

function cells(row: string): string[] {
  return row
    .split(/(?<!\\)\|/)
    .slice(1, -1)
    .map((cell) => cell.trim().replaceAll("\\|", "|"));
}

function withoutLinks(markdown: string): string {
  return markdown.replace(/\[([^\]]+)\]\([\w./#:-]+\)/g, "$1");
}
