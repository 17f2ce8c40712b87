import { argumentsIn, hasBranches, type Word } from "../../runtimes/common/icu-outline.js";

/** Something that is written like a named variable, whether or not the runtime would take it for one. */
export interface Placeholder {
  readonly name: Word;
  readonly family: keyof typeof FAMILIES;
  /** As written, delimiters included. Absent where it holds more than its name, such as a format. */
  readonly plain: string | undefined;
}

const WORD = String.raw`[\p{L}\p{N}_][\p{ID_Continue}\p{Cf}.-]{0,60}`;
/** A translated name may be several words. */
const PHRASE = String.raw`\.?${WORD}(?:[ '’]${WORD}){0,3}`;

/**
 * Each family's sign and its pattern, which takes longer to compile than a message takes to repair. The first group is the
 * name; the second matches where the placeholder ends right after it.
 */
const FAMILIES = {
  brace: ["{", String.raw`[%$]?\{{1,2}-? {0,2}(${PHRASE}) {0,2}(?:(\}{1,2})|(?=[,:!|]))`],
  parenthesis: ["%(", String.raw`%\( ?(${PHRASE}) ?\)([a-z])?`],
  angle: ["%<", `%<(${PHRASE})>`],
  percent: ["%", `%(${WORD})(%)`],
  sigil: ["$", String.raw`\$([\p{L}_][\p{L}\d_]{0,60})(?![\p{L}\d_$])()`],
  dollar: ["$", String.raw`\$(${WORD})(\$)`],
} as const;

export function findPlaceholders(text: string): Placeholder[] {
  if (hasBranches(text)) {
    const phrase = new RegExp(`^${PHRASE}$`, "u");
    return argumentsIn(text)
      .filter(({ name }) => phrase.test(name.text))
      .map(({ name, type, start, end }) => ({
        name,
        family: "brace",
        plain: type ? undefined : text.slice(start, end),
      }));
  }
  return (Object.keys(FAMILIES) as Placeholder["family"][]).flatMap((family) => {
    const [sign, pattern] = FAMILIES[family];
    if (!text.includes(sign)) return [];
    return [...text.matchAll(new RegExp(pattern, "dgu"))].map(({ 0: written, 1: name = "", 2: closing, indices }) => {
      const [start, end] = indices?.[1] ?? [0, 0];
      return { name: { text: name, start, end }, family, plain: closing === undefined ? undefined : written };
    });
  });
}
