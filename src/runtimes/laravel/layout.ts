/** `lang/vendor/<package>/{locale}/{namespace}.php`, where an app rewords some of a package's messages. */

import { php } from "../../formats/php/index.js";
import { withDistinctLocales } from "../../layouts/spellings.js";
import type { FileSet } from "../../model/catalog.js";
import { groupBy } from "../../model/collections.js";
import { parseLocale } from "../../model/locale.js";
import type { PrescribedLayout } from "../../model/runtime.js";
import type { FileRef } from "../../model/snapshot.js";

const OVERRIDE = /^((?:.*\/)?lang\/vendor\/[^/]+)\/([^/]+)\/(.+)\.php$/;

function findSets(refs: readonly FileRef[]): FileSet[] {
  const found = refs.flatMap((ref) => {
    const [, root, token = "", namespace = ""] = OVERRIDE.exec(ref.path) ?? [];
    const locale = parseLocale(token)?.code;
    return locale ? [{ root, file: { ref, locale, token, namespace } }] : [];
  });
  return [...groupBy(found, ({ root }) => root)].map(([root, own]) => ({
    pattern: `${root}/{locale}/{namespace}.php`,
    format: php,
    files: withDistinctLocales(own.map(({ file }) => file)),
    prescribedRuntime: "laravel",
    holdsOverrides: true,
  }));
}

export const packageOverrides: PrescribedLayout = { formats: [php], findSets };
