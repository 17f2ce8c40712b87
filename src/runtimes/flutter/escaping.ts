import { type Refusal, refused } from "../../model/message.js";
import type { Runtime } from "../../model/runtime.js";
import { ICU_REPAIRS } from "../common/repairs/index.js";
import { FLUTTER_OUTCOMES, parseFlutter } from "./parser.js";

const UNMATCHED: Refusal = {
  kind: "apostrophe",
  reason: "has a single apostrophe, which starts quoted text that never ends",
  remedy: "With `use-escaping`, write an apostrophe as `''` or `’`.",
};

/** Flutter with `use-escaping: true`, where any two apostrophes quote what is between them. */
export const runtime: Runtime = {
  parse({ text }, source) {
    const unquoted = text.replace(/'[^']*'/g, "’");
    return unquoted.includes("'") ? refused(UNMATCHED) : parseFlutter(unquoted, source);
  },
  repairs: ICU_REPAIRS,
  outcomes: FLUTTER_OUTCOMES,
};
