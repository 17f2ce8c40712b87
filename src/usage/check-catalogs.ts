/** Checks the code against the repository's own catalogs. */

import { NO_LANGUAGE_READS_IT } from "../languages/index.js";
import type { Catalog } from "../model/catalog.js";
import { groupBy } from "../model/collections.js";
import type { KeyUsage } from "../model/key-usage.js";
import { counted, listed } from "../text/phrases.js";
import { quote } from "../text/quote.js";
import type { CatalogUse } from "./catalog-use.js";
import { isMeantFor, isNearUnreadCode, isReadByScripts } from "./catalog-users.js";
import type { KeyIndex } from "./key-index.js";
import { CatalogUsage, keyUsage } from "./key-usage.js";
import { matchLookups } from "./match-lookups.js";
import { findMissingValues } from "./missing-values.js";
import { unusedOwnMessages } from "./own-messages.js";
import type { Project } from "./project.js";
import { checkStoredKeys } from "./stored-keys.js";
import type { MissedKey, MissingValues, UnusedKey } from "./subjects.js";
import { type UnusedKeys, unusedKeys } from "./unused.js";

export interface KeyFindings {
  readonly missed: readonly MissedKey[];
  readonly unused: readonly UnusedKey[];
  readonly notes: readonly string[];
}

export interface CatalogFindings extends KeyFindings {
  readonly lacking: readonly MissingValues[];
  readonly usage: KeyUsage;
}

/** The parts of a note on a check that was left out. `rules` ends in its verb. */
interface Skipped {
  readonly rules: string;
  readonly what: string;
  readonly reason: string;
}

const LEAST_SKIPPED = 20;
const MISREAD = "most lookups find no key, so the code may spell those keys in another way";
const BOTH_RULES = "`orphan-keys` and `undefined-keys` were";

export function checkCatalogs(project: Project, catalogs: readonly Catalog[]): CatalogFindings {
  const { indexes } = project;
  const packages = project.packages.map((own) => ({
    ...own,
    indexes: own.catalogs.flatMap((catalog) => indexes.get(catalog) ?? []),
    isDirect: own.directCatalogs.length > 0,
  }));
  const { missed, found: calls, skippedLookups, catalogUse } = matchLookups("catalogs", packages, project);
  const skipped: Skipped[] = [];
  // Where more lookups find nothing than find a key, the keys are spelt in a way that is not understood.
  const whyMisread = (index: KeyIndex): string | undefined => {
    const own = packages.filter((each) => each.directCatalogs.some((catalog) => catalog === index.catalog));
    const isMisread = own.some(({ root }) => (skippedLookups.get(root) ?? 0) > Math.max(LEAST_SKIPPED, calls.length));
    return project.decisions.isMisread.preferBase(index.name, isMisread) ? MISREAD : undefined;
  };
  const usages = new Map<string, CatalogUsage>();
  const unused = catalogs.flatMap((catalog) => {
    const index = indexes.get(catalog);
    const name = quote(catalog.pattern);
    if (!index) {
      const reason = isReadByScripts(catalog) ? "the app stores read those texts" : NO_LANGUAGE_READS_IT;
      skipped.push({ rules: BOTH_RULES, what: name, reason });
      return [];
    }
    if (index.incompleteNamespaces.length > 0)
      skipped.push({ rules: "`undefined-keys` was", what: name, reason: "the source locale is not fully known" });
    const found = findUnused(
      project,
      index,
      catalogUse(index),
      otherUsers(catalog, catalogUse(index), project) ?? whyMisread(index),
    );
    const { unused, skips } = found;
    usages.set(catalog.pattern, new CatalogUsage(index, catalogUse(index), found));
    // Where no lookup finds a key, none that fails to is reported either.
    const rules = catalogUse(index).hits.size === 0 ? BOTH_RULES : "`orphan-keys` was";
    for (const { part, reason } of skips) skipped.push({ rules, what: part ? `${part} in ${name}` : name, reason });
    return unused;
  });
  const notes = notesOnSkipped(skipped);
  for (const [root, count] of skippedLookups) {
    notes.push(
      `\`undefined-keys\` was skipped for ${counted(count, "lookup")} in ${quote(root || "./")}: most of their kind match no catalog, so their messages may be elsewhere.`,
    );
  }
  const stored = packages.flatMap((own) => checkStoredKeys(own, project.decisions));
  const handedOn = stored.flatMap(({ found }) => found);
  return {
    missed: [...missed, ...stored.flatMap((each) => each.missed)],
    unused: [...unused, ...unusedOwnMessages(project.sources, catalogs[0]?.sourceLocale ?? "en")],
    lacking: [
      ...findMissingValues(calls, project.sources.uses, project.decisions),
      // What a helper adds is not known, so only a value under a name that the message lacks shows a fault.
      ...findMissingValues(handedOn, project.sources.uses).filter(({ spare }) => spare.length > 0),
    ],
    notes: [...notes, ...noteOnSearchedFiles(project)],
    usage: keyUsage(usages),
  };
}

