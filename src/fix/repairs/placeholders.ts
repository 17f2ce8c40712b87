import { argumentsIn, hasBranches, type Word } from "../../runtimes/common/icu-outline.js";

/** Something that is written like a named variable, whether or not the runtime would take it for one. */
export interface Placeholder {
  readonly name: Word;
  readonly family: keyof typeof FAMILIES;
  /** As written, delimiters included. Absent where it holds more than its name, such as a format. */
  readonly plain: string | undefined;
}

const WORD = String.raw`[\p{L}\p{N}_][\p{L}\p{M}\p{N}\p{Cf}_.-]{0,60}`;
/** A translated name may be several words. */
const PHRASE = String.raw`\.?${WORD}(?:[ '’]${WORD}){0,3}`;
const IS_PHRASE = new RegExp(`^${PHRASE}$`, "u");

/** The first group is the name; the second matches where the placeholder ends right after it. */
const FAMILIES = {
  brace: new RegExp(String.raw`[%$]?\{{1,2}-? {0,2}(${PHRASE}) {0,2}(?:(\}{1,2})|(?=[,:!|]))`, "dgu"),
  parenthesis: new RegExp(String.raw`%\( ?(${PHRASE}) ?\)([a-z])?`, "dgu"),
  angle: new RegExp(`%<(${PHRASE})>`, "dgu"),
  percent: new RegExp(`%(${WORD})(%)`, "dgu"),
  sigil: /\$([\p{L}_][\p{L}\d_]{0,60})(?![\p{L}\d_$])()/dgu,
  dollar: new RegExp(String.raw`\$(${WORD})(\$)`, "dgu"),
};

/** To compile a family's pattern takes longer than to repair a message, so it is tried only on a text with its sign. */
const SIGNS: Readonly<Record<Placeholder["family"], string>> = {
  brace: "{",
  parenthesis: "%(",
  angle: "%<",
  percent: "%",
  sigil: "$",
  dollar: "$",
};

export function findPlaceholders(text: string): Placeholder[] {
  if (hasBranches(text)) {
    return argumentsIn(text)
      .filter(({ name }) => IS_PHRASE.test(name.text))
      .map(({ name, type, start, end }) => ({
        name,
        family: "brace",
        plain: type ? undefined : text.slice(start, end),
      }));
  }
  const families = (Object.keys(FAMILIES) as Placeholder["family"][]).filter((family) => text.includes(SIGNS[family]));
  return families.flatMap((family) =>
    [...text.matchAll(FAMILIES[family])].map(({ 0: written, 1: name = "", 2: closing, indices }) => {
      const [start, end] = indices?.[1] ?? [0, 0];
      return { name: { text: name, start, end }, family, plain: closing === undefined ? undefined : written };
    }),
  );
}
