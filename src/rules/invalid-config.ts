import type { RuleInfo } from "../model/finding.js";

/** The config loader reports it. No config can turn it off. */
export const invalidConfig: RuleInfo = {
  id: "invalid-config",
  category: "Structure",
  severity: "error",
  help: "Correct `.i18n-doctor.yml`.",
};
