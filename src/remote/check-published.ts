/** Checks the code against the published keys. */

import { RUNTIMES } from "../runtimes/index.js";
import { counted } from "../text/phrases.js";
import type { Location } from "../text/position.js";
import { findReferences } from "../usage/catalog-keys.js";
import { findUnused, type KeyFindings } from "../usage/check-catalogs.js";
import { KeyIndex } from "../usage/key-index.js";
import { matchLookups } from "../usage/match-lookups.js";
import type { Project } from "../usage/project.js";
import type { Published } from "./published.js";

/** A published key has no line in the repository, so it is reported `at` the config. */
export async function checkPublished(
  project: Project,
  { pattern, document }: Published,
  at: Location,
): Promise<KeyFindings> {
  // Nothing says which runtime reads a published file, so a reference counts in that of any library.
  const plugins = RUNTIMES.filter(({ loadLookups }) => loadLookups);
  const runtimes = await Promise.all(plugins.map(async (plugin) => (await plugin.load()).runtime));
  const keys = document.entries.map((entry) => ({
    namespace: "",
    key: entry.key,
    at,
    fileNamespace: "",
    forms: [],
    references: runtimes.flatMap((runtime) => findReferences(entry, runtime)),
  }));
  const index = new KeyIndex(pattern, keys, [""], new Set(document.groups?.keys()));
  const translated = project.packages.filter(({ uses }) => uses.some(({ lookups }) => lookups.length > 0));
  // Among several packages, only those whose keys are published at all are held to it.
  const packages = project.packages.map((own) => ({
    ...own,
    indexes: [index],
    isDirect: translated.length === 1,
  }));
  const { missed, skippedLookups, catalogUse } = matchLookups("published", packages, project);
  const { unused, skips } = findUnused(project, index, catalogUse(index));
  const notes = skips.map(
    ({ part, reason }) => `\`unused-remote-key\` was skipped${part && ` for ${part}`}: ${reason}.`,
  );
  const skipped = [...skippedLookups.values()].reduce((sum, count) => sum + count, 0);
  if (skipped > 0)
    notes.push(
      `\`missing-in-remote\` was skipped for ${counted(skipped, "lookup")}: most of their kind match no published key. Check \`remote\` in the config.`,
    );
  // One finding for each key, at its first use.
  const first = new Map(missed.toReversed().map((each) => [each.key, each]));
  return { missed: missed.filter((each) => first.get(each.key) === each && !each.instead), unused, notes };
}
