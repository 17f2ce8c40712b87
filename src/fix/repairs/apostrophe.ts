import { insertion } from "../../text/edit.js";
import type { Repair } from "./repair.js";

const LONE = "(?<!')'(?!')";
/** In ICU an apostrophe starts quoted text only before syntax. The one that ends `'{name}'` is meant to be seen too. */
const AT_SYNTAX = new RegExp(
  String.raw`${LONE}(?=\{\s?[\p{L}\d_]|</?\w|#(?!'))|(?<='\{[^{}']{1,60}\}|'<\w{1,60}>[^']{0,200}>)${LONE}`,
  "gu",
);
/** In Java's MessageFormat every one does; those around a literal brace are meant to. */
const ANYWHERE = new RegExp(`(?<!'[{}])${LONE}(?![{}]')`, "g");

/** `l'{name}`, where the apostrophe makes the runtime show the braces. Doubled, it is shown itself. */
export const apostrophe: Repair = ({ text, variablesIn }) => {
  const isSwallowed = (before: string): boolean => variablesIn(`${before}{0}`).length < variablesIn("{0}").length;
  if (!text.includes("'") || !isSwallowed("'")) return [];
  return [[...text.matchAll(isSwallowed("l'a ") ? ANYWHERE : AT_SYNTAX)].map(({ index }) => insertion(index, "'"))];
};
