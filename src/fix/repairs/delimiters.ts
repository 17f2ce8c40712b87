import type { Edit } from "../../text/edit.js";
import { hasBranches } from "./icu-outline.js";
import type { Patient } from "./patient.js";
import { anyName, type Repair } from "./repair.js";
import type { Slot } from "./slots.js";

/** A variable's name with whatever is left of its delimiters. */
function remainsOf({ family, name }: Slot, plain: string): RegExp | undefined {
  const word = anyName([name.text]);
  const sigil = /^[%$]/.test(plain) ? `(?:[${plain[0]}] ?)?` : "";
  const [open, close] = ["(?:[{｛] {0,2})", "(?: {0,2}[}｝])"];
  const patterns: Partial<Record<Slot["family"], string>> = {
    brace: `${sigil}(?:${open}{1,3}${word}${close}{1,3}|${open}{1,3}${word}|${word}${close}{1,3})`,
    parenthesis: String.raw`% ?\(${word}(?:\)(?![\w.#+-]\w|\w)|${plain.at(-1)})`,
    percent: `% ${word} ?%|%${word}%?|${word}%`,
    dollar: String.raw`\$${word}\$?|${word}\$`,
  };
  return patterns[family] ? new RegExp(patterns[family], "gu") : undefined;
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** What follows may be part of the variable too: a format, a bracket in place of a brace, or a misplaced sigil. */
function mayGoOn(written: string, rest: string, plain: string, { text, sourceForms }: Patient): boolean {
  if (rest[0] === plain[0] && /^[%$]/.test(rest)) return !sourceForms.some((form) => form.includes(plain + rest[0]));
  if (/[}｝]$/.test(written)) return false;
  return /^\s?[,:!|][^{}]{0,200}\}/.test(rest) || (/^[)\]]/.test(rest) && count(text, /[([]/g) < count(text, /[)\]]/g));
}

/** `{{name}`, `{name}` or `{ {name} }` for `{{name}}`; `% {name}` for `%{name}`; `%name` for `%name%`. */
export const delimiters: Repair = (patient) => {
  const { text, sourceSlots, variablesIn } = patient;
  // Among branches, a brace next to a name need not be the variable's own.
  if (hasBranches(text)) return [];
  const edits: Edit[] = [];
  for (const slot of new Map(sourceSlots.map((it) => [it.name.text, it])).values()) {
    const { plain } = slot;
    const remains = plain && remainsOf(slot, plain);
    if (!remains) continue;
    for (const { 0: written, index: start } of text.matchAll(remains)) {
      const end = start + written.length;
      const isSound =
        count(written, /[{}]/g) === count(plain, /[{}]/g) &&
        String(variablesIn(written)) === String(variablesIn(plain));
      if (!isSound && !mayGoOn(written, text.slice(end), plain, patient)) edits.push({ start, end, text: plain });
    }
  }
  return [edits];
};
