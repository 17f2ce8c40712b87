import type { SourceFacts, SourceText } from "../../../model/language.js";
import { parseCode, type ScriptKind } from "../../../parsers/oxc/parse.js";
import { readProgram } from "./read-program.js";

function scriptKind(extension: string): ScriptKind {
  if (extension === ".tsx") return "tsx";
  return extension.endsWith("ts") ? "ts" : "js";
}

/** This runs in the child process. */
export function parse(source: SourceText): SourceFacts {
  return readProgram(source, () => parseCode(source.text, scriptKind(source.extension)));
}
