/** The common placeholder styles, for text whose runtime is not known. */

import type { Variable } from "./message.js";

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
/** No space flag and no bare width, so that "100% sure" and `%20d` in a URL stay text. */
const PRINTF = /%%|%(?:([1-9]\d?)\$)?(?:0\d(?=d)|\.\d{1,2})?(?:l{1,2}(?=[diu]))?([sdiuf@])/g;
const STRFTIME = /%-?[YmbBHMAaeyIp]\b/;
const PERCENT_ENCODING = /^%[\da-f]{2}%[\da-f]{2}/i;

function printfIn(text: string): Variable[] {
  if (STRFTIME.test(text)) return [];
  const variables: Variable[] = [];
  let unnumbered = 0;
  for (const { 0: raw, 1: position, 2: conversion, index } of text.matchAll(PRINTF)) {
    const isInWord = /\p{L}/u.test(text.charAt(index + raw.length));
    const isPercentage = isInWord && !position && (/\d/.test(text.charAt(index - 1)) || /[iuf]$/.test(raw));
    if (!conversion || isPercentage || PERCENT_ENCODING.test(text.slice(index, index + 6))) continue;
    const type = /[s@]/.test(conversion) ? "string" : "number";
    variables.push({ name: `%${position ?? ++unnumbered}`, raw, type });
  }
  return variables;
}

/** A variable's name carries its style, since `{name}` cannot stand in for `{{name}}`. */
export function placeholdersIn(text: string): Variable[] {
  if (!/[{%]/.test(text)) return [];
  const variables: Variable[] = [];
  let unnumbered = 0;
  const rest = text.replace(NAMED, (raw: string, double?: string, single?: string, python?: string) => {
    if (double !== undefined) variables.push({ name: `{{${double}}}`, raw });
    else if (single !== undefined) variables.push({ name: single || String(unnumbered++), raw });
    else variables.push({ name: python === undefined ? raw : `%(${python})`, raw });
    return " ";
  });
  return rest.includes("%") ? [...variables, ...printfIn(rest)] : variables;
}

/** Placeholders that the runtime ignores, though the project's own code may fill them in. */
export function loosePlaceholdersIn(text: string): Variable[] {
  return placeholdersIn(text).map(({ name, raw }) => ({ name: `~${name}`, raw, isLoose: true }));
}
