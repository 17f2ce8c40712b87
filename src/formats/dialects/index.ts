import type { Dialect, ReadOptions } from "../../model/document.js";
import { isSameLanguage, type Locale, parseLocale } from "../../model/locale.js";
import { type Group, isGroup, type Member, memberOf, type Node } from "../../model/tree.js";

/** A tree with its conventions taken off, so that what is left is keys and messages. */
export interface Unwrapped {
  readonly root: Group;
  readonly dialect?: Dialect;
  readonly locale?: string;
  /** Chrome's placeholders, by the message that declares them. */
  readonly placeholders?: ReadonlyMap<Node, ReadonlyMap<string, string>>;
}

const CHROME_FILE = "messages.json";
const METADATA = ["@metadata", "$schema", "smartling"];
/** Objects that hold one message beside notes for translators: FormatJS's own, and its Transifex and Lokalise forms. */
const DESCRIPTORS: readonly (readonly [field: string, ...notes: string[]])[] = [
  ["string", "context", "developer_comment", "character_limit"],
  ["translation", "notes", "limit"],
];

/** `undefined` where the tree holds something else than messages. */
export function unwrap(tree: Node, options: ReadOptions): Unwrapped | undefined {
  if (tree.kind === "null") return { root: map([]) };
  if (tree.kind === "list") return goI18nList(tree);
  if (!isGroup(tree) || tree.members.some(({ value }) => isCompiledMessage(value))) return undefined;
  const root = map(tree.members.filter(({ name }) => !METADATA.includes(name)));
  if (memberOf(tree, "@metadata")) return { root, dialect: "mediawiki" };
  return chrome(root, options) ?? descriptors(root) ?? rootLocale(root, options) ?? { root };
}

/** What `mayHaveDialect` asks about a tree of texts. */
export interface Outline<Holder> {
  readonly root: Holder;
  readonly topGroups: readonly (Holder & { readonly key: string })[];
  has(holder: Holder, name: string): boolean;
}

/** False only where `unwrap` would leave the tree as it is. */
export function mayHaveDialect<Holder>({ root, topGroups, has }: Outline<Holder>, options: ReadOptions): boolean {
  if (METADATA.some((name) => has(root, name))) return true;
  if (topGroups.length === 0) return false;
  const mostHave = (field: string): boolean => topGroups.filter((it) => has(it, field)).length * 2 > topGroups.length;
  return (
    (options.name === CHROME_FILE && mostHave("message")) ||
    mostHave("defaultMessage") ||
    DESCRIPTORS.some((fields) => topGroups.every((it) => has(it, fields[0]))) ||
    topGroups.every(({ key }) => rootLocaleIn(key))
  );
}

function rootLocaleIn(name: string): Locale | undefined {
  return parseLocale(name.replace(/^:/, ""));
}

function map(members: Member[]): Group {
  return { kind: "map", members };
}

/** FormatJS compiles a message to a list of `{ type: 0, value: "…" }`. */
function isCompiledMessage(node: Node): boolean {
  const first = node.kind === "list" ? node.members[0]?.value : undefined;
  return first !== undefined && memberOf(first, "type")?.kind === "data" && memberOf(first, "value") !== undefined;
}

function goI18nList({ members }: Group): Unwrapped | undefined {
  const messages = members.flatMap(({ value: item }) => {
    const id = memberOf(item, "id");
    if (!id || isGroup(id)) return [];
    const value = memberOf(item, "translation") ?? (memberOf(item, "other") && item);
    return value ? [{ name: id.text, start: id.start, value }] : [];
  });
  return messages.length * 2 >= members.length ? { root: map(messages), dialect: "go-i18n" } : undefined;
}

function chrome({ members }: Group, { name }: ReadOptions): Unwrapped | undefined {
  if (name !== CHROME_FILE) return undefined;
  const isMessage = ({ value }: Member): boolean =>
    memberOf(value, "message")?.kind === "text" &&
    (value as Group).members.every((field) => /^(message|description|placeholders|hash)$/.test(field.name));
  if (members.filter(isMessage).length * 2 <= members.length) return undefined;
  const placeholders = new Map<Node, Map<string, string>>();
  const messages = members.map((member) => {
    const empty: Node = { kind: "null", text: "", start: member.start, end: member.start };
    const value = memberOf(member.value, "message") ?? (isGroup(member.value) ? empty : member.value);
    const declared = memberOf(member.value, "placeholders");
    if (declared?.kind === "map") placeholders.set(value, new Map(declared.members.map(placeholder)));
    return { ...member, value };
  });
  return { root: map(messages), dialect: "chrome", placeholders };
}

function placeholder({ name, value }: Member): [string, string] {
  const content = memberOf(value, "content");
  return [name.toLowerCase(), content && !isGroup(content) ? content.text : ""];
}

/** FormatJS writes at most `id`, `defaultMessage`, `description` and five fields for the place in the code. */
function isDescriptor({ value }: Member): boolean {
  return value.kind === "map" && value.members.length <= 8 && memberOf(value, "defaultMessage") !== undefined;
}

function descriptors({ members }: Group): Unwrapped | undefined {
  const holdsOnly = (node: Node, fields: readonly string[]): boolean =>
    memberOf(node, fields[0] as string)?.kind === "text" &&
    (node as Group).members.every(({ name }) => fields.includes(name));
  const field =
    members.filter(isDescriptor).length * 2 > members.length
      ? "defaultMessage"
      : DESCRIPTORS.find((fields) => members.length > 0 && members.every(({ value }) => holdsOnly(value, fields)))?.[0];
  if (!field) return undefined;
  const messages = members.map((member) => ({ ...member, value: memberOf(member.value, field) ?? member.value }));
  return { root: map(messages), dialect: "formatjs" };
}

/** Rails and i18n-js put all messages below the locale's code. */
function rootLocale({ members: all }: Group, options: ReadOptions): Unwrapped | undefined {
  const own = options.locale;
  const localeOf = ({ name }: Member): Locale | undefined => rootLocaleIn(name);
  // Beside the file's own root, a member that defines anchors is only there to be merged into it.
  const hasOwnRoot = all.some((member) => localeOf(member)?.code === own && member.value.kind === "map");
  const isTemplate = (member: Member): boolean => member.holdsAnchor === true && localeOf(member)?.code !== own;
  const members = hasOwnRoot ? all.filter((member) => !isTemplate(member)) : all;
  if (own === undefined || !members.every((member) => /^(map|null)$/.test(member.value.kind) && localeOf(member)))
    return undefined;
  const roots = members.map((member) => ({ value: member.value, locale: localeOf(member) }));
  const matching =
    roots.findLast(({ locale }) => locale?.code === own) ??
    roots.find(({ locale }) => locale && isSameLanguage(locale.code, own));
  // Under another language's code the file is still read, for `invalid-file` to say what Rails would do with it.
  const [first] = roots;
  const chosen = matching ?? (roots.length === 1 && first?.locale?.isCommon ? first : undefined);
  if (!chosen || (roots.length > 1 && !roots.every(({ locale }) => locale?.isCommon))) return undefined;
  const root = isGroup(chosen.value) ? chosen.value : map([]);
  return { root, locale: chosen.locale?.code, dialect: matching && "locale-root" };
}
