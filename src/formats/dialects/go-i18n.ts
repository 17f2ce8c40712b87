import { isGroup, type Member, memberOf } from "../../model/tree.js";
import { mapNode, type TreeDialect } from "./dialect.js";

export const LIST_ITEM_FIELDS = { id: "id", text: "translation" } as const;

function toMessage({ value: item }: Member): Member[] {
  const id = memberOf(item, LIST_ITEM_FIELDS.id);
  if (!id || isGroup(id)) return [];
  const value = memberOf(item, LIST_ITEM_FIELDS.text) ?? (memberOf(item, "other") && item);
  return value ? [{ name: id.text, start: id.start, value }] : [];
}

/** go-i18n's list of messages, each of which is `{ id, translation }` or has its plural forms beside its `id`. */
export const goI18n: TreeDialect = {
  mayMatch: () => false,
  unwrap({ kind, members }) {
    if (kind !== "list") return undefined;
    const messages = members.flatMap(toMessage);
    return messages.length * 2 >= members.length ? { root: mapNode(messages), dialect: "go-i18n" } : undefined;
  },
};