/** Names the kinds of template that were only searched, where they hold keys. */
function noteOnSearchedFiles({ sources, indexes }: Project): string[] {
  const isKey = (mention: string): boolean =>
    /[._\s]/.test(mention) && [...indexes.values()].some((index) => index.written.find(mention).length > 0);
  const paths = sources.uses
    .filter(
      ({ file, mentions }) => file.isReported && file.facts.isSearched && !file.facts.fault && mentions.some(isKey),
    )
    .map(({ file }) => file.path);
  if (paths.length === 0) return [];
  const kinds = listed([...new Set(paths.map((path) => quote(path.slice(path.lastIndexOf(".")))))]);
  return [
    `\`undefined-keys\` was skipped for ${counted(paths.length, "template")} (${kinds}): no parser reads them, though their keys count as used.`,
  ];
}

/** One note names all that the same rules skipped for the same reason. */
function notesOnSkipped(skipped: readonly Skipped[]): string[] {
  return [...groupBy(skipped, ({ rules, reason }) => rules + reason).values()].map((alike) => {
    const { rules, reason } = alike[0] as Skipped;
    return `${rules} skipped for ${listed(alike.map(({ what }) => what))}: ${reason}.`;
  });
}

/** Why something other than the code that was read may use the catalog, if it may. */
function otherUsers(catalog: Catalog, { hits }: CatalogUse, { files, decisions }: Project): string | undefined {
  if (catalog.runtime.otherKeyUsers) return catalog.runtime.otherKeyUsers;
  const asPackage = [...hits.values()].filter((calls) => calls.some(({ lookup }) => lookup.mayBeForeign));
  if (decisions.isExported.preferBase(catalog.pattern, asPackage.length > hits.size / 2))
    return "those are a package's keys, which other projects may ask for";
  const isShared = decisions.isShared.preferBase(catalog.pattern, isNearUnreadCode(catalog, files));
  return isShared
    ? "code in another language may use those keys, and is not checked for undefined ones either"
    : undefined;
}

/** With a `skipReason`, no key is called unused. */
export function findUnused({ decisions }: Project, index: KeyIndex, use: CatalogUse, skipReason?: string): UnusedKeys {
  const unsearchable = whyUnsearchable(use, index);
  decisions.unsearchable.record(index.name, unsearchable);
  // What the base could not show must not come up as new in the head.
  const reason = skipReason ?? unsearchable ?? decisions.unsearchable.atBase(index.name);
  return reason ? { unused: [], skips: [{ part: "", reason }], openGroups: [] } : unusedKeys(index, use, decisions);
}

/** Why some of the code may use keys that no search can find, if it may. */
function whyUnsearchable({ uses }: CatalogUse, { catalog }: KeyIndex): string | undefined {
  const files = uses.map(({ file }) => file).filter((file) => file.isReported && isMeantFor(file, catalog));
  const unread = files.find(({ facts, path }) => facts.isUnread && !/(^|\/)(public|static|assets)\//.test(path));
  if (unread) return `${quote(unread.path)} is too large to search (list it in \`ignore.paths\` if it uses no key)`;
  return files.some(({ facts }) => facts.generatesIds) ? "a compiler gives some messages their ids" : undefined;
}
