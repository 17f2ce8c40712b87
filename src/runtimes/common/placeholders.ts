/** The common placeholder styles, for text whose runtime is not known. */

import type { Variable } from "../../model/message.js";
import { withoutPercentEncoding } from "../../text/percent-encoding.js";
import { variableInBraces } from "./template-names.js";

const NAME = String.raw`[\p{L}\d_][\p{L}\p{M}\d_.-]{0,60}`;
const NAMED = new RegExp(
  [
    String.raw`\{\{(?<double>[^{}]{1,200})\}\}`,
    // `${total}` and `%{share}` may be a sign before `{total}`, which a language may move, so they are one variable.
    // A format may follow the name, as in `{0,number}`, `{n:L}` or `{path!r}`.
    String.raw`[$%]?\{\s?(?<single>${NAME}|)\s?(?:(?<=\d)[,:][^{}]{0,60}|[:!][^{}\s]{1,30})?\}`,
    String.raw`%\((?<python>${NAME})\)[-+#0]?\d{0,2}(?:\.\d{1,2})?[sdifr]`,
    String.raw`(?<!%)%(?<percent>[a-zA-Z_]\w{2,60})%(?![sd]\b)`,
  ].join("|"),
  "gu",
);
/** A position is written `%2$s`, or in Go `%[2]s`. The group `spaced` is the flag of `% s`, which "100% sure" has too. */
const PRINTF =
  /%%|%(?:([1-9]\d?)\$)?[-+0,]{0,2}\d{0,2}(?:\.\d{1,2})?(?:\[([1-9]\d?)\])?(?:l{1,2}(?=[diu]))?([sdiufxvq@])|%(?<spaced> )[sd](?!\p{L})/gu;
/** Go's `%v` takes a value of any type. */
const PRINTF_TYPES: Readonly<Record<string, string>> = {
  ...Object.fromEntries([..."s@q"].map((conversion) => [conversion, "string"])),
  ...Object.fromEntries([..."diufx"].map((conversion) => [conversion, "number"])),
};
const STRFTIME = /%-?[YmbBHMAaeyIp]\b/;

/** "100%sicher" and "%ige" hold no directive, unless the text is known to be a format. */
function isSure({ 0: raw, index, input }: RegExpExecArray): boolean {
  const isInWord = /[\p{Script=Latin}'’]/u.test(input.charAt(index + raw.length));
  return !isInWord || !(/\d/.test(input.charAt(index - 1)) || /^%[-,]?[iufxvq]$|^%[-,]/.test(raw));
}

function findDirectives(text: string): RegExpExecArray[] {
  if (!text.includes("%") || STRFTIME.test(text)) return [];
  return [...withoutPercentEncoding(text).matchAll(PRINTF)].filter(([raw]) => raw !== "%%");
}

function isTight({ groups }: RegExpExecArray): boolean {
  return groups?.spaced === undefined;
}

function printfIn(text: string, sourceText: string): Variable[] {
  const all = findDirectives(text);
  const [tight, inSource] = [all.filter(isTight), findDirectives(sourceText).filter(isTight)];
  if (!tight.some(isSure) && !inSource.some(isSure)) return [];
  let next = 1;
  // A space after the sign is a flag to C, Go and Python. It is taken for one only where a directive is otherwise lacking.
  return (tight.length < inSource.length ? all : tight).map(([raw, position, index]) => {
    // After Go's `%[2]s`, a directive with no index takes the third argument.
    if (index) next = Number(index);
    return { name: `%${position ?? next++}`, raw, type: PRINTF_TYPES[raw.slice(-1)], isGuessed: true };
  });
}

/** A variable's name carries its style, since `{name}` cannot stand in for `{{name}}`. */
export function placeholdersIn(text: string, sourceText = ""): Variable[] {
  if (!/[{%]/.test(text)) return [];
  const variables: Variable[] = [];
  let unnumbered = 0;
  function nameFor(raw: string, double?: string, single?: string, python?: string): string | undefined {
    if (single !== undefined) return single || String(unnumbered++);
    if (double === undefined) return python === undefined ? raw : `%(${python})`;
    const name = variableInBraces(double);
    return name && `{{${name}}}`;
  }
  const rest = text.replace(NAMED, (raw: string, double?: string, single?: string, python?: string) => {
    // A text that speaks of braces puts a space between them.
    const name = /^\{\s+\}$/.test(raw) ? undefined : nameFor(raw, double, single, python);
    if (name !== undefined) variables.push({ name, raw, isGuessed: true });
    return " ";
  });
  return rest.includes("%") ? [...variables, ...printfIn(rest, sourceText)] : variables;
}

/** Placeholders that the runtime ignores, though the project's own code may fill them in. */
export function loosePlaceholdersIn(text: string, sourceText?: string): Variable[] {
  return placeholdersIn(text, sourceText).map(({ name, raw }) => ({ name: `~${name}`, raw, isLoose: true }));
}
