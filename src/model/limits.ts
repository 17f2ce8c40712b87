const MB = 1024 * 1024;

/** Bounds on what a repository may ask of the engine. `docs/limits.md` explains each. */
export const LIMITS = {
  localeFileBytes: 20 * MB,
  sourceFileBytes: 2 * MB,
  configFileBytes: MB / 4,
  /** Levels of groups in one locale file. */
  fileDepth: 64,
  /** Every key below a group repeats the group's own, so a long one would multiply the file's size. */
  groupKeyLength: 1000,
  /** Levels of nested arguments and tags in one message. */
  messageDepth: 32,
  messageLength: 100_000,
  /** Branches of plurals and selects in one message. */
  messageBranches: 300,
  /** Values that YAML aliases and merge keys may add to one file. */
  yamlAliasValues: 100_000,
  /** Values that a locale module may repeat by using a variable again. */
  moduleCopiedValues: 100_000,
  /** Characters that XML entities may add to one file. */
  xmlEntityCharacters: 1_000_000,
  /** Spaces and line breaks in a row in Fluent, whose parser takes quadratic time on them. */
  fluentBlankRun: 1000,
  /** Files and bytes read for one scan, or for both sides of one review. */
  filesPerRun: 50_000,
  bytesPerRun: 512 * MB,
  /** Source keys times target locales, over all catalogs. */
  stringsPerRun: 10_000_000,
  /** Past this many of them, a scan sums up the missing keys of each locale that lacks more than `listedAbsentKeys`. */
  stringsListed: 1_000_000,
  listedAbsentKeys: 100,
} as const;

/** A whole scan or review was refused. The message names the limit and the remedy. */
export class LimitError extends Error {
  override readonly name = "LimitError";
}

export function formatBytes(bytes: number): string {
  return bytes >= MB ? `${Number((bytes / MB).toFixed(1))} MB` : `${Math.ceil(bytes / 1024)} KB`;
}
