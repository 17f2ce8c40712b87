import { extname } from "node:path";
import type { Finding } from "../model/finding.js";
import type { Review, Scan } from "../model/report.js";
import type { Snapshot } from "../model/snapshot.js";
import type { Output, ReportContext, ReviewHealth } from "../report/context.js";
import { listed } from "../text/phrases.js";
import { quote } from "../text/quote.js";
import type { Flags } from "./arguments.js";
import { UsageError } from "./usage-error.js";

type ScanRenderer = (scan: Scan, context: ReportContext) => Output;
type ReviewRenderer = (
  review: Review,
  context: ReportContext,
  sides: () => Promise<ReviewHealth>,
) => Output | Promise<Output>;

/** Each format imports its code when it is chosen. */
type Formats<Renderer> = Readonly<Record<string, () => Promise<Renderer>>>;

export const DEFAULT_FORMAT = "eslint";
const FORMAT_BY_EXTENSION: Readonly<Record<string, string>> = {
  ".html": "html",
  ".json": "json",
  ".md": "markdown",
  ".sarif": "sarif",
  ".svg": "badge",
};

/** Without `--format`, the name of the output file says which is meant. */
export function chooseFormat({ format, output = "" }: Flags): string {
  return format ?? FORMAT_BY_EXTENSION[extname(output).toLowerCase()] ?? DEFAULT_FORMAT;
}

export const SCAN_FORMATS: Formats<ScanRenderer> = {
  eslint: async () => (await import("../report/terminal/documents.js")).scanAsText,
  json: async () => (await import("../report/json.js")).scanAsJson,
  markdown: async () => (await import("../report/markdown/documents.js")).scanAsMarkdown,
  sarif: async () => (await import("../report/sarif.js")).scanAsSarif,
  github: async () => (await import("../report/workflow-commands.js")).scanAsWorkflowCommands,
  html: async () => (await import("../report/html/page.js")).scanAsHtml,
  badge: async () => (await import("../report/badge.js")).scanAsBadge,
};

export const REVIEW_FORMATS: Formats<ReviewRenderer> = {
  eslint: async () => (await import("../report/terminal/documents.js")).reviewAsText,
  json: async () => {
    const { reviewAsJson } = await import("../report/json.js");
    return async (review, _context, sides) => reviewAsJson(review, await sides());
  },
  markdown: async () => (await import("../report/markdown/documents.js")).reviewAsMarkdown,
  sarif: async () => (await import("../report/sarif.js")).reviewAsSarif,
  github: async () => (await import("../report/workflow-commands.js")).reviewAsWorkflowCommands,
};

/** Only SARIF shows where a finding ends, so no other format pays for reading the files again. */
export async function endColumnsFor(format: string | undefined, snapshot: Snapshot, findings: readonly Finding[]) {
  return format === "sarif" ? (await import("./end-columns.js")).findEndColumns(snapshot, findings) : undefined;
}

export function loadFormat<Renderer>(formats: Formats<Renderer>, name: string): Promise<Renderer> {
  const load = Object.hasOwn(formats, name) ? formats[name] : undefined;
  if (load) return load();
  const names = Object.keys(formats);
  throw new UsageError(`This command has no format ${quote(name)}. It has ${listed(names, names.length)}.`);
}
