import type { Repair } from "../../../model/repair.js";
import { insertion } from "../../../text/edit.js";

const LONE = "(?<!')'(?!')";
/** In ICU an apostrophe starts quoted text only before syntax. The one that ends `'{name}'` is meant to be seen too. */
const AT_SYNTAX = new RegExp(
  String.raw`${LONE}(?=\{\s?[\p{L}\d_]|</?\w|#(?!'))|(?<='\{[^{}']{1,60}\}|'<\w{1,60}>[^']{0,200}>)${LONE}`,
  "gu",
);
/** In Java's MessageFormat every apostrophe starts quoted text, which is intended only around a literal brace. */
const ANYWHERE = new RegExp(`(?<!'[{}])${LONE}(?![{}]')`, "g");

/** In `l'{name}` the apostrophe makes the runtime show the braces. Doubling it makes the runtime show the apostrophe. */
export const apostrophe: Repair = ({ text, variablesIn }) => {
  const hidesVariable = (before: string): boolean => variablesIn(`${before}{0}`).length < variablesIn("{0}").length;
  if (!text.includes("'") || !hidesVariable("'")) return [];
  return [[...text.matchAll(hidesVariable("l'a ") ? ANYWHERE : AT_SYNTAX)].map(({ index }) => insertion(index, "'"))];
};
