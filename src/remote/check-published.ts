/** The code against the published keys. */

import { referencesOf } from "../code/keys/catalog-keys.js";
import { findUnused, type KeyFindings } from "../code/keys/check-catalogs.js";
import { compare } from "../code/keys/compare.js";
import { KeyIndex } from "../code/keys/key-index.js";
import type { Project } from "../code/project.js";
import { loadRuntime } from "../runtimes/index.js";
import { counted } from "../text/phrases.js";
import type { Location } from "../text/position.js";
import type { Published } from "./published.js";

/** A published key has no line in the repository, so it is reported `at` the config. */
export async function checkPublished(
  project: Project,
  { pattern, document }: Published,
  at: Location,
): Promise<KeyFindings> {
  const syntaxes = await Promise.all([loadRuntime("i18next"), loadRuntime("vue-i18n")]);
  const keys = document.entries.map((entry) => ({
    namespace: "",
    key: entry.key,
    at,
    fileNamespace: "",
    forms: [],
    references: syntaxes.flatMap((syntax) => referencesOf(entry, syntax)),
  }));
  const index = new KeyIndex(pattern, keys, [""], new Set(document.groups?.keys()));
  const translated = project.audiences.filter(({ uses }) => uses.some(({ lookups }) => lookups.length > 0));
  // Among several packages, only those whose keys are published at all are held to it.
  const pairings = project.audiences.map((audience) => ({
    ...audience,
    indexes: [index],
    isDirect: translated.length === 1,
    isIncomplete: false,
  }));
  const { missed, unmatched, evidenceFor } = compare("published", pairings, project.sources, project.decisions);
  const { unused, skips } = findUnused(project, index, evidenceFor(index));
  const notes = skips.map(
    ({ part, reason }) => `\`unused-remote-key\` was skipped${part && ` for ${part}`}: ${reason}.`,
  );
  const passed = [...unmatched.values()].reduce((sum, count) => sum + count, 0);
  if (passed > 0)
    notes.push(
      `\`missing-in-remote\` was skipped for ${counted(passed, "lookup")}: most of their kind match no published key. Check \`remote\` in the config.`,
    );
  // One finding for each key, at its first use.
  const first = new Map(missed.toReversed().map((each) => [each.key, each]));
  return { missed: missed.filter((each) => first.get(each.key) === each && !each.instead), unused, notes };
}
