import type { Entry } from "../../model/document.js";
import { content, type Message, PLAIN_TEXT, type Variable } from "../../model/message.js";
import type { Runtime } from "../../model/runtime.js";
import { htmlTagsIn } from "../common/format-string.js";
import { loosePlaceholdersIn } from "../common/placeholders.js";
import { COUNTLESS, flagCountless } from "./countless.js";
import { NUMERUS_FORMS } from "./plurals.js";
import { mangledMarker } from "./repair.js";

/** An address, whose `%20` is no marker, or a marker. */
const MARKER = /:\/\/[^\s"'<>%]{0,200}(?:%[2-9A-F][\dA-F][^\s"'<>%]{0,200}){1,200}|%L?(\d{1,2})/g;
const PERCENTAGE = /(?<![%L\d])\d{1,6}(?=(?: ?[-–] ?\d{1,6})? ?%)/g;
const NUMBER = /(?<![%L\d])\d/;
const PRINTF = /%[sd]\b/;
const COUNT = /%L?n/g;
/** A marker that is joined to a number, as in `90%1`, stands for the sign of its unit. */
const UNIT = /(?<![%L\d])(\d{1,6})%(\d)(?!\d)/g;

function markersIn(text: string, sourceText: string): Variable[] {
  const inSource = new Set(sourceText.match(MARKER));
  // Turkish writes "50%" as "%50". A long number need not be one that the source has, as long as it has some.
  const percentages = new Set(sourceText.match(PERCENTAGE));
  const mayBePercentage = (number = ""): boolean =>
    percentages.has(number) || (number.length > 1 && NUMBER.test(sourceText));
  return [...text.matchAll(MARKER)].flatMap(({ 0: raw, 1: digits, index }) => {
    const isPercentage = !inSource.has(raw) && mayBePercentage(/\d+/.exec(text.slice(index, index + 8))?.[0]);
    return digits === undefined || isPercentage ? [] : { name: String(Number(digits)), raw };
  });
}

function numbersIn(markers: readonly Variable[]): string[] {
  return [...new Set(markers.map(({ name }) => name))].sort((one, other) => Number(one) - Number(other));
}

/**
 * The marker of a unit that a translation writes out after the same number, as in `90°`. Only the last argument can be
 * spared, since an earlier one would move into the next marker.
 */
function writtenUnit(text: string, sourceText: string, last: string | undefined): Variable[] {
  const [, number] = [...sourceText.matchAll(UNIT)].find(([, , name]) => name === last) ?? [];
  const isWritten = number && new RegExp(`(?<!\\d)${number}[\\s-]?[\\p{So}\\p{Sk}\\p{L}]`, "u").test(text);
  return isWritten && last ? [{ name: last, raw: `%${last}` }] : [];
}

/** Each call of `arg` fills in the lowest marker that is left, so `%2` and `%3` do as well as `%1` and `%2`. */
function argumentsIn(text: string, sourceText: string): Variable[] {
  const markers = markersIn(text, sourceText);
  const [own, passed] = [numbersIn(markers), numbersIn(markersIn(sourceText, sourceText))];
  if (own.length < passed.length) return [...markers, ...writtenUnit(text, sourceText, passed.at(-1))];
  // A source with `%s` may be the one that is wrong, and the code may call `arg` all the same.
  if (passed.length === 0 && PRINTF.test(sourceText)) return markers.map((marker) => ({ ...marker, isLoose: true }));
  if (own.length > passed.length) return markers;
  return markers.map(({ name, raw }) => ({ name: passed[own.indexOf(name)] ?? name, raw }));
}

/** Only a call with a number fills in `%n`, and it does so whether or not the source shows it. */
function countsIn(text: string, { text: sourceText, flags }: Entry): Variable[] {
  if (!flags?.includes("numerus")) return [];
  const isLoose = sourceText.search(COUNT) === -1 || flags.includes(COUNTLESS) || undefined;
  return [...text.matchAll(COUNT)].map(([raw]) => ({ name: "n", raw, isLoose }));
}

function parse(entry: Entry, source: Entry = entry): Message {
  const { text } = entry;
  if (!/[%<{]/.test(text) && !source.text.includes("%")) return PLAIN_TEXT;
  // Python's bindings format with braces or with `%s` instead.
  const others = /%L?[\dn]/.test(source.text) ? [] : loosePlaceholdersIn(text, source.text);
  const variables = [...argumentsIn(text, source.text), ...countsIn(text, source), ...others];
  return content({ variables, tags: htmlTagsIn(text) });
}

export const runtime: Runtime = {
  parse,
  numberedForms: NUMERUS_FORMS,
  countVariable: "n",
  inspect: flagCountless,
  repairs: [mangledMarker],
  isReadByScripts: () => false,
  outcomes: {
    refusal: "it cannot be shown",
    unknownVariable: "users see it as written, or with another value in it",
    emptyText: "fallback",
  },
};
