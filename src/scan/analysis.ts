import type { Survey } from "../catalog/survey.js";
import { isSourcePath, languageNames } from "../languages/source-files.js";
import type { Catalog } from "../model/catalog.js";
import type { Finding } from "../model/finding.js";
import type { KeyUsage } from "../model/key-usage.js";
import { LIMITS, LimitError } from "../model/limits.js";
import type { CatalogReport } from "../model/report.js";
import { counted } from "../text/phrases.js";
import { catalogNotes, countKeys, toCatalogReport } from "./catalog-report.js";
import { type CatalogResult, checkCatalogs } from "./check-catalogs.js";
import type { CodeBaseline } from "./code-layer.js";
import type { ScanContext } from "./context.js";
import { toFinding } from "./findings.js";
import type { Harm } from "./harm.js";
import { judgeHarm } from "./harm.js";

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
  /** Absent where the code was not checked. */
  readonly keyUsage?: KeyUsage;
  /** For the head of a review. Absent where the code was not checked. */
  readonly codeBaseline?: CodeBaseline;
}

type CodeResult = Pick<Analysis, "notes" | "filesScanned" | "catalogs" | "keyUsage" | "codeBaseline"> & {
  readonly findings: readonly Finding[];
};

async function analyzeCode(
  { snapshot, files }: Survey,
  catalogs: readonly Catalog[],
  context: ScanContext,
  base?: CodeBaseline,
): Promise<CodeResult> {
  const { config, policy, loader, options } = context;
  const hasWork = config.remote || (catalogs.length > 0 && files.some(({ path }) => isSourcePath(path)));
  if (options.skip?.code || !hasWork) {
    const notes =
      options.skip?.code && config.remote ? ["Published keys are not checked, since that needs the code."] : [];
    if (!options.skip?.code && catalogs.length > 0) {
      notes.push(`There is no ${languageNames()} code, so the use of keys is not checked.`);
    }
    return { findings: [], notes, filesScanned: 0, catalogs: [] };
  }
  const { checkCode } = await import("./code-layer.js");
  const { problems, notes, filesScanned, remoteCatalog, keyUsage, baseline } = await checkCode(
    {
      snapshot,
      files,
      catalogs,
      config,
      loader,
      options,
    },
    base,
  );
  const findings = problems.flatMap(({ rule, problem }) => toFinding(rule, problem, {}, policy) ?? []);
  return {
    findings,
    notes,
    filesScanned,
    catalogs: remoteCatalog ? [remoteCatalog] : [],
    keyUsage,
    codeBaseline: baseline,
  };
}

/** A few large source files and many empty locales would otherwise make findings without bound. */
function refuseIfTooLarge(catalogs: readonly Catalog[]): void {
  const strings = catalogs.reduce((sum, catalog) => sum + countKeys(catalog) * catalog.targets.size, 0);
  if (strings <= LIMITS.stringsPerRun) return;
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
): Promise<Analysis> {
  const skipsHealth = context.options.skip?.health;
  if (!skipsHealth) refuseIfTooLarge(catalogs);
  const [results, code] = await Promise.all([
    skipsHealth
      ? catalogs.map((catalog): CatalogResult => ({ catalog, source: { findings: [] }, locales: new Map() }))
      : checkCatalogs(survey.snapshot, catalogs, context),
    analyzeCode(survey, catalogs, context, base?.analysis.codeBaseline),
  ]);
  const reports = results.map(toCatalogReport);
  const harm = judgeHarm(results, context.config, code.keyUsage, base && { ...base, harm: base.analysis.harm });
  return {
    survey,
    results,
    catalogs: [...reports, ...code.catalogs],
    parts: [...harm.parts, code.findings],
    harm,
    notes: [...survey.notes, ...(skipsHealth ? [] : catalogNotes(results)), ...harm.notes, ...code.notes],
    filesScanned: reports.reduce((count, { files }) => count + files.length, code.filesScanned),
    keyUsage: code.keyUsage,
    isCodeChecked: code.filesScanned > 0,
    codeBaseline: code.codeBaseline,
  };
}
