/** The verbs of Go's `fmt`. */

import type { Variable } from "../../model/message.js";

/** An index may stand before a width's star, a precision's star or the verb, as in `%[2]*[1]d`. */
const VERB =
  /%%|%[-+# 0]{0,5}(?:(?:\[\d{1,2}\])?\*|\d{1,4})?(?:\.(?:(?:\[\d{1,2}\])?\*|\d{0,4}))?(?:\[\d{1,2}\])?[vTtbcdoOqxXUeEfFgGspw]/g;
/** What "100% sure", a percent-encoded address or a `strftime` pattern does not have. */
const UNMISTAKABLE = /(?<![\d%])%[-+#0]{0,3}\d{0,2}(?:\.\d{1,2})?(?:\[\d{1,2}\])?[vsdqfw]/;
const STRFTIME = /%[YmHM]\b/;

/** The other verbs, such as `%v` and `%x`, take values of several types. So does `%q`, but it shows a number as a character. */
const TYPES: Readonly<Record<string, string>> = {
  s: "string",
  q: "string",
  t: "boolean",
  ...Object.fromEntries([..."dcoOU"].map((verb) => [verb, "integer"])),
  ...Object.fromEntries([..."eEfFgG"].map((verb) => [verb, "decimal"])),
};

/** Code passes a text to `Sprintf` only where it has arguments, which the source must show. */
export function isGoFormat(text: string): boolean {
  return UNMISTAKABLE.test(text.replaceAll("%%", " ")) && !STRFTIME.test(text);
}

/** The arguments that a format takes, and what is left of it without its verbs. */
export function verbsIn(text: string): { variables: Variable[]; rest: string } {
  const variables: Variable[] = [];
  let next = 1;
  const rest = text.replace(VERB, (raw) => {
    if (raw === "%%") return "_";
    // After `%[2]s`, a verb with no index takes the third argument.
    for (const [part, index] of raw.matchAll(/\[(\d+)\]|[*a-zA-Z]/g)) {
      if (index) next = Number(index);
      else variables.push({ name: `%${next++}`, raw, type: part === "*" ? "integer" : TYPES[part] });
    }
    return "_";
  });
  return { variables, rest };
}
