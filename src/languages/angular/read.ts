import type { SourceFacts, SourceText } from "../../model/language.js";
import { parseTemplate } from "../javascript/read/angular/template.js";
import { readProgram } from "../javascript/read/read-program.js";

/** This runs in the child process. */
export function parse(source: SourceText): SourceFacts {
  return readProgram(source, () => parseTemplate({ text: source.text, start: 0 }));
}
