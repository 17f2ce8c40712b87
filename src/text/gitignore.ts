/** Path patterns as `.gitignore` reads them. None becomes a regular expression, so that none can take long. */

import { fits } from "./wildcard.js";

/** Tests one character, or one name of a path. */
type Test = (item: string) => boolean;

interface Rule {
  readonly isNegated: boolean;
  matches(names: readonly string[], isFolder: boolean): boolean;
}

const ANY_ONE: Test = () => true;
/** `*` among characters, and `**` among names. It is told apart by its identity. */
const ANY_RUN: Test = () => true;
const TOKEN = /\\.|\[[!^]?\]?(?:\[:[a-z]+:\]|\\.|[^\]\\[]|\[(?!:[a-z]+:\]))*\]|./gsu;
const SET_MEMBER = /\[:([a-z]+):\]|\\?(.)(?:-\\?(.))?/gsu;
const NAMED_SETS: ReadonlyMap<string | undefined, RegExp> = new Map(
  Object.entries({
    alnum: /[a-z\d]/i,
    alpha: /[a-z]/i,
    blank: /[ \t]/,
    digit: /\d/,
    lower: /[a-z]/,
    punct: /[!-/:-@[-`{-~]/,
    space: /\s/,
    upper: /[A-Z]/,
    xdigit: /[a-f\d]/i,
  }),
);

const passes = (test: Test, item: string): boolean => test(item);

function setTest(token: string): Test {
  const isNegated = /^\[[!^]/.test(token);
  const members = [...token.slice(isNegated ? 2 : 1, -1).matchAll(SET_MEMBER)];
  return (char) =>
    isNegated !==
    members.some(([, name, from = "", to = from]) => NAMED_SETS.get(name)?.test(char) ?? (from <= char && char <= to));
}

function characterTest(token: string): Test {
  if (token === "*") return ANY_RUN;
  if (token === "?") return ANY_ONE;
  if (token.startsWith("[") && token.length > 1) return setTest(token);
  const wanted = token.replace(/^\\(?=.)/s, "");
  return (char) => char === wanted;
}

/** Brackets also match themselves, since routers name folders such as `[id]` and nobody escapes those. */
function nameTest(pattern: string): Test {
  if (pattern === "**") return ANY_RUN;
  if (!/[*?[\\]/.test(pattern)) return (name) => name === pattern;
  const readings = [...new Set([pattern, pattern.replace(/(?<!\\)\[/g, "\\[")])].map((reading) =>
    (reading.match(TOKEN) ?? []).map(characterTest),
  );
  return (name) => readings.some((tests) => fits(tests, [...name], ANY_RUN, passes));
}

function pathTest(pattern: string): Rule["matches"] {
  const trimmed = pattern.replace(/^\.\//, "/").replace(/\/$/, "");
  const tests = trimmed.split("/").filter(Boolean).map(nameTest);
  // A final `**` matches what is in a folder, and not the folder.
  if (tests.at(-1) === ANY_RUN) tests.push(ANY_ONE);
  if (!trimmed.includes("/")) tests.unshift(ANY_RUN);
  const needsFolder = pattern.endsWith("/");
  return (names, isFolder) => (isFolder || !needsFolder) && fits(tests, names, ANY_RUN, passes);
}

/** A backslash is an escape to git and a separator on Windows, so a pattern that has one matches either way. */
function toRule(line: string): Rule {
  const isNegated = line.startsWith("!");
  const pattern = line.slice(isNegated ? 1 : 0).replace(/(?<![\\ ]) +$/, "");
  const tests = [...new Set([pattern, pattern.replace(/\\+/g, "/")])].map(pathTest);
  return { isNegated, matches: (names, isFolder) => tests.some((test) => test(names, isFolder)) };
}

/** Whether a file is ignored. The last pattern that matches decides, and nothing comes back from an ignored folder. */
export function gitignore(patterns: readonly string[]): (path: string) => boolean {
  const rules = patterns.filter((line) => !line.startsWith("#")).map(toRule);
  const folders = new Map([["", false]]);

  function isIgnored(path: string, isFolder: boolean): boolean {
    const parent = path.slice(0, Math.max(0, path.lastIndexOf("/")));
    if (!folders.has(parent)) folders.set(parent, isIgnored(parent, true));
    if (folders.get(parent)) return true;
    const names = path.split("/");
    return rules.findLast((rule) => rule.matches(names, isFolder))?.isNegated === false;
  }
  return (path) => isIgnored(path, false);
}
