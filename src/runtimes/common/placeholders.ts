/** The common placeholder styles, for text whose runtime is not known. */

import type { Variable } from "../../model/message.js";

const NAME = String.raw`[\p{L}\d_][\p{L}\p{M}\d_.-]{0,60}`;
const NAMED = new RegExp(
  [
    String.raw`\{\{-?\s{0,2}(?<double>\.?${NAME})\s{0,2}(?:[,|][^{}]{0,200})?\}\}`,
    // `${total}` and `%{share}` may be a sign before `{total}`, which a language may move, so they are one variable.
    String.raw`[$%]?\{\s?(?<single>${NAME}|)\s?(?:(?<=\d)[,:][^{}]{0,60})?\}`,
    String.raw`%\((?<python>${NAME})\)[-+#0]?\d{0,2}(?:\.\d{1,2})?[sdifr]`,
    String.raw`(?<!%)%(?<percent>[a-zA-Z_]\w{2,60})%(?![sd]\b)`,
  ].join("|"),
  "gu",
);
/** With no space flag, so that "100% sure" stays text. */
const PRINTF = /%%|%(?:([1-9]\d?)\$)?[-+0,]{0,2}\d{0,2}(?:\.\d{1,2})?(?:l{1,2}(?=[diu]))?([sdiufx@])/g;
const STRFTIME = /%-?[YmbBHMAaeyIp]\b/;
const PERCENT_ENCODED = /:\/\/\S{0,500}|(?:%[\da-f]{2}){2,}|\w%[2-9][\da-f]/gi;

/** "100%sicher" and "%ige" hold no directive, unless the text is known to be a format. */
function isSure({ 0: raw, index, input }: RegExpExecArray): boolean {
  const isInWord = /[\p{Script=Latin}'’]/u.test(input.charAt(index + raw.length));
  return !isInWord || !(/\d/.test(input.charAt(index - 1)) || /^%[-,]?[iufx]$|^%[-,]/.test(raw));
}

function directivesOf(text: string): RegExpExecArray[] {
  if (!text.includes("%") || STRFTIME.test(text)) return [];
  const decoded = text.replace(PERCENT_ENCODED, (run) => run.replace(/%[\da-f]{2}/gi, "___"));
  return [...decoded.matchAll(PRINTF)].filter(([raw]) => raw !== "%%");
}

function printfIn(text: string, sourceText: string): Variable[] {
  const directives = directivesOf(text);
  if (!directives.some(isSure) && !directivesOf(sourceText).some(isSure)) return [];
  let unnumbered = 0;
  return directives.map(([raw, position, conversion = ""]) => ({
    name: `%${position ?? ++unnumbered}`,
    raw,
    type: /[s@]/.test(conversion) ? "string" : "number",
  }));
}

/** A variable's name carries its style, since `{name}` cannot stand in for `{{name}}`. */
export function placeholdersIn(text: string, sourceText = ""): Variable[] {
  if (!/[{%]/.test(text)) return [];
  const variables: Variable[] = [];
  let unnumbered = 0;
  const rest = text.replace(NAMED, (raw: string, double?: string, single?: string, python?: string) => {
    if (double !== undefined) variables.push({ name: `{{${double}}}`, raw });
    else if (single !== undefined) variables.push({ name: single || String(unnumbered++), raw });
    else variables.push({ name: python === undefined ? raw : `%(${python})`, raw });
    return " ";
  });
  return rest.includes("%") ? [...variables, ...printfIn(rest, sourceText)] : variables;
}

/** Placeholders that the runtime ignores, though the project's own code may fill them in. */
export function loosePlaceholdersIn(text: string, sourceText?: string): Variable[] {
  return placeholdersIn(text, sourceText).map(({ name, raw }) => ({ name: `~${name}`, raw, isLoose: true }));
}
