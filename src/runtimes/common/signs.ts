/** Patterns by which several runtimes are recognised. */

export const BRACED = /(?<![{%])\{\s{0,2}[\p{L}\d_]{1,60}\s{0,2}\}/u;
export const DOUBLE_BRACED = /\{\{-?\s{0,2}[\p{L}\d_][^{}|]{0,200}\}\}/u;
