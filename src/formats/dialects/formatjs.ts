import { type Group, type Member, memberOf, membersOf, type Node } from "../../model/tree.js";
import { type FileKeys, mapNode, mostGroupsHave, type TreeDialect } from "./dialect.js";

const DEFAULT_FIELD = "defaultMessage";
/** FormatJS writes at most `id`, `defaultMessage`, `description` and five fields for the place in the code. */
const MOST_FIELDS = 8;

interface PlatformLayout {
  readonly field: string;
  readonly notes: readonly string[];
}

const TRANSIFEX_COMMENT = "developer_comment";
const TRANSIFEX: PlatformLayout = { field: "string", notes: ["context", TRANSIFEX_COMMENT, "character_limit"] };
/** The first message of a file is among this many keys, after its groups and its notes. */
const KEYS_TO_FIRST_MESSAGE = 20;

/** What `formatjs extract` writes for Transifex and for Lokalise, and what Lingui's JSON format has. */
const PLATFORM_LAYOUTS: readonly PlatformLayout[] = [
  TRANSIFEX,
  { field: "translation", notes: ["notes", "limit"] },
  { field: "translation", notes: ["message", "context", "placeholders", "comments", "origin", "obsolete", "extra"] },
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

/** A project may wrap only those messages that need a comment. */
function hasComment({ value }: Member): boolean {
  return memberOf(value, TRANSIFEX_COMMENT) !== undefined;
}

function findMessageField(members: readonly Member[]): string | undefined {
  if (members.length === 0) return undefined;
  if (members.filter(isDescriptor).length * 2 > members.length) return DEFAULT_FIELD;
  if (members.some(hasComment) && members.every(({ value }) => value.kind === "text" || hasLayout(value, TRANSIFEX)))
    return TRANSIFEX.field;
  return PLATFORM_LAYOUTS.find((layout) => members.every(({ value }) => hasLayout(value, layout)))?.field;
}

/** Transifex lets its messages stand in groups. It gives `undefined` unless every message has that layout. */
function unwrapNested(members: readonly Member[]): Group | undefined {
  const unwrapped: Member[] = [];
  for (const member of members) {
    const { value: node } = member;
    const value = hasLayout(node, TRANSIFEX)
      ? memberOf(node, TRANSIFEX.field)
      : node.kind === "map" && unwrapNested(node.members);
    if (!value) return undefined;
    unwrapped.push({ ...member, value });
  }
  return unwrapped.length > 0 ? mapNode(unwrapped) : undefined;
}

function mayBeNested({ all }: FileKeys): boolean {
  let left = KEYS_TO_FIRST_MESSAGE;
  for (const key of all) {
    if (key.endsWith(`.${TRANSIFEX.field}`)) return true;
    if (--left === 0) break;
  }
  return false;
}

/** FormatJS's message descriptors: each key holds an object with one message beside notes for translators. */
export const formatjs: TreeDialect = {
  mayMatch: (keys) =>
    mostGroupsHave(keys, DEFAULT_FIELD) ||
    mayBeNested(keys) ||
    keys.topGroups.some((group) => keys.all.has(`${group}.${TRANSIFEX_COMMENT}`)) ||
    (keys.topGroups.length > 0 &&
      PLATFORM_LAYOUTS.some(({ field }) => keys.topGroups.every((group) => keys.all.has(`${group}.${field}`)))),
  unwrap(tree) {
    const field = findMessageField(membersOf(tree));
    if (!field) {
      const root = unwrapNested(membersOf(tree));
      return root && { root, dialect: "formatjs" };
    }
    const messages = tree.members.map((member) => ({
      ...member,
      value: memberOf(member.value, field) ?? member.value,
    }));
    return { root: mapNode(messages), dialect: "formatjs" };
  },
};
