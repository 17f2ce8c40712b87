import { isGroup, type Member, memberOf, membersOf, type Node } from "../../model/tree.js";
import { mapNode, mostGroupsHave, type TreeDialect } from "./dialect.js";

/** Some projects write it as YAML, and convert it in their build. */
const FILE_NAME = /^messages\.(?:json|ya?ml)$/;
const FIELD = /^(?:message|description|placeholders|hash)$/;

function isMessage({ value }: Member): boolean {
  const isOtherText = (field: Member): boolean =>
    !FIELD.test(field.name) && (field.value.kind === "text" || isGroup(field.value));
  return memberOf(value, "message")?.kind === "text" && !membersOf(value).some(isOtherText);
}

function toPlaceholder({ name, value }: Member): [string, string] {
  const content = memberOf(value, "content");
  return [name.toLowerCase(), content && !isGroup(content) ? content.text : ""];
}

/** A browser extension's `messages.json`, in which each key holds `{ message, description, placeholders }`. */
export const chrome: TreeDialect = {
  mayMatch: (keys, { name }) => FILE_NAME.test(name) && mostGroupsHave(keys, "message"),
  unwrap(tree, { name }) {
    const members = membersOf(tree);
    if (!FILE_NAME.test(name) || members.filter(isMessage).length * 2 <= members.length) return undefined;
    const placeholders = new Map<Node, Map<string, string>>();
    const messages = members.map((member) => {
      const empty: Node = { kind: "null", text: "", start: member.start, end: member.start };
      const value = memberOf(member.value, "message") ?? (isGroup(member.value) ? empty : member.value);
      const declared = memberOf(member.value, "placeholders");
      if (declared?.kind === "map") placeholders.set(value, new Map(declared.members.map(toPlaceholder)));
      return { ...member, value };
    });
    return { root: mapNode(messages), dialect: "chrome", placeholders, allowsComments: true };
  },
};
