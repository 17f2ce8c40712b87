import type { Repair } from "../../model/repair.js";

/** A marker with a space in it, with a full-width sign, or the wrong way round. */
const MANGLED = /(?:% |％ ?)(L?[1-9n])(?![\dA-Za-z])|(?<![\d%])([1-9])%(?![\dLn])/g;

/** Restores `% 1` and `1%` to `%1`, where the translation lacks that marker. */
export const mangledMarker: Repair = ({ text, sourceForms }) => [
  [...text.matchAll(MANGLED)].flatMap(({ 0: written, 1: spaced, 2: reversed, index }) => {
    const marker = `%${spaced ?? reversed}`;
    const isLost = !text.includes(marker) && sourceForms.some((form) => form.includes(marker));
    // For `%1%`, a text with `1%` has lost a sign, and has none out of place.
    const isPercentage = sourceForms.some((form) => form.includes(`${marker}%`));
    return isLost && !isPercentage ? { start: index, end: index + written.length, text: marker } : [];
  }),
];
