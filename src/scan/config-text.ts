/** Loaded only for a project that has a config, since the YAML parser and the schema are slow to load. */

import type { Vocabulary } from "../config/schema.js";
import { type ValidatedConfig, validateConfig } from "../config/validate.js";
import { FORMATS } from "../formats/index.js";
import { parseFullYaml } from "../formats/yaml/full.js";
import { ParseFault } from "../model/tree.js";
import { CONFIGURABLE_RULES } from "../rules/index.js";
import { RUNTIME_IDS } from "../runtimes/index.js";

export const VOCABULARY: Vocabulary = { rules: CONFIGURABLE_RULES, runtimeIds: RUNTIME_IDS, formats: FORMATS };

export function parseConfigText(text: string): ValidatedConfig {
  try {
    return validateConfig(parseFullYaml(text), VOCABULARY);
  } catch (error) {
    if (!(error instanceof ParseFault)) throw error;
    return { faults: [{ offset: error.offset, message: `${error.message}.`, remedy: error.remedy }] };
  }
}
