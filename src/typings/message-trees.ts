import { ancestorsOf, type Catalog, filesIn, type ReadFile } from "../model/catalog.js";
import { groupBy } from "../model/collections.js";
import type { MessageTree } from "../model/typings.js";
import { merged } from "../runtimes/common/typescript.js";
import { quote } from "../text/quote.js";
import { TypingsError } from "./typings-error.js";

/** A dot in a key is a level only where the file has a group of that name. */
function toTree({ ref, document }: ReadFile): MessageTree {
  const fault = document.faults.find(({ isFatal }) => isFatal);
  if (fault)
    throw new TypingsError(`${quote(`${ref.path}:${fault.line}`)} cannot be read. ${fault.cause}. ${fault.remedy}`);
  const root: MessageTree = new Map();
  for (const entry of document.entries) {
    let [group, start] = [root, 0];
    for (const key of [...ancestorsOf(entry.key)].filter((ancestor) => document.groups?.has(ancestor))) {
      const name = key.slice(start);
      const known = group.get(name);
      const inner: MessageTree = known instanceof Map ? known : new Map();
      group.set(name, inner);
      [group, start] = [inner, key.length + 1];
    }
    group.set(entry.key.slice(start), entry);
  }
  return root;
}

/** The source locale of some catalogs, by namespace. */
export function messageTrees(catalogs: readonly Catalog[]): Map<string, MessageTree> {
  const files = groupBy(
    catalogs.flatMap(({ source }) => filesIn(source)),
    ({ namespace }) => namespace,
  );
  return new Map([...files].map(([namespace, own]) => [namespace, merged(own.map(toTree))]));
}
