import type { Patient } from "./patient.js";
import { folded, type Repair, sole } from "./repair.js";
import { type Slot, slotsIn } from "./slots.js";

function ownSlots(text: string, { sourceSlots }: Patient): Slot[] {
  return slotsIn(text).filter((slot) => sourceSlots.some(({ family }) => family === slot.family));
}

/** From each name that the source does not have to the one that is meant, where that is certain. */
function meaningsIn(texts: readonly string[], patient: Patient): Map<string, string> {
  const known = new Set(patient.sourceSlots.map(({ name }) => name.text));
  const used = new Set(texts.flatMap((text) => ownSlots(text, patient)).map(({ name }) => name.text));
  const meanings = new Map<string, string>();
  for (const name of used) {
    const meant = known.has(name) ? name : sole([...known].filter((other) => folded(other) === folded(name)));
    if (meant !== undefined) meanings.set(name, meant);
  }
  const present = new Set(meanings.values());
  const stranger = sole([...used].filter((name) => !meanings.has(name)));
  const absent = [...known].filter((name) => !present.has(name));
  const isDropped = (name: string): boolean => patient.dropped.some((other) => folded(other) === folded(name));
  const absentee = sole(absent.length > 0 ? absent : [...known].filter(isDropped));
  if (stranger === undefined || absentee === undefined || patient.mayBePassed(stranger)) return meanings;
  // `{1} {2}` for `{0} {1}` counts from one; making it `{1} {0}` would swap the two.
  const mayBeShifted = known.size > 1 && /^\d+$/.test(stranger) && /^\d+$/.test(absentee);
  return mayBeShifted ? meanings : meanings.set(stranger, absentee);
}

/** `{{Name}}` or `{{nombre}}` for `{{name}}`. */
export const variableName: Repair = (patient) => {
  // A singular that leaves out the count lacks two variables; the other forms then tell which one is meant.
  const meanings = new Map([...meaningsIn(patient.forms, patient), ...meaningsIn([patient.text], patient)]);
  const renamed = ownSlots(patient.text, patient).flatMap(({ name }) => {
    const meant = meanings.get(name.text) ?? name.text;
    return meant === name.text ? [] : { ...name, text: meant };
  });
  return [renamed];
};
