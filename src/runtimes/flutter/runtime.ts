import type { Runtime } from "../../model/runtime.js";
import { ICU_REPAIRS } from "../common/repairs/index.js";
import { FLUTTER_OUTCOMES, parseFlutter } from "./parser.js";

export const runtime: Runtime = {
  parse: ({ text }, source) => parseFlutter(text, source),
  repairs: ICU_REPAIRS,
  outcomes: FLUTTER_OUTCOMES,
};
