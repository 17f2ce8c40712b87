/**
 * An error stays one only where it does harm. The rules see one locale at a time; here their errors are held against
 * the other locales, the code and the team's own standard, and lowered where those excuse them.
 */

import type { Config } from "../config/config.js";
import { unitAt } from "../model/address.js";
import type { Catalog } from "../model/catalog.js";
import { joined, sole } from "../model/collections.js";
import type { Finding } from "../model/finding.js";
import type { KeyUsage } from "../model/key-usage.js";
import { unfold } from "../rules/missing-translations.js";
import { placeholderMismatch } from "../rules/placeholder-mismatch.js";
import { pluralForms } from "../rules/plural-forms.js";
import { faultsBy } from "../rules/rule.js";
import { untranslated } from "../rules/untranslated.js";
import { named, quotedList } from "../rules/wording.js";
import type { CatalogResult } from "./check-catalogs.js";
import { CommonFaults, noteOnCommonFaults, SampleVariables } from "./common-faults.js";
import { findLaggingLocales, isFilledByTool, Lag, noteOnLag } from "./lag.js";
import { RewordedNouns } from "./reworded-nouns.js";

/** What one catalog shows of how its team works. */
interface Habits {
  readonly lag: Lag;
  readonly commonFaults: CommonFaults;
  readonly rewordedNouns: RewordedNouns;
  readonly samples: SampleVariables;
}

/** Why an error does no harm. A finding that is `mistaken` is dropped. */
type Excuse = "extracted" | "lag" | "fallback" | "common" | "noun" | "unused" | "passed" | "unpassed" | "mistaken";

type Findings = readonly Finding[];

/** A list of findings after `excuses`, one for each finding that was judged. */
interface Lowered {
  readonly excuses: readonly (Excuse | undefined)[];
  readonly findings: Findings;
}

export interface Harm {
  /** One list for each catalog's source, and one for each of its locales. */
  readonly parts: readonly Findings[];
  readonly notes: readonly string[];
  readonly habits: ReadonlyMap<Catalog, Habits>;
  /** By the rules' own list. A head that lowers the same errors takes the base's list, so that the two stay one object. */
  readonly lowered: ReadonlyMap<Findings, Lowered>;
}

/** The base of a review. Its habits judge the head, so that a change cannot lower the standard that it is held to. */
export interface HarmBaseline {
  readonly harm: Harm;
  /** The base catalog that each head catalog continues, if any. */
  readonly predecessors: ReadonlyMap<Catalog, Catalog>;
}

function learnHabits(result: CatalogResult | undefined, laggingLocales: ReadonlySet<string>): Habits {
  return {
    lag: new Lag(result, laggingLocales),
    commonFaults: new CommonFaults(result),
    rewordedNouns: new RewordedNouns(result),
    samples: new SampleVariables(result),
  };
}

/** The variables that a translation has and its source lacks. */
function addedVariables(finding: Finding): string[] {
  return faultsBy(placeholderMismatch, finding).flatMap(({ kind, name }) => (kind === "adds" ? name : []));
}

function usesPassedVariables(finding: Finding, usage: KeyUsage): boolean {
  const added = addedVariables(finding);
  const isRetyped = faultsBy(placeholderMismatch, finding).some(({ kind }) => kind === "retypes" || kind === "selects");
  const passed = added.length > 0 && !isRetyped ? usage.passedByEveryCall(finding) : undefined;
  return passed !== undefined && added.every((name) => passed.has(name));
}

/** The calls pass values, but none that the translation leaves out. So it is the source that is wrong. */
function dropsOnlyUnpassed(finding: Finding, usage: KeyUsage): boolean {
  const faults = faultsBy(placeholderMismatch, finding);
  if (faults.length === 0 || !faults.every(({ kind }) => kind === "drops")) return false;
  return !!usage.passedByEveryCall(finding)?.size && faults.every(({ name }) => !usage.mayBePassed(finding, name));
}

/** What the findings of one catalog are held against. */
interface Setting extends Habits {
  /** The config leaves it to the project's habits when translations are due. */
  readonly isAuto: boolean;
  readonly usage: KeyUsage | undefined;
  /** In the head of a review, the base's catalog, if a build tool fills it. */
  readonly extractedBefore: Catalog | undefined;
}

function excuseGap(gap: Finding, { lag, extractedBefore }: Setting): Excuse | undefined {
  // The author only wrote the code; the tool put its text into the catalog, where nobody has seen it yet.
  if (extractedBefore && !unitAt(extractedBefore.source, extractedBefore, gap)) return "extracted";
  return gap.severity === "error" && lag.expects(gap) ? "lag" : undefined;
}

/** A key such as `shared_with_other`, which code asks for by that very name, needs no other form. */
function isNoPlural(finding: Finding, usage: KeyUsage | undefined): boolean {
  return finding.rule === pluralForms.id && usage?.isCalledByForm(finding) === true;
}

function excuseByCode(finding: Finding, usage: KeyUsage): Excuse | undefined {
  if (finding.key === undefined) return undefined;
  if (finding.rule === untranslated.id && usage.fallsBackOnEmpty(finding)) return "fallback";
  if (usage.isUnused(finding)) return "unused";
  if (usesPassedVariables(finding, usage)) return "passed";
  return dropsOnlyUnpassed(finding, usage) ? "unpassed" : undefined;
}

