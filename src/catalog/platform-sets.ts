import { type FormatId, formatOf } from "../formats/index.js";
import type { FileSet } from "../model/catalog.js";
import { groupBy } from "../model/collections.js";
import type { FileRef } from "../model/snapshot.js";
import { androidSets } from "../runtimes/android/layout.js";
import { lprojSets, stringCatalogSets } from "../runtimes/apple/layout.js";
import { bundleSets } from "../runtimes/java/layout.js";

type Finder = (refs: readonly FileRef[]) => FileSet[];

/** The formats whose platform prescribes a layout. */
const FINDERS: Partial<Record<FormatId, Finder>> = {
  android: androidSets,
  properties: bundleSets,
  strings: lprojSets,
  stringsdict: lprojSets,
  xcstrings: stringCatalogSets,
};

/** The sets among `refs` that are laid out as their platform prescribes. `isWanted` is asked only about its formats. */
export function platformSets(refs: readonly FileRef[], isWanted: (path: string) => boolean): FileSet[] {
  const finderOf = ({ path }: FileRef): Finder | undefined => {
    const format = formatOf(path);
    return format && FINDERS[format];
  };
  const wanted = refs.filter((ref) => finderOf(ref) && isWanted(ref.path));
  return [...groupBy(wanted, finderOf)].flatMap(([find, own]) => find?.(own) ?? []);
}
