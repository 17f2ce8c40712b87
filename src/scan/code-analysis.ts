/** Decides whether the code is checked. The layer that checks it is loaded only then. */

import type { Survey } from "../catalog/survey.js";
import type { Config } from "../config/config.js";
import { isSourcePath, languageNames } from "../languages/source-files.js";
import type { Catalog } from "../model/catalog.js";
import type { Finding } from "../model/finding.js";
import type { KeyUsage } from "../model/key-usage.js";
import type { CatalogReport } from "../model/report.js";
import type { CodeBaseline } from "./code-layer.js";
import type { ScanContext } from "./context.js";
import type { Failures } from "./failures.js";
import { toFinding } from "./findings.js";
import type { Skips } from "./options.js";

export interface CodeAnalysis {
  readonly findings: readonly Finding[];
  readonly notes: readonly string[];
  readonly filesScanned: number;
  /** That of the published keys, if they were checked. */
  readonly catalogs: readonly CatalogReport[];
  readonly keyUsage?: KeyUsage;
  readonly codeBaseline?: CodeBaseline;
}

const NOT_CHECKED: CodeAnalysis = { findings: [], notes: [], filesScanned: 0, catalogs: [] };

/** Where the code and the translations are both left out, the code is still read for the published keys. */
export function readsCode({ remote }: Config, skip: Skips = {}): boolean {
  return !skip.code || (remote !== undefined && skip.health === true && !skip.sync);
}

export async function analyzeCode(
  { snapshot, files }: Survey,
  catalogs: readonly Catalog[],
  { config, policy, loader, options }: ScanContext,
  failures: Failures,
  base?: CodeBaseline,
): Promise<CodeAnalysis> {
  if (!readsCode(config, options.skip)) {
    const notes = config.remote ? ["Published keys are not checked, since that needs the code."] : [];
    return { ...NOT_CHECKED, notes };
  }
  if (!config.remote && catalogs.length === 0) return NOT_CHECKED;
  if (!config.remote && !files.some(({ path }) => isSourcePath(path, catalogs))) {
    return { ...NOT_CHECKED, notes: [`There is no ${languageNames()} code, so the use of keys is not checked.`] };
  }
  const { checkCode } = await import("./code-layer.js");
  const input = { snapshot, files, catalogs, config, loader, options, failures };
  const result = await failures.attempt("code", () => checkCode(input, base));
  if (!result) return NOT_CHECKED;
  const { problems, notes, filesScanned, remoteCatalog, keyUsage, baseline } = result;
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