function excuseByHabit(finding: Finding, { commonFaults, rewordedNouns }: Habits): Excuse | undefined {
  if (commonFaults.has(finding)) return "common";
  return rewordedNouns.has(finding) ? "noun" : undefined;
}

function findExcuse(finding: Finding, setting: Setting): Excuse | undefined {
  const { isAuto, usage } = setting;
  if (finding.isConfigured) return undefined;
  const excuse = finding.isLag && isAuto ? excuseGap(finding, setting) : undefined;
  if (excuse || finding.severity !== "error") return excuse;
  return (usage && excuseByCode(finding, usage)) ?? excuseByHabit(finding, setting);
}

/** Whether one excuse, or none, serves for all the keys of a run. */
function isJudgedAlike(finding: Finding, setting: Setting): boolean {
  const { isAuto, lag, extractedBefore } = setting;
  const isSettled = finding.severity !== "error" || (isAuto && lag.isFarBehind(finding.locale));
  if (!finding.run || finding.isConfigured || (isSettled && !extractedBefore)) return true;
  const excuse = sole(unfold([finding]).map((own) => findExcuse(own, setting) ?? "none"));
  // The code's excuse is added to each key's own message.
  return excuse !== undefined && excuse !== "unused";
}

function withMixedRunsUnfolded(findings: Findings, setting: Setting): Findings {
  const mixed = new Set(findings.filter((finding) => !isJudgedAlike(finding, setting)));
  return mixed.size === 0
    ? findings
    : findings.flatMap((finding) => (mixed.has(finding) ? unfold([finding]) : finding));
}

const WHY_UNSEEN = {
  unused: "No code uses the key, so no user sees this yet.",
  unpassed: "The code passes no such value, so the source cannot show it either.",
};

function lower(finding: Finding, excuse: Excuse | undefined): Finding {
  if (excuse === undefined || excuse === "mistaken") return finding;
  if (excuse === "extracted") return { ...finding, severity: "info" };
  if (excuse === "lag" || excuse === "fallback" || excuse === "common") return { ...finding, severity: "warning" };
  if (excuse === "noun") {
    const help =
      "The project's translations often do without this noun. Put it back if the text is unclear without it.";
    return { ...finding, severity: "warning", help };
  }
  if (excuse === "unused" || excuse === "unpassed") {
    const message = `${finding.message.replace(/\.$/, "")}. ${WHY_UNSEEN[excuse]}`;
    return { ...finding, severity: "warning", message, isExcusedByCode: true };
  }
  const added = addedVariables(finding);
  const isWhole = added.length === finding.faults.length;
  const uses = `${named({ key: finding.key ?? "", context: finding.context })} uses ${quotedList(added)}`;
  const message = isWhole
    ? `${uses}, which the source does not show. The code passes it, so the text works.`
    : `${uses} in place of a variable that the source shows. The code passes it, so the text works, but it may say something else.`;
  return { ...finding, severity: isWhole ? "info" : "warning", message, isExcusedByCode: true };
}

export function judgeHarm(
  results: readonly CatalogResult[],
  config: Config,
  usage: KeyUsage | undefined,
  base?: HarmBaseline,
): Harm {
  const habits = new Map<Catalog, Habits>();
  const lowered = new Map<Findings, Lowered>();
  const lagging = new Set<string | undefined>();
  const common: Findings[] = [];

  function judge(found: Findings, setting: Setting): Findings {
    const findings = withMixedRunsUnfolded(found, setting);
    const excuses = findings.map((finding) =>
      isNoPlural(finding, usage) || setting.samples.has(finding) ? "mistaken" : findExcuse(finding, setting),
    );
    if (!excuses.some(Boolean)) return findings;
    if (excuses.includes("lag")) lagging.add(findings[0]?.locale);
    if (excuses.includes("common")) common.push(findings.filter((_, index) => excuses[index] === "common"));
    const earlier = base?.harm.lowered.get(found);
    const judged =
      earlier?.excuses.length === excuses.length && earlier.excuses.every((excuse, index) => excuse === excuses[index])
        ? earlier.findings
        : findings.map((it, index) => lower(it, excuses[index])).filter((_, index) => excuses[index] !== "mistaken");
    lowered.set(found, { excuses, findings: judged });
    return judged;
  }

  const laggingLocales = findLaggingLocales(results);
  const parts = results.flatMap((result) => {
    const { catalog, source, locales } = result;
    const predecessor = base?.predecessors.get(catalog);
    const own =
      (predecessor && base?.harm.habits.get(predecessor)) ?? learnHabits(base ? undefined : result, laggingLocales);
    habits.set(catalog, own);
    const extractedBefore = isFilledByTool(catalog) ? predecessor : undefined;
    const setting = { ...own, usage, extractedBefore, isAuto: config.translations === "auto" };
    return [source, ...locales.values()].map(({ findings }) => judge(findings, setting));
  });
  return { parts, habits, lowered, notes: [...noteOnLag(lagging), ...noteOnCommonFaults(joined(common))] };
}
