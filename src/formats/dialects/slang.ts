import { isGroup, type Member, type Node } from "../../model/tree.js";
import { type MessageDetails, mapNode, type TreeDialect } from "./dialect.js";

export const SLANG = "slang";

const MODIFIED = /^([\w-]+)\((.+)\)$/s;
const FORM = "(?:zero|one|two|few|many|other)";
const FORM_LIST = new RegExp(`^${FORM}(?:, ?${FORM}){1,5}$`);
/** The modifiers that say something about every message below their key. */
const INHERITED = /^(?:ignoreMissing|OUTDATED)$/;

/** A key without its modifiers, which are no part of its name: `stops(plural, param=n)` is `stops`. */
export function withoutModifiers(name: string): string {
  return MODIFIED.exec(name)?.[1] ?? name;
}

function modifiersIn(name: string): string[] {
  return MODIFIED.exec(name)?.[2]?.replace(/\s/g, "").split(",") ?? [];
}

function describe(flags: readonly string[]): MessageDetails {
  if (flags.includes("OUTDATED")) return { flags, state: "unreviewed" };
  return flags.includes("ignoreMissing") ? { flags, state: "exempt" } : { flags };
}

/** `outer` are the modifiers of the group that holds the members. Readers bound the depth of a tree. */
function clean(members: readonly Member[], outer: readonly string[], details: Map<Node, MessageDetails>): Member[] {
  const isContext = outer.some((modifier) => modifier.startsWith("context"));
  return members.flatMap((member) => {
    // A key that starts with `@` is a comment.
    if (member.name.startsWith("@")) return [];
    const own = modifiersIn(member.name);
    const name = withoutModifiers(member.name);
    const { value } = member;
    if (isGroup(value)) {
      const modifiers = [...outer.filter((modifier) => INHERITED.test(modifier)), ...own];
      return { ...member, name, value: { kind: value.kind, members: clean(value.members, modifiers, details) } };
    }
    if (outer.length + own.length > 0) details.set(value, describe([...outer, ...own]));
    // One text may serve several forms or enum values, as in `"one,two"`.
    const names = isContext || FORM_LIST.test(name) ? name.split(",").map((part) => part.trim()) : [name];
    return names.map((part) => ({ ...member, name: part }));
  });
}

/** slang's comments and key modifiers. The modifiers of a message and of its group become its entry's flags. */
export const slang: TreeDialect = {
  mayMatch: (_, { dialect }) => dialect === SLANG,
  unwrap({ kind, members }, { dialect }) {
    if (dialect !== SLANG || kind !== "map") return undefined;
    const details = new Map<Node, MessageDetails>();
    return { root: mapNode(clean(members, [], details)), details, dialect };
  },
};
