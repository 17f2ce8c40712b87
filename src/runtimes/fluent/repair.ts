import { sole } from "../../model/collections.js";
import type { Repair } from "../../model/repair.js";

const VARIABLE = /(?<=[{(]\s{0,9}\$)[a-zA-Z][\w-]*/g;

/** Restores the one variable that a translation lacks, where one that the source lacks stands in its place. */
export const renamedVariable: Repair = ({ text, sourceForms }) => {
  const known = sourceForms.flatMap((form) => form.match(VARIABLE) ?? []);
  const used = [...text.matchAll(VARIABLE)];
  const lost = sole(known.filter((name) => used.every(([written]) => written !== name)));
  const unknown = used.filter(([written]) => !known.includes(written));
  if (lost === undefined || sole(unknown.map(([written]) => written)) === undefined) return [];
  return [unknown.map(({ 0: written, index }) => ({ start: index, end: index + written.length, text: lost }))];
};
