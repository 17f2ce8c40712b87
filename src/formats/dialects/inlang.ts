import { type Group, isGroup, type Member, memberOf, membersOf, type Node } from "../../model/tree.js";
import { type MessageDetails, mapNode, type TreeDialect } from "./dialect.js";

/** A message with variants is a list of one object, in which `match` holds the texts under their conditions. */
function readVariants(node: Group): MessageDetails | undefined {
  const message = node.kind === "list" && node.members.length === 1 ? node.members[0]?.value : undefined;
  if (!message) return undefined;
  const variants = membersOf(memberOf(message, "match")).flatMap(({ name, value }) =>
    isGroup(value) ? [] : { name, value },
  );
  const declarations = memberOf(message, "declarations");
  if (variants.length === 0 || !(declarations || variants.some(({ name }) => name.includes("=")))) return undefined;
  const listed = declarations?.kind === "list" ? declarations.members : [];
  return { variants, flags: listed.flatMap(({ value }) => (isGroup(value) ? [] : value.text)) };
}

/** Puts its last variant in the place of each such message. Readers bound the depth of a tree. */
function collapse(member: Member, details: Map<Node, MessageDetails>): Member {
  const { value } = member;
  if (!isGroup(value)) return member;
  const found = readVariants(value);
  const general = found?.variants?.at(-1)?.value;
  if (found && general) {
    details.set(general, found);
    return { ...member, value: general };
  }
  return value.kind === "map"
    ? { ...member, value: mapNode(value.members.map((it) => collapse(it, details))) }
    : member;
}

/** inlang's message format, which Paraglide compiles. A message's declarations become its entry's flags. */
export const inlang: TreeDialect = {
  mayMatch: () => false,
  unwrap({ kind, members }) {
    if (kind !== "map") return undefined;
    const details = new Map<Node, MessageDetails>();
    const root = mapNode(members.map((member) => collapse(member, details)));
    return details.size > 0 ? { root, details, dialect: "inlang" } : undefined;
  },
};
