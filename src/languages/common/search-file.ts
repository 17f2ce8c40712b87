import type { SourceFacts, SourceText } from "../../model/language.js";
import { searchForKeys } from "./search.js";

/** This runs in the child process. */
export function parse({ text }: SourceText): SourceFacts {
  return searchForKeys(text);
}
