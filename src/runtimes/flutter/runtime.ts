import type { Runtime } from "../../model/runtime.js";
import { FLUTTER_OUTCOMES, parseFlutter } from "./parser.js";

export const runtime: Runtime = { parse: ({ text }, source) => parseFlutter(text, source), outcomes: FLUTTER_OUTCOMES };
