/** Loaded only for a project that has a config, since the YAML parser and the schema are slow to load. */

import type { Vocabulary } from "../config/schema.js";
import { type ValidatedConfig, validateConfig } from "../config/validate.js";
import { FORMATS } from "../formats/index.js";
import { parseFullYaml } from "../formats/yaml/full.js";
import { ParseFault } from "../model/tree.js";
import { CONFIGURABLE_RULES } from "../rules/index.js";
import { RUNTIME_IDS } from "../runtimes/index.js";

export const VOCABULARY: Vocabulary = { rules: CONFIGURABLE_RULES, runtimeIds: RUNTIME_IDS, formats: FORMATS };

/** Text from a web page or a chat comes with no-break spaces, or with its code fence. Blanks keep every offset as it was. */
function withoutPastedMarks(text: string): string {
  const blank = (found: string): string => " ".repeat(found.length);
  return text.replace(/^```\w*(?=\r?$)/gm, blank).replace(/^[ \u00a0]+|(?<=[:,-])[ \u00a0]+/gm, blank);
}

export function parseConfigText(text: string): ValidatedConfig {
  try {
    return validateConfig(parseFullYaml(withoutPastedMarks(text)), VOCABULARY);
  } catch (error) {
    if (!(error instanceof ParseFault)) throw error;
    const remedy = text[error.offset] === "\\" ? "Put a path with backslashes in single quotes." : error.remedy;
    return { faults: [{ offset: error.offset, message: `${error.message}.`, remedy }] };
  }
}
