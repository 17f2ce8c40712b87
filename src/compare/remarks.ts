import { unitAt } from "../model/address.js";
import { locate } from "../model/catalog.js";
import type { Finding } from "../model/finding.js";
import type { Remark } from "../model/report.js";
import { groupMessage, summaryFor } from "../rules/group-message.js";
import { missingTranslations } from "../rules/missing-translations.js";
import { staleTranslation } from "../rules/stale-translation.js";
import { untranslated } from "../rules/untranslated.js";
import { bySeverity } from "../scan/findings.js";
import type { Location } from "../text/position.js";
import { Anchors } from "./anchors.js";
import type { Changes } from "./catalog-change.js";

interface Group {
  readonly at: Location;
  readonly isAwaiting: boolean;
  readonly findings: [Finding, ...Finding[]];
}

const LATER_HINT = "If translations arrive after the merge, set `translations: later`.";

/** Where a finding is no more than a new source key that the translators have yet to see: on that key. */
function newKeyAt(finding: Finding, changes: Changes): Location | undefined {
  const isAbsence = finding.rule === missingTranslations.id || finding.rule === untranslated.id;
  const change = changes.get(finding.catalog ?? "");
  if (!change || !isAbsence || finding.locale === undefined) return undefined;
  const source = unitAt(change.head.source, change.head, finding);
  return source && change.added.has(source) ? locate(source, source.entry) : undefined;
}

/** That a translation is stale is not worth a second remark where the change has also broken it. */
function worthRemarking(introduced: readonly Finding[]): Finding[] {
  const idOf = ({ catalog, locale, namespace, key, context }: Finding): string =>
    [catalog, locale, namespace, key, context].join("\0");
  const isStale = ({ rule, severity }: Finding): boolean => rule === staleTranslation.id && severity === "info";
  const broken = new Set(introduced.filter(({ severity }) => severity === "error").map(idOf));
  return introduced.filter((finding) => !(isStale(finding) && broken.has(idOf(finding))));
}

/** Findings at one place make one remark if they say the same. */
function groupId(finding: Finding, at: Location): string {
  const { rule, severity, key, locale } = finding;
  const isMergeable = summaryFor(finding) !== undefined && locale !== undefined;
  const subject = isMergeable ? "" : `${key}\0${locale === undefined ? finding.message : finding.detail}`;
  return `${at.filePath}\0${at.line}\0${at.column}\0${rule}\0${severity}\0${subject}`;
}

function toRemark({ at: { filePath, line, column }, isAwaiting, findings }: Group, suggestsLater: boolean): Remark {
  const [{ rule, severity, help }] = findings;
  const message = groupMessage(findings);
  // A finding that stands on the source's line for want of a translation has no line of its own to mend.
  const affected = findings
    .filter((it) => it.rule !== missingTranslations.id && (it.filePath !== filePath || it.line !== line))
    .map((it) => ({ filePath: it.filePath, line: it.line, column: it.column }));
  const remark = {
    filePath,
    line,
    column,
    rule,
    severity,
    message,
    help: suggestsLater ? `${help} ${LATER_HINT}` : help,
    count: findings.length,
    locales: [...new Set(findings.flatMap(({ locale }) => locale ?? []))],
    ...(affected.length === findings.length && { affected }),
  };
  return isAwaiting ? { ...remark, isAwaiting } : remark;
}

/** The findings by the line that caused them, and under `translations: later` the new keys that await translation. */
export function groupIntoRemarks(
  introduced: readonly Finding[],
  changes: Changes,
  isLater: boolean,
): { remarks: Remark[]; awaiting: string[] } {
  const anchors = new Anchors(changes);
  const groups = new Map<string, Group>();
  const awaiting = new Set<string>();
  for (const finding of worthRemarking(introduced)) {
    const awaited = isLater && finding.severity !== "error" ? newKeyAt(finding, changes) : undefined;
    if (awaited) awaiting.add(finding.key as string);
    const at = awaited ?? anchors.find(finding);
    const id = groupId(finding, at);
    const group = groups.get(id);
    if (group) group.findings.push(finding);
    else groups.set(id, { at, isAwaiting: awaited !== undefined, findings: [finding] });
  }
  const blocksNewKey = (first: Finding): boolean =>
    !isLater && first.severity === "error" && newKeyAt(first, changes) !== undefined;
  const remarks = [...groups.values()].map((group) => toRemark(group, blocksNewKey(group.findings[0])));
  return { remarks: bySeverity(remarks), awaiting: [...awaiting] };
}
