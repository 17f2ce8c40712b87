/** `moko-resources/base/strings.xml` and `moko-resources/{locale}/strings.xml`. Older versions call the folder `MR`. */

import { androidXml } from "../../formats/android/index.js";
import { withDistinctLocales, withModernCodes } from "../../layouts/spellings.js";
import type { FileSet } from "../../model/catalog.js";
import { groupBy } from "../../model/collections.js";
import { parseLocale } from "../../model/locale.js";
import type { PrescribedLayout } from "../../model/runtime.js";
import type { FileRef } from "../../model/snapshot.js";

const RESOURCE_FILE = /^((?:.*\/)?(?:moko-resources|MR))\/([^/]+)\/((?:[^/]*(?:strings|plurals))[^/]*)\.xml$/;
const BASE = "base";

/** A folder may spell its locale as Android does: `pt-rBR` or `b+sr+Latn`. */
function parseFolder(name: string): string | undefined {
  return parseLocale(
    name
      .replace(/-r(?=[A-Z\d]{2})/, "-")
      .replace(/^b\+/, "")
      .replaceAll("+", "-"),
  )?.code;
}

function findSets(refs: readonly FileRef[]): FileSet[] {
  const found = refs.flatMap((ref) => {
    const [, root, folder = "", namespace = ""] = RESOURCE_FILE.exec(ref.path) ?? [];
    const locale = parseFolder(folder);
    return locale || folder === BASE ? [{ root, file: { ref, locale, token: locale && folder, namespace } }] : [];
  });
  return [...groupBy(found, ({ root }) => root)].flatMap(([root, own]) => {
    const files = withModernCodes(withDistinctLocales(own.map(({ file }) => file)));
    if (files.every(({ locale }) => locale) || !files.some(({ locale }) => locale)) return [];
    return {
      pattern: `${root}/{locale}/{namespace}.xml`,
      format: androidXml,
      files,
      prescribedRuntime: "moko-resources",
    };
  });
}

export const localeFolders: PrescribedLayout = {
  formats: [androidXml],
  findSets,
  widen: (pattern) => (/(?:^|\/)(?:moko-resources|MR)\/\{locale\}\//.test(pattern) ? pattern : undefined),
};
