import type { Config } from "../config/config.js";
import type { Finding } from "../model/finding.js";
import type { Score } from "../model/report.js";
import { invalidConfig } from "../rules/invalid-config.js";

export function fails(
  failOn: Config["failOn"],
  introduced: readonly Finding[],
  scores?: { base: Score; head: Score },
): boolean {
  switch (failOn) {
    case "never":
      return false;
    case "error":
      return introduced.some(({ severity }) => severity === "error");
    case "warning":
      return introduced.some(({ severity }) => severity !== "info");
    case "score": {
      // A broken config would disarm the check for every later pull request.
      if (introduced.some(({ rule }) => rule === invalidConfig.id)) return true;
      return (
        scores !== undefined && scores.head.total < scores.head.passThreshold && scores.head.exact < scores.base.exact
      );
    }
  }
}
