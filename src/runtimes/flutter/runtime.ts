import type { Syntax } from "../../model/runtime.js";
import { FLUTTER_OUTCOMES, parseFlutter } from "./parser.js";

export const syntax: Syntax = { parse: ({ text }, source) => parseFlutter(text, source), ...FLUTTER_OUTCOMES };
