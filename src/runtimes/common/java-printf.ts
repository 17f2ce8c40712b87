import { type Message, refused } from "../../model/message.js";
import { intendedDirectivesIn, plainDirectivesIn, withProjectSyntax } from "./format-string.js";
import { directivesIn, type PrintfDialect, toRefusal } from "./printf.js";

const WIDTH = String.raw`(?:[1-9]\d{0,3})`;
const PRECISION = String.raw`(?:\.\d{1,4})`;
/** Each conversion with the flags that it allows. `-` and `0` need a width. */
const SPECIFIER = [
  `(?:[-<]{0,2}${WIDTH}|<)?${PRECISION}?(?=[sSbBhH])`,
  `(?:[-<]{0,2}${WIDTH}|<)?(?=[cCtT])`,
  `(?:[-0+ ,(<]{0,6}${WIDTH}|[+ ,(<]{0,5})(?=d)`,
  `(?:[-0#<]{0,4}${WIDTH}|[#<]{0,2})(?=[oxX])`,
  `(?:[-0#+ ,(<]{0,7}${WIDTH}|[#+ ,(<]{0,6})${PRECISION}?(?=[eEfgGaA])`,
  "(?=n)",
].join("|");
const TYPES: readonly (readonly [RegExp, string | undefined | null])[] = [
  [/^[tT]/, "date"],
  [/n/, null],
  [/[doxX]/, "integer"],
  [/[eEfgGaA]/, "decimal"],
  [/[cC]/, "character"],
  [/[sS]/, "string"],
];

/** `java.util.Formatter`. */
export const JAVA_PRINTF: PrintfDialect = {
  directive: new RegExp(
    String.raw`%(?:(?<position>[1-9]\d?)\$)?(?:${SPECIFIER})(?<conversion>[tT][HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc]|[^tT])`,
    "y",
  ),
  typeOf: (conversion) => TYPES.find(([conversions]) => conversions.test(conversion))?.[1],
  mixesPositions: true,
};

export function isJavaFormatString(sourceText: string): boolean {
  return plainDirectivesIn(sourceText, JAVA_PRINTF).length > 0;
}

/** `String.format`. Without `sourceText`, the text is itself a source. */
export function parseJavaPrintf(text: string, sourceText?: string): Message {
  if (!isJavaFormatString(sourceText ?? text)) {
    return withProjectSyntax(text, sourceText ?? text, plainDirectivesIn(text, JAVA_PRINTF));
  }
  const directives = directivesIn(text, JAVA_PRINTF);
  const refusal = toRefusal(directives);
  if (sourceText === undefined) {
    // A source that `String.format` would refuse may be filled in by other means.
    const message = withProjectSyntax(text, text, intendedDirectivesIn(text, JAVA_PRINTF));
    return refusal ? { ...message, refusal: { ...refusal, isTolerated: true } } : message;
  }
  if (refusal) return refused(refusal);
  // `%s` takes a value of any type.
  const variables = directives.variables.map((it) => (it.type === "string" ? { ...it, type: undefined } : it));
  return withProjectSyntax(text, sourceText, variables);
}
