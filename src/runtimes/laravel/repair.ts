import { sole } from "../../model/collections.js";
import type { Repair } from "../../model/repair.js";

const IN_SOURCE = /(?<![\w:]):([A-Za-z]\w{0,60})/g;
/** Only in a script that has spaces can the end of a translated name be told. */
const CANDIDATE = /(?<![\p{L}\d:]):( ?)([\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}][\p{L}\p{M}\d_]{0,60})/gu;
const SPACED_SCRIPT = /^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{M}\d_]+$/u;

/** Restores the one variable that a translation lacks, from `: name` or from the one word that stands in its place. */
export const colonVariable: Repair = ({ text, sourceForms, variablesIn }) => {
  const shown = new Set(variablesIn(text));
  const names = sourceForms.flatMap((form) => [...form.matchAll(IN_SOURCE)].map(([, name = ""]) => name));
  const lost = sole(names.filter((name) => !shown.has(name.toLowerCase())));
  if (lost === undefined) return [];
  const isKnown = (word: string): boolean =>
    names.some((name) => name !== lost && variablesIn(`:${word}`).includes(name.toLowerCase()));
  const found = [...text.matchAll(CANDIDATE)].filter(([, space, word = ""]) =>
    space ? word === lost : SPACED_SCRIPT.test(word) && !isKnown(word),
  );
  if (sole(found.map(([, , word]) => word)) === undefined) return [];
  return [found.map(({ 0: written, index }) => ({ start: index, end: index + written.length, text: `:${lost}` }))];
};
