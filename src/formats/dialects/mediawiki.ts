import { memberOf } from "../../model/tree.js";
import { mapNode, type TreeDialect } from "./dialect.js";

const METADATA = "@metadata";

/** MediaWiki's message files list their authors under `@metadata`. */
export const mediawiki: TreeDialect = {
  mayMatch: ({ all }) => all.has(METADATA),
  unwrap(tree) {
    if (!memberOf(tree, METADATA)) return undefined;
    return { root: mapNode(tree.members.filter(({ name }) => name !== METADATA)), dialect: "mediawiki" };
  },
};
