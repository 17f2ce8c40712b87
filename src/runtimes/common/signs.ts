/** Patterns by which several runtimes are recognised. */

/** A name in single braces, with no `%` before them. */
export const BRACED = /(?<![{%])\{\s{0,2}[\p{L}\d_]{1,60}\s{0,2}\}/u;
/** Double braces that are not an ICU branch around a variable, as `other {{count}}` is. */
export const INTERPOLATION =
  /(?<!(?:\b(?:zero|one|two|few|many|other)|=\d)\s?)\{\{-?\s{0,2}[\p{L}\d_][^{}|]{0,200}\}\}/u;
/** The start of an ICU plural or select, or a plain ICU variable. */
export const ICU_START = /(?<![{%])\{\s{0,9}[\p{L}\d_]{1,60}\s{0,9}[,}]/u;
/** A name in double braces, wherever it stands. */
export const DOUBLE_BRACED = /\{\{-?\s{0,2}[\p{L}\d_][^{}|]{0,200}\}\}/u;
