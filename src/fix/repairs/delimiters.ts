import type { Repair } from "../../model/repair.js";
import { hasBranches } from "../../runtimes/common/icu-outline.js";
import type { Edit } from "../../text/edit.js";
import type { RepairInput } from "./input.js";
import { anyName } from "./names.js";
import type { Placeholder } from "./placeholders.js";

/** A pattern for a variable's name with whatever is left of its delimiters. */
function damagedPattern({ family, name }: Placeholder, plain: string): RegExp | undefined {
  const word = anyName([name.text]);
  const sigil = /^[%$]/.test(plain) ? `(?:[${plain[0]}] ?)?` : "";
  const [open, close] = ["(?:[{｛] {0,2})", "(?: {0,2}[}｝])"];
  const patterns: Partial<Record<Placeholder["family"], string>> = {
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
function mayContinue(written: string, rest: string, plain: string, { text, sourceForms }: RepairInput): boolean {
  if (rest[0] === plain[0] && /^[%$]/.test(rest)) return !sourceForms.some((form) => form.includes(plain + rest[0]));
  if (/[}｝]$/.test(written)) return false;
  return /^\s?[,:!|][^{}]{0,200}\}/.test(rest) || (/^[)\]]/.test(rest) && count(text, /[([]/g) < count(text, /[)\]]/g));
}

/** Restores the delimiters of a variable, such as `{{name}` to `{{name}}`, `% {name}` to `%{name}` and `%name` to `%name%`. */
export const delimiters: Repair<RepairInput> = (input) => {
  const { text, sourcePlaceholders, variablesIn } = input;
  // Among branches, a brace next to a name need not be the variable's own.
  if (hasBranches(text)) return [];
  const edits: Edit[] = [];
  for (const placeholder of new Map(sourcePlaceholders.map((it) => [it.name.text, it])).values()) {
    const { plain } = placeholder;
    const damaged = plain && damagedPattern(placeholder, plain);
    if (!damaged) continue;
    for (const { 0: written, index: start } of text.matchAll(damaged)) {
      const end = start + written.length;
      const isIntact =
        count(written, /[{}]/g) === count(plain, /[{}]/g) &&
        String(variablesIn(written)) === String(variablesIn(plain));
      if (!isIntact && !mayContinue(written, text.slice(end), plain, input)) edits.push({ start, end, text: plain });
    }
  }
  return [edits];
};
