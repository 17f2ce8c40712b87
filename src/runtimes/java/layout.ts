/** Resource bundles: `messages.properties` and `messages_{locale}.properties`. Each bundle is a catalog. */

import { properties } from "../../formats/properties/index.js";
import { isLocaleFolder } from "../../layouts/folders.js";
import { partsOf, withoutExtension } from "../../layouts/paths.js";
import { withDistinctLocales, withModernCodes } from "../../layouts/spellings.js";
import type { CatalogFile, FileSet } from "../../model/catalog.js";
import { groupBy } from "../../model/collections.js";
import { parseLocale } from "../../model/locale.js";
import type { PrescribedLayout } from "../../model/runtime.js";
import type { FileRef } from "../../model/snapshot.js";

const BUNDLE_NAME = /messages?$|bundle$|labels$|texts?$|strings$|resources$/i;

/** The longest locale at the end of a name; of several, the one that leaves the name of a base bundle. */
function split(ref: FileRef, bases: ReadonlyMap<string, FileRef>): { base: string; file: CatalogFile }[] {
  const path = withoutExtension(ref.path);
  const { stem } = partsOf(ref.path);
  const readings = [...(parseLocale(stem)?.isCommon ? [] : stem.matchAll(/(?<=.)_(?=[a-z]{2})/g))].flatMap(
    ({ index }) => {
      const token = stem.slice(index + 1);
      const locale = parseLocale(token);
      const base = path.slice(0, -token.length - 1);
      return locale?.isKnown ? [{ base, file: { ref, locale: locale.code, token, namespace: "" } }] : [];
    },
  );
  const reading = readings.find(({ base }) => bases.has(base)) ?? readings[0];
  return reading ? [reading] : [];
}

function findSets(refs: readonly FileRef[]): FileSet[] {
  const bases = new Map(refs.map((ref) => [withoutExtension(ref.path), ref]));
  const found = refs.flatMap((ref) => split(ref, bases));
  return [...groupBy(found, ({ base }) => base)].flatMap(([base, own]): FileSet[] => {
    const ref = bases.get(base);
    const files = withModernCodes(withDistinctLocales(own.map(({ file }) => file)));
    const segments = base.split("/");
    const isNamed = segments.slice(-2).some(isLocaleFolder) || BUNDLE_NAME.test(base);
    const hasSource = ref !== undefined || files.some(({ locale }) => locale?.startsWith("en"));
    const isPossible = isNamed ? hasSource || files.length > 1 : hasSource && files.length + Number(!!ref) > 1;
    if (!isPossible) return [];
    const all = ref ? [{ ref, locale: undefined, namespace: "" }, ...files] : files;
    return [{ pattern: `${base}_{locale}.properties`, format: properties, files: all, isDoubtful: !isNamed }];
  });
}

export const resourceBundles: PrescribedLayout = { formats: [properties], findSets };
