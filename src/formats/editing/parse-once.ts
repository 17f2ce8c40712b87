import { obtain } from "../../model/collections.js";
import type { OpenFile } from "../../model/editor.js";

/** A source file is consulted for every key of every locale, so what `parser` makes of a file is kept with that file. */
export function parseOnce<Result>(file: OpenFile, parser: object, parse: () => Result): Result {
  return obtain(file.parsed, parser, parse) as Result;
}
