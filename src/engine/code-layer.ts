import type { Catalog } from "../catalog/catalog.js";
import type { Config } from "../config/config.js";
import type { Problem, RuleInfo } from "../rules/rule.js";
import type { FileRef, Snapshot } from "../snapshot/snapshot.js";
import type { Loader } from "./loader.js";
import type { EngineOptions } from "./options.js";
import type { CatalogReport } from "./report.js";

export interface CodeInput {
  readonly snapshot: Snapshot;
  readonly files: readonly FileRef[];
  readonly catalogs: readonly Catalog[];
  readonly config: Config;
  readonly loader: Loader;
  readonly options: EngineOptions;
}

export interface CodeResult {
  readonly problems: readonly { readonly rule: RuleInfo; readonly problem: Problem }[];
  readonly notes: readonly string[];
  readonly filesScanned: number;
  readonly remoteCatalog?: CatalogReport;
}

export async function checkCode(_input: CodeInput): Promise<CodeResult> {
  return { problems: [], notes: ["Source files were not checked."], filesScanned: 0 };
}
