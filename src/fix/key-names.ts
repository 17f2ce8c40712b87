/** What the name of a key says of the keys that it belongs with. */

import type { Namespace } from "../model/catalog.js";

/** Code asks for a key without its suffixes for gender and number. They are allowed for whatever the runtime is. */
const VARIANT_SUFFIX = /(?:_(?:male|female))?(?:_ordinal)?(?:_(?:zero|one|two|few|many|other|plural|[0-5]))?$/;

export function withoutVariant(key: string): string {
  return key.replace(VARIANT_SUFFIX, "");
}

/** The keys that this one could be a context of: `invite` and `invite_formal` for `invite_formal_female`. */
export function contextBases(key: string): string[] {
  const leaf = key.lastIndexOf(".") + 1;
  return [...key.matchAll(/_/g)].flatMap(({ index }) => (index > leaf ? key.slice(0, index) : []));
}

/** Whether the key is in an item of a list that the namespace has. */
export function isInList(key: string, namespace: Namespace | undefined): boolean {
  return [...key.matchAll(/\.\d+(?=\.|$)/g)].some(({ index }) => {
    const first = `${key.slice(0, index)}.0`;
    return namespace?.units.has(first) || namespace?.files.some(({ document }) => document.groups?.has(first));
  });
}
