import { expect } from "vitest";
import { encode } from "../../src/fix/encode.js";
import { fix } from "../../src/fix/fix.js";
import { type Files, snapshotOf } from "./snapshots.js";

/**
 * Fixes files held in memory, and checks that a second run would change nothing. `texts` holds the changed files
 * alone; `left` has `key: reason` for each key that was left as it is.
 */
export async function fixFiles(files: Files, { base, ...flags }: { base?: Files; [flag: string]: unknown } = {}) {
  const options = { canCreate: () => true, base: base && snapshotOf(base), ...flags };
  const result = await fix(snapshotOf(files), options);
  const bytes = Object.fromEntries(result.files.map(({ path, after }) => [path, encode(after)]));
  expect((await fix(snapshotOf({ ...files, ...bytes }), options)).files).toEqual([]);
  const outcomes = result.catalogs.flatMap((catalog) => catalog.outcomes);
  return {
    bytes,
    texts: Object.fromEntries(result.files.map(({ path, after }) => [path, after.text])),
    left: outcomes.filter(({ reason }) => reason).map(({ key, reason }) => `${key}: ${reason}`),
  };
}

/** The new text of `locales/de.<extension>`, or `undefined` if it stays. */
export async function fixGerman(extension: string, source: Files[string], german: Files[string], flags = {}) {
  const path = `locales/de.${extension}`;
  return (await fixFiles({ [`locales/en.${extension}`]: source, [path]: german }, flags)).texts[path];
}

export function lines(...all: string[]) {
  return `${all.join("\n")}\n`;
}

export function configFor(pattern: string, syntax: string) {
  return { ".i18n-doctor.yml": { catalogs: [{ pattern, syntax }] } };
}

export const PO_HEADER = lines('msgid ""', 'msgstr ""', '"Content-Type: text/plain; charset=UTF-8\\n"');

export const EVERY_EDIT = { prunes: true, addsMissing: true };

/** The new text of the second file, which translates the first. */
export async function fixPair([sourcePath, path], source, translation, flags: object = EVERY_EDIT) {
  return (await fixFiles({ [sourcePath]: source, [path]: translation }, flags)).texts[path];
}

/** The new text of the translation, once its source has changed from `before` to `after`. */
export function fixRenamed(paths, before, after, translation) {
  return fixPair(paths, after, translation, { base: { [paths[0]]: before, [paths[1]]: translation } });
}
