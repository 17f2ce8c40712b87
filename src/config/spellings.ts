/** What people write for a value, by habit from YAML, ESLint and other linters. */

const OFF = /^(?:false|no|off|none|never|disabled?|ignore|0)$/i;
const ON = /^(?:true|yes|on|enabled?)$/i;
const SYNONYMS: readonly (readonly [written: RegExp, values: readonly string[]])[] = [
  [OFF, ["off", "never"]],
  [/^(?:warn|warnings|1)$/i, ["warning"]],
  [/^(?:err|errors|2)$/i, ["error"]],
  [/^(?:information|notice|note|hint)$/i, ["info"]],
];

/** It turns a thing on, and leaves to the default how. */
export function meansOn(written: string): boolean {
  return ON.test(written.trim());
}

/** The one of `values` that was meant, or else the text as it was written. */
export function toChoice(written: string, values: readonly string[]): string {
  const word = written.trim().toLowerCase();
  const meant = [word, ...(SYNONYMS.find(([pattern]) => pattern.test(word))?.[1] ?? [])];
  return values.find((value) => meant.includes(value.toLowerCase())) ?? written;
}

export function toBoolean(written: string): boolean | string {
  if (meansOn(written) || /^(?:always|1)$/i.test(written)) return true;
  return OFF.test(written.trim()) ? false : written;
}

export function toNumber(written: string): number | string {
  const digits = written.replace(/%\s*$/, "").trim();
  return digits !== "" && Number.isFinite(Number(digits)) ? Number(digits) : written;
}
