/** Where the config is probably not doing what its author meant. None of it is an error. */

import type { FoundCatalog } from "../catalog/found-catalog.js";
import { localesOf } from "../catalog/source-locale.js";
import { CONFIG_PATHS, type Config } from "../config/config.js";
import { isKnownLanguage, isSameLanguage, normalizeLocale } from "../model/locale.js";
import type { FileRef } from "../model/snapshot.js";
import { nearest } from "../text/nearest.js";
import { listed } from "../text/phrases.js";
import { quote } from "../text/quote.js";
import { configFileIn } from "./load-config.js";

/** A name with `i18n` or `doctor` in it, in a folder where the config is looked for or might be put. */
const CANDIDATE = /^(?:\.github\/|\.config\/)?([^/]*(?:i18n|doctor)[^/]*)$/i;
const NAME_PARTS = /^(\.?)(.+?)([._-]?(?:rc|config))?((?:\.(?:ya?ml|json[5c]?|toml|[cm]?[jt]s))*)(?:\.txt)?$/i;

function looksLikeConfig(path: string): boolean {
  const [, dot, stem = "", suffix, extension = ""] = NAME_PARTS.exec(CANDIDATE.exec(path)?.[1] ?? "") ?? [];
  // `i18n-doctor.json` is as likely a report that was saved.
  if (!dot && !suffix && !/ya?ml/i.test(extension)) return false;
  return stem.length > "i18n".length && nearest(stem, ["i18n-doctor"], 2) !== undefined;
}

export function notesOnConfigNames(files: readonly FileRef[]): string[] {
  const used = configFileIn(files);
  const unread = files.filter((file) => file !== used && looksLikeConfig(file.path)).map(({ path }) => quote(path));
  if (unread.length === 0) return [];
  const remedy = used
    ? `${quote(used.path)} is the config.`
    : `The config is YAML, in a file named ${quote(CONFIG_PATHS[0] as string)}.`;
  return [`${listed(unread)} ${unread.length === 1 ? "is" : "are"} not read. ${remedy}`];
}

function noteOnSource({ set, sourceLocale, sourceKind }: FoundCatalog, projectWide: string | undefined): string[] {
  const named = set.configured?.sourceLocale ?? projectWide;
  if (named === undefined) return [];
  // Msgids, templates and base files are in whichever language the config says, so only a code that is none is wrong.
  const isFound = sourceKind !== "guessed" && isSameLanguage(normalizeLocale(named), sourceLocale);
  const locales = localesOf(set);
  if (isFound && (locales.includes(sourceLocale) || isKnownLanguage(sourceLocale))) return [];
  const standIn = isFound ? "" : `, so ${quote(sourceLocale)} is taken as its source`;
  const known = listed(locales.map((code) => quote(code)));
  return [`\`sourceLocale\` is ${quote(named)}, which ${quote(set.pattern)} does not have${standIn}. It has ${known}.`];
}

export function notesOnSourceLocale(found: readonly FoundCatalog[], { sourceLocale }: Config): string[] {
  return found.flatMap((catalog) => noteOnSource(catalog, sourceLocale));
}
