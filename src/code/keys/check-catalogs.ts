/** The code against the repository's own catalogs. */

import type { Catalog } from "../../model/catalog.js";
import { append } from "../../model/collections.js";
import type { MissedKey, UnusedKey } from "../../rules/code/subjects.js";
import { counted, listed } from "../../text/phrases.js";
import { quote } from "../../text/quote.js";
import type { Project } from "../project.js";
import { hasForeignNeighbours, isForScripts } from "./audience.js";
import { isIncomplete } from "./catalog-keys.js";
import { compare } from "./compare.js";
import type { KeyIndex } from "./key-index.js";
import { type Evidence, type Skip, unusedKeys } from "./unused.js";

export interface KeyFindings {
  readonly missed: readonly MissedKey[];
  readonly unused: readonly UnusedKey[];
  readonly notes: readonly string[];
}

export function checkCatalogs(project: Project, catalogs: readonly Catalog[]): KeyFindings {
  const { indexes, decisions } = project;
  const pairings = project.audiences.map((audience) => ({
    ...audience,
    indexes: audience.catalogs.flatMap((catalog) => indexes.get(catalog) ?? []),
    isDirect: audience.direct.length > 0,
    isIncomplete: audience.catalogs.some(isIncomplete),
  }));
  const { missed, unmatched, evidenceFor } = compare("catalogs", pairings, project.sources, decisions);
  const skipped = new Map<string, string[]>();
  const unused = catalogs.flatMap((catalog) => {
    const index = indexes.get(catalog);
    const name = quote(catalog.pattern);
    if (!index) {
      const reason = isForScripts(catalog)
        ? "the app stores read those texts"
        : "the code that uses those keys is not JavaScript, or gets its ids from a compiler";
      append(skipped, skipSentence("`orphan-keys` and `undefined-keys` were", reason), name);
      return [];
    }
    if (isIncomplete(catalog))
      append(skipped, skipSentence("`undefined-keys` was", "the source locale is not fully known"), name);
    const { unused, skips } = findUnused(project, index, evidenceFor(index), hiddenUsers(catalog, project));
    for (const { part, reason } of skips)
      append(skipped, skipSentence("`orphan-keys` was", reason), part ? `${part} in ${name}` : name);
    return unused;
  });
  const notes = [...skipped].map(([sentence, names]) => sentence.replace("\0", () => listed(names)));
  for (const [home, count] of unmatched) {
    notes.push(
      `\`undefined-keys\` was skipped for ${counted(count, "lookup")} in ${quote(home || "./")}: most of their kind match no catalog, so their messages may be elsewhere.`,
    );
  }
  return { missed, unused, notes };
}

/** With a gap for the catalogs. */
function skipSentence(rules: string, reason: string): string {
  return `${rules} skipped for \0: ${reason}.`;
}

function hiddenUsers(catalog: Catalog, { files, decisions }: Project): string | undefined {
  if (catalog.runtimeId === "chrome") return "the extension's manifest and style sheets use keys too";
  const isShared = decisions.isShared.preferBase(catalog.pattern, hasForeignNeighbours(catalog, files));
  return isShared ? "code in another language may use those keys" : undefined;
}

/** `hidden` is a reason why the catalog's users cannot all be seen. */
export function findUnused(
  { decisions }: Project,
  index: KeyIndex,
  evidence: Evidence,
  hidden?: string,
): { unused: UnusedKey[]; skips: Skip[] } {
  const files = evidence.uses.map(({ file }) => file).filter(({ isReported }) => isReported);
  const unread = files.find(({ facts, path }) => facts.isUnread && !/(^|\/)(public|static|assets)\//.test(path));
  const blind = unread
    ? `${quote(unread.path)} is too large to search (list it in \`ignore.paths\` if it uses no key)`
    : files.some(({ facts }) => facts.generatesIds)
      ? "a compiler gives some messages their ids"
      : undefined;
  // What the base could not show must not come up as new in the head.
  const reason = hidden ?? blind ?? decisions.unsearchable.atBase(index.name);
  decisions.unsearchable.record(index.name, blind);
  return reason ? { unused: [], skips: [{ part: "", reason }] } : unusedKeys(index, evidence, decisions);
}
