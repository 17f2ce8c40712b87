/** A folder of files that are named for locales, such as `loc/en.js` and `loc/de.js`, needs no telling name. */

import { groupBy } from "../model/collections.js";
import { languageOf, parseLocale } from "../model/locale.js";
import type { FileRef } from "../model/snapshot.js";
import { folderOf } from "../text/folders.js";
import { extensionOf } from "./paths.js";

/** Many files are named like a small language, such as `io`, `os` and `ts`; a real set has some of these. */
export const WIDELY_TRANSLATED = /^(en|de|fr|es|it|pt|ru|zh|ja|ko|nl|pl|tr|sv|uk|ar)$/;
/** The language in `de.js`, `pt_BR.php` or `zhCN.ts`. */
const LOCALE_NAME = /(?:^|\/)([a-z]{2})(?:[-_][A-Za-z\d]{2,4}){0,2}(?:[A-Z]{2})?\.\w+$/;

function languageIn({ path }: FileRef): string | undefined {
  const locale = parseLocale(LOCALE_NAME.exec(path)?.[1] ?? "");
  return locale?.isCommon ? languageOf(locale.code) : undefined;
}

/** Files of one folder and one extension have the same group. */
function groupFor({ path }: FileRef): string {
  return folderOf(path) + extensionOf(path);
}

/** The files that are named for a locale, where those are at least half of their group. */
export function findLocaleFiles(files: readonly FileRef[]): Set<FileRef> {
  const likely = [...groupBy(files.filter(({ path }) => LOCALE_NAME.test(path)).filter(languageIn), groupFor)].filter(
    ([, own]) => new Set(own.map(languageIn).filter((it = "") => WIDELY_TRANSLATED.test(it))).size > 1,
  );
  if (likely.length === 0) return new Set();
  const groups = groupBy(files, groupFor);
  return new Set(likely.flatMap(([group, own]) => (own.length * 2 >= (groups.get(group)?.length ?? 0) ? own : [])));
}
