/** `--format sarif`: SARIF 2.1.0, for code scanning. */

import { createHash } from "node:crypto";
import type { Finding } from "../model/finding.js";
import type { Review, Scan } from "../model/report.js";
import { RULES } from "../rules/index.js";
import { counted, thousands } from "../text/phrases.js";
import { encodePath } from "../text/url.js";
import type { ReportContext } from "./context.js";
import { mostUrgentFirst } from "./groups.js";
import { jsonLines, toJson } from "./json.js";
import { plain } from "./sentence.js";
import { NO_CATALOG } from "./wording.js";

const SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
/** GitHub refuses a run with more. */
const MOST_RESULTS = 25_000;
const LEVELS = { error: "error", warning: "warning", info: "note" } as const;

export function scanAsSarif({ diagnostics, notes, catalogs }: Scan, context: ReportContext): Iterable<string> {
  return sarifLog(diagnostics, catalogs.length > 0 ? notes : [`${NO_CATALOG.title}.`, ...notes], context);
}

export function reviewAsSarif({ introduced, notes }: Review, context: ReportContext): Iterable<string> {
  return sarifLog(introduced, notes, context);
}

function* sarifLog(findings: readonly Finding[], notes: readonly string[], context: ReportContext): Iterable<string> {
  const shown = mostUrgentFirst(findings).slice(0, context.verbose ? undefined : MOST_RESULTS);
  const leftOut = findings.length - shown.length;
  const cut = `Left out, past the ${thousands(MOST_RESULTS)} that GitHub takes: ${counted(leftOut, "finding")}. \`--verbose\` keeps all.`;
  const notifications = (leftOut > 0 ? [cut, ...notes] : notes).map((note) => ({
    level: "note",
    message: message(note),
  }));
  const fields = {
    tool: { driver: { name: "i18n-doctor", version: context.version, rules: ruleDescriptors() } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
    columnKind: "utf16CodeUnits",
  };
  const fingerprint = fingerprinter();
  yield `{"$schema":"${SCHEMA}","version":"2.1.0","runs":[${toJson(fields).slice(0, -1)},\n  "results":`;
  yield* jsonLines(shown, (finding) => result(finding, fingerprint(finding), context.prefix));
  yield "}]}\n";
}

function ruleDescriptors(): object[] {
  return RULES.map(({ id, category, severity, help }) => ({
    id,
    shortDescription: { text: `${category}: ${id}` },
    fullDescription: message(help),
    help: message(help),
    defaultConfiguration: { level: LEVELS[severity] },
    properties: { tags: ["i18n", category] },
  }));
}

function result(finding: Finding, fingerprint: string, prefix: string): object {
  const { rule, severity, filePath, line, column, locale, namespace, key, context } = finding;
  const artifactLocation = { uri: encodePath(prefix + filePath), uriBaseId: "%SRCROOT%" };
  return {
    ruleId: rule,
    level: LEVELS[severity],
    message: message(`${finding.message} ${finding.help}`),
    locations: [{ physicalLocation: { artifactLocation, region: { startLine: line, startColumn: column } } }],
    partialFingerprints: { "i18nDoctor/v1": fingerprint },
    properties: { locale, namespace, key, context },
  };
}

/** In a SARIF message, braces mark arguments and square brackets mark links. */
function message(sentence: string): { text: string } {
  const text = plain(sentence).replace(/[{}]/g, "$&$&");
  return { text: text.replace(/[\\[\]]/g, "\\$&") };
}

/** A fingerprint leaves out the line, so that it survives edits above it. Findings with equal ones are numbered. */
function fingerprinter(): (finding: Finding) => string {
  const seen = new Map<string, number>();
  return ({ rule, catalog, namespace, locale, key, context, detail }) => {
    const identity = JSON.stringify([rule, catalog, namespace, locale, key, context, detail]);
    const hash = createHash("sha256").update(identity).digest("hex").slice(0, 32);
    const occurrence = (seen.get(hash) ?? 0) + 1;
    seen.set(hash, occurrence);
    return `${hash}:${occurrence}`;
  };
}
