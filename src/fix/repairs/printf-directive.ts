import type { Repair } from "../../model/repair.js";

/** A space is not allowed after a digit's `%`, because that is a percent sign and the letter starts a word. */
const DIRECTIVE = /(?<!%)%(?:(?<!\d ?%) )?(?:\d{1,2} ?\$ ?|\(\w{1,60}\))?[sdSD@](?![\p{sc=Latin}'’])/gu;

/** Turns `%S`, `% s` or `%1 $ s` back into the source's `%s` or `%1$s`. */
export const printfDirective: Repair = ({ text, sourceForms }) => [
  [...text.matchAll(DIRECTIVE)].flatMap(({ 0: written, index }) => {
    const meant = written.slice(0, -1).replaceAll(" ", "") + written.slice(-1).toLowerCase();
    const isMeant = sourceForms.some((form) => form.includes(meant) && !form.includes(written));
    return isMeant ? { start: index, end: index + written.length, text: meant } : [];
  }),
];
