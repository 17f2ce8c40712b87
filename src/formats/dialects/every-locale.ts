import { EVERY_LOCALE } from "../../model/document.js";
import { parseLocale } from "../../model/locale.js";
import type { Group, Member, Node } from "../../model/tree.js";
import { mapNode, type TreeDialect } from "./dialect.js";

/** What a locale takes from another through a YAML merge key is written before its own name, and is checked there. */
function ownPart({ start, value }: Member): Group {
  return mapNode(value.kind === "map" ? value.members.filter((member) => member.start > start) : []);
}

function isSection(value: Node): boolean {
  return value.kind === "map" || value.kind === "null";
}

/** One file has a root for each locale, as Rails, vue-i18n and i18next all allow. */
export const everyLocale: TreeDialect = {
  mayMatch: (_, { dialect }) => dialect === EVERY_LOCALE,
  unwrap({ members }, { dialect }) {
    if (dialect !== EVERY_LOCALE) return undefined;
    const sections = members.flatMap((member) => {
      const locale = isSection(member.value) ? parseLocale(member.name.replace(/^:/, "")) : undefined;
      return locale?.isKnown ? [[locale.code, ownPart(member)] as const] : [];
    });
    // Keys such as `id`, `no` and `it` are the codes of languages too.
    const isForeign = sections.length * 4 < members.length * 3;
    return { root: mapNode([]), sections: new Map(sections), isForeign };
  },
};
