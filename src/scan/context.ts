import type { Config } from "../config/config.js";
import type { Policy } from "../config/policy.js";
import type { Loader } from "../loader/loader.js";
import type { Plurals } from "../pairing/plurals.js";
import type { EngineOptions } from "./options.js";

/** What one scan works with. The two sides of a review share one. */
export interface ScanContext {
  readonly config: Config;
  readonly policy: Policy;
  readonly loader: Loader;
  readonly plurals: Plurals;
  readonly options: EngineOptions;
}
