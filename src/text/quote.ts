export const LONGEST_QUOTE = 120;
/** Control characters, line separators and the marks that reorder text on screen. */
const INVISIBLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
/** Printable ASCII but for the backtick, which is what most keys are. */
const HARMLESS = /^[ -_a-~]+$/;
const ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** At most `longest` UTF-16 code units, ending in an ellipsis where it was cut. */
export function clip(text: string, longest: number): string {
  return text.length > longest ? `${text.slice(0, longest - 1).replace(/[\ud800-\udbff]$/, "")}…` : text;
}

/** One UTF-16 code unit as JSON and Java escape it. */
export function unicodeEscape(char: string): string {
  return `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** One line with nothing in it that a terminal would act on. */
export function visible(text: string): string {
  return text.replace(INVISIBLE, (char) => ESCAPES[char] ?? unicodeEscape(char));
}

/**
 * Repository text as it appears in a message or a note: one line, cut short, in a CommonMark code span
 * that the text cannot close. Every key, path and translation in a message goes through here.
 */
export function quote(text: string, longest: number = LONGEST_QUOTE): string {
  if (text.length <= longest && HARMLESS.test(text)) return `\`${text}\``;
  const shown = visible(clip(text, longest)) || " ";
  if (!shown.includes("`")) return `\`${shown}\``;
  const fence = "`".repeat(Math.max(...(shown.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return `${fence} ${shown} ${fence}`;
}
