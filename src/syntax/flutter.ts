import { FLUTTER_OUTCOMES, parseFlutter } from "./flutter-parser.js";
import type { Syntax } from "./syntax.js";

export const syntax: Syntax = { parse: ({ text }, source) => parseFlutter(text, source), ...FLUTTER_OUTCOMES };
