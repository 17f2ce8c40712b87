import { type Member, memberOf, membersOf, type Node } from "../../model/tree.js";
import { mapNode, mostGroupsHave, type TreeDialect } from "./dialect.js";

const DEFAULT_FIELD = "defaultMessage";
/** FormatJS writes at most `id`, `defaultMessage`, `description` and five fields for the place in the code. */
const MOST_FIELDS = 8;

interface PlatformLayout {
  readonly field: string;
  readonly notes: readonly string[];
}

/** What `formatjs extract` writes for Transifex and for Lokalise. */
const PLATFORM_LAYOUTS: readonly PlatformLayout[] = [
  { field: "string", notes: ["context", "developer_comment", "character_limit"] },
  { field: "translation", notes: ["notes", "limit"] },
];

function isDescriptor({ value }: Member): boolean {
  return membersOf(value).length <= MOST_FIELDS && memberOf(value, DEFAULT_FIELD) !== undefined;
}

function hasLayout(node: Node, { field, notes }: PlatformLayout): boolean {
  return (
    memberOf(node, field)?.kind === "text" &&
    membersOf(node).every(({ name }) => name === field || notes.includes(name))
  );
}

function findMessageField(members: readonly Member[]): string | undefined {
  if (members.length === 0) return undefined;
  if (members.filter(isDescriptor).length * 2 > members.length) return DEFAULT_FIELD;
  return PLATFORM_LAYOUTS.find((layout) => members.every(({ value }) => hasLayout(value, layout)))?.field;
}

/** FormatJS's message descriptors: each key holds an object with one message beside notes for translators. */
export const formatjs: TreeDialect = {
  mayMatch: (keys) =>
    mostGroupsHave(keys, DEFAULT_FIELD) ||
    (keys.topGroups.length > 0 &&
      PLATFORM_LAYOUTS.some(({ field }) => keys.topGroups.every((group) => keys.all.has(`${group}.${field}`)))),
  unwrap(tree) {
    const field = findMessageField(membersOf(tree));
    if (!field) return undefined;
    const messages = tree.members.map((member) => ({
      ...member,
      value: memberOf(member.value, field) ?? member.value,
    }));
    return { root: mapNode(messages), dialect: "formatjs" };
  },
};
