import type { Survey } from "../catalog/survey.js";
import type { Catalog } from "../model/catalog.js";
import type { Finding } from "../model/finding.js";
import type { KeyUsage } from "../model/key-usage.js";
import { LIMITS, LimitError } from "../model/limits.js";
import type { CatalogReport } from "../model/report.js";
import { counted } from "../text/phrases.js";
import { catalogNotes, toCatalogReport } from "./catalog-report.js";
import { type CatalogResult, checkCatalogs, countStrings, unchecked } from "./check-catalogs.js";
import { analyzeCode } from "./code-analysis.js";
import type { CodeBaseline } from "./code-layer.js";
import type { ScanContext } from "./context.js";
import { Failures } from "./failures.js";
import { type Harm, judgeHarm } from "./harm.js";

/** Everything found in one tree. */
export interface Analysis {
  readonly survey: Survey;
  readonly results: readonly CatalogResult[];
  readonly catalogs: readonly CatalogReport[];
  /** The findings, in lists that are the very same objects on both sides wherever a change cannot affect them. */
  readonly parts: readonly (readonly Finding[])[];
  readonly notes: readonly string[];
  readonly filesScanned: number;
  readonly isCodeChecked: boolean;
  readonly harm: Harm;
  readonly failures: Failures;
  /** Absent where the code was not checked. */
  readonly keyUsage?: KeyUsage;
  /** For the head of a review. Absent where the code was not checked. */
  readonly codeBaseline?: CodeBaseline;
}

/** A few large source files and many empty locales would otherwise make findings without bound. */
function refuseIfTooLarge(catalogs: readonly Catalog[]): void {
  if (countStrings(catalogs) <= LIMITS.stringsPerRun) return;
  const limit = counted(LIMITS.stringsPerRun, "string");
  throw new LimitError(
    `The project is over the limit of ${limit} (keys times locales). Leave some out with \`ignore\` in \`.i18n-doctor.yml\`.`,
  );
}

/** What the head of a review is given of its base, so that both are judged alike. */
export interface Baseline {
  readonly analysis: Analysis;
  /** The base catalog that each head catalog continues, if any. */
  readonly predecessors: ReadonlyMap<Catalog, Catalog>;
}

export async function analyze(
  survey: Survey,
  catalogs: readonly Catalog[],
  context: ScanContext,
  base?: Baseline,
  failures = new Failures(context.loader),
): Promise<Analysis> {
  const skipsHealth = context.options.skip?.health;
  if (!skipsHealth) refuseIfTooLarge(catalogs);
  const [results, code] = await Promise.all([
    skipsHealth ? catalogs.map(unchecked) : checkCatalogs(survey.snapshot, catalogs, context, failures),
    analyzeCode(survey, catalogs, context, failures, base?.analysis.codeBaseline),
  ]);
  const reports = results.map(toCatalogReport);
  const harm = judgeHarm(results, context.config, code.keyUsage, base && { ...base, harm: base.analysis.harm });
  return {
    survey,
    results,
    catalogs: [...reports, ...code.catalogs],
    parts: [...harm.parts, code.findings],
    harm,
    failures,
    notes: [
      ...failures.notes,
      ...survey.notes,
      ...(skipsHealth ? [] : catalogNotes(results)),
      ...harm.notes,
      ...code.notes,
    ],
    filesScanned: reports.reduce((count, { files }) => count + files.length, code.filesScanned),
    keyUsage: code.keyUsage,
    isCodeChecked: code.filesScanned > 0 && code.keyUsage !== undefined,
    codeBaseline: code.codeBaseline,
  };
}
