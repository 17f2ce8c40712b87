import type { Repair } from "./repair.js";

/** Not after a digit, where `%` is a percent sign and the letter a word. */
const DIRECTIVE = /(?<!%)%(?:(?<!\d ?%) )?(?:\d{1,2} ?\$ ?|\(\w{1,60}\))?[sdSD@](?![\p{sc=Latin}'’])/gu;

/** `%S`, `% s` or `%1 $ s` for the source's `%s` or `%1$s`. */
export const printfDirective: Repair = ({ text, sourceForms }) => [
  [...text.matchAll(DIRECTIVE)].flatMap(({ 0: written, index }) => {
    const meant = written.slice(0, -1).replaceAll(" ", "") + written.slice(-1).toLowerCase();
    const isMeant = sourceForms.some((form) => form.includes(meant) && !form.includes(written));
    return isMeant ? { start: index, end: index + written.length, text: meant } : [];
  }),
];
