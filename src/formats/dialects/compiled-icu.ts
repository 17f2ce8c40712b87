import { memberOf, type Node } from "../../model/tree.js";
import { mapNode, type TreeDialect } from "./dialect.js";

function isCompiledMessage(node: Node): boolean {
  const first = node.kind === "list" ? node.members[0]?.value : undefined;
  return first !== undefined && memberOf(first, "type")?.kind === "data" && memberOf(first, "value") !== undefined;
}

/** FormatJS compiles each message to a list of `{ type: 0, value: "…" }`. That is build output, and not a catalog. */
export const compiledIcu: TreeDialect = {
  mayMatch: () => false,
  unwrap: ({ kind, members }) =>
    kind === "map" && members.some(({ value }) => isCompiledMessage(value))
      ? { root: mapNode([]), isForeign: true }
      : undefined,
};
