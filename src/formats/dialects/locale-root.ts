import { isSameLanguage, type Locale, parseLocale } from "../../model/locale.js";
import { isGroup, type Member, type Node } from "../../model/tree.js";
import { mapNode, type TreeDialect } from "./dialect.js";

interface Root {
  readonly value: Node;
  readonly locale: Locale;
}

/** Ruby may write the locale as a symbol, such as `:de`. */
function parseRootName(name: string): Locale | undefined {
  return parseLocale(name.replace(/^:/, ""));
}

/** Beside the file's own root, a member that defines YAML anchors is only there to be merged into that root. */
function withoutTemplates(members: readonly Member[], ownLocale: string): readonly Member[] {
  const isOwn = ({ name }: Member): boolean => parseRootName(name)?.code === ownLocale;
  const hasOwnRoot = members.some((member) => member.value.kind === "map" && isOwn(member));
  return hasOwnRoot ? members.filter((member) => !member.holdsAnchor || isOwn(member)) : members;
}

/** Returns none unless every member is a root. */
function findRoots(members: readonly Member[]): Root[] {
  const roots: Root[] = [];
  for (const { name, value } of members) {
    const locale = value.kind === "map" || value.kind === "null" ? parseRootName(name) : undefined;
    if (!locale) return [];
    roots.push({ value, locale });
  }
  // Many short words are also the code of a rare language, so several roots must all be well-known languages.
  return roots.length === 1 || roots.every(({ locale }) => locale.isCommon) ? roots : [];
}

/** All messages stand below the locale's code, as Rails and i18n-js write them. */
export const localeRoot: TreeDialect = {
  mayMatch: ({ topGroups }) => topGroups.length > 0 && topGroups.every((name) => parseRootName(name)),
  unwrap({ kind, members }, { locale: own }) {
    if (kind !== "map" || own === undefined) return undefined;
    const roots = findRoots(withoutTemplates(members, own));
    const matching =
      roots.findLast(({ locale }) => locale.code === own) ??
      roots.find(({ locale }) => isSameLanguage(locale.code, own));
    // Under another language's code the file is still read, so that `invalid-file` can report the mismatch.
    const chosen = matching ?? (roots.length === 1 ? roots.find(({ locale }) => locale.isCommon) : undefined);
    if (!chosen) return undefined;
    const root = isGroup(chosen.value) ? chosen.value : mapNode([]);
    return { root, locale: chosen.locale.code, dialect: matching && "locale-root" };
  },
};
