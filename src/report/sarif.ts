/** `--format sarif`: SARIF 2.1.0, for code scanning. */

import { createHash } from "node:crypto";
import { groupBy } from "../model/collections.js";
import type { Finding } from "../model/finding.js";
import type { Review, Scan } from "../model/report.js";
import { RULES } from "../rules/index.js";
import { missingTranslations } from "../rules/missing-translations.js";
import { counted, listed, thousands } from "../text/phrases.js";
import { quote } from "../text/quote.js";
import { encodePath } from "../text/url.js";
import type { ReportContext } from "./context.js";
import { mostUrgentFirst } from "./groups.js";
import { jsonLines, toJson } from "./json.js";
import { plain } from "./sentence.js";
import { NO_CATALOG } from "./wording.js";

const SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
/** GitHub refuses a run with more. */
const MOST_RESULTS = 25_000;
const MOST_LISTED_LOCALES = 20;
const LEVELS = { error: "error", warning: "warning", info: "note" } as const;

export function scanAsSarif({ diagnostics, notes, catalogs }: Scan, context: ReportContext): Iterable<string> {
  return sarifLog(diagnostics, catalogs.length > 0 ? notes : [`${NO_CATALOG.title}.`, ...notes], context);
}

export function reviewAsSarif({ introduced, notes }: Review, context: ReportContext): Iterable<string> {
  return sarifLog(introduced, notes, context);
}

function* sarifLog(findings: readonly Finding[], notes: readonly string[], context: ReportContext): Iterable<string> {
  const shown = groupIntoResults(mostUrgentFirst(findings)).slice(0, context.verbose ? undefined : MOST_RESULTS);
  const leftOut = shown.reduce((count, group) => count - group.length, findings.length);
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
  yield* jsonLines(shown, (group) => result(group, fingerprint, context));
  yield "}]}\n";
}

/** The findings that make one result. */
type Group = [Finding, ...Finding[]];

/** A key that several locales lack is one result, because code scanning cannot tell results on one line apart. */
function groupIntoResults(findings: readonly Finding[]): Group[] {
  const groups = groupBy(findings, (finding) => {
    if (finding.rule !== missingTranslations.id || finding.locale === undefined) return finding;
    const { severity, filePath, line, column, catalog, namespace, key, context } = finding;
    return JSON.stringify([severity, filePath, line, column, catalog, namespace, key, context]);
  });
  return [...groups.values()] as Group[];
}

/** One finding that speaks for a group. It has no locale, so that its fingerprint lasts while translations arrive. */
function merged([first, ...others]: Group, locales: readonly string[]): Finding {
  if (others.length === 0) return first;
  const names = listed(
    locales.map((locale) => quote(locale)),
    MOST_LISTED_LOCALES,
  );
  const text = `${quote(first.key ?? "")} is missing in ${counted(locales.length, "locale")}: ${names}.`;
  return { ...first, locale: undefined, message: text };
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

function result(
  group: Group,
  fingerprint: (finding: Finding) => string,
  { prefix, endColumns }: ReportContext,
): object {
  const locales = group.flatMap(({ locale }) => locale ?? []);
  const finding = merged(group, locales);
  const { rule, severity, filePath, line, column, locale, namespace, key, context } = finding;
  const artifactLocation = { uri: encodePath(prefix + filePath), uriBaseId: "%SRCROOT%" };
  const region = {
    startLine: line,
    startColumn: column,
    endLine: line,
    endColumn: endColumns?.get(group[0]) ?? column,
  };
  return {
    ruleId: rule,
    level: LEVELS[severity],
    message: message(`${finding.message} ${finding.help}`),
    locations: [{ physicalLocation: { artifactLocation, region } }],
    partialFingerprints: { "i18nDoctor/v1": fingerprint(finding) },
    properties: { locale, locales: group.length > 1 ? locales : undefined, namespace, key, context },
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
