import type { Locale } from "./locale.js";

export interface PathParts {
  readonly folders: readonly string[];
  /** The file's name without its extension. */
  readonly stem: string;
  /** It is one of a folder of files that are named for locales, whatever that folder is called. */
  readonly isAmongLocales?: boolean;
}

/** One way to read a path as that of a locale file. */
export interface PathMatch {
  /** The folders above the first part that varies. */
  readonly root: readonly string[];
  /** The rest of the pattern, without an extension. */
  readonly rest: string;
  readonly locale: Locale;
  /** The locale as the path spells it. */
  readonly token: string;
  readonly namespace: string;
}

/** A convention for where the locale stands in a path. */
export type Layout = (path: PathParts) => Iterable<PathMatch>;
