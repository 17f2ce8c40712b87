import { ANY, isStatic } from "../model/key-pattern.js";
import { byNearnessTo } from "../text/folders.js";
import { nearest } from "../text/nearest.js";
import { mayBeLibraryGroup } from "./conventions.js";
import type { Confidence } from "./decisions.js";
import { lastPart } from "./key-index.js";
import type { CatalogMatch, LookupResult } from "./match.js";
import { showsKeyAsText } from "./own-text.js";
import type { PackageSettings } from "./packages.js";
import type { MissedKey } from "./subjects.js";

/** Names a key that was not found, in the catalog where it belongs, with any reason to doubt that it matters. */
export function describeMiss(
  result: LookupResult,
  confidence: Confidence,
  settings: PackageSettings,
  { wasFound, wantsHint }: { readonly wasFound: boolean; readonly wantsHint: boolean },
): MissedKey {
  const { lookup, matches } = result;
  const byNearness = byNearnessTo(lookup.file.path);
  const [found] = matches.toSorted(
    (a, b) => Number(a.lacksNamespace) - Number(b.lacksNamespace) || byNearness(a.index.name, b.index.name),
  );
  const { index, address } = found as CatalogMatch;
  const [wanted = ANY] = address.namespaces;
  const namespace = index.hasNamespaces && isStatic(wanted) ? wanted : "";
  const path = !index.hasNamespaces && index.groups.has(wanted) ? `${wanted}.${address.key}` : address.key;
  const key = index.envelope + path.replaceAll(ANY, "*");
  const peers = (namespace ? index.byNamespace.get(namespace) : undefined) ?? index.keys;
  const instead = matches.find((each) => each.instead)?.instead;
  // Most libraries can be set up to return a group, but a call that got a text at the base wants one still.
  const mayWantGroup = instead === "group" && !wasFound && lookup.library.groups !== "refused";
  const doubt = mayWantGroup ? "unsure" : findDoubt(result, confidence, settings);
  return {
    at: { filePath: lookup.file.path, line: lookup.line, column: lookup.column },
    key,
    namespace,
    catalog: index.name,
    doubt,
    instead,
    foundIn: namespace ? index.written.find(path).find((other) => other.namespace !== namespace)?.namespace : undefined,
    nearest:
      wantsHint && !instead
        ? nearest(
            key,
            peers.map((peer) => peer.key),
            Math.min(6, Math.round(lastPart(key).length / 3)),
          )
        : undefined,
  };
}

function findDoubt(
  { lookup, matches, isOnServer }: LookupResult,
  confidence: Confidence,
  settings: PackageSettings,
): MissedKey["doubt"] {
  if (lookup.hasDefault) return "default-text";
  if (settings.hasOtherBackend && lookup.file.ownLanguage) return "unsure";
  const indexes = matches.map(({ index }) => index);
  if (showsKeyAsText(lookup, indexes)) return "key-is-text";
  const mayBeElsewhere = matches.every(({ index, address, lacksNamespace }) => {
    const group = address.key.slice(0, Math.max(0, address.key.indexOf(".")));
    if (lacksNamespace)
      return (
        settings.namesNamespaces ||
        settings.hasOtherMessages ||
        settings.isPartial ||
        !address.namespaces.every(isStatic)
      );
    const isNewGroup = group !== "" && index.anywhere(`${group}.${ANY}`).length === 0;
    return (
      isNewGroup &&
      (settings.hasOtherMessages || mayBeLibraryGroup(group) || index.catalog?.runtime.ownKeys?.hasOtherScopes === true)
    );
  });
  const isFollowed =
    confidence === "certain" && !lookup.isConditional && !lookup.hasUnseenOptions && lookup.keys.every(isStatic);
  const mayFallBack = settings.isPartial && matches.some(({ nearHits }) => nearHits.length > 0);
  const mayBeSupplied = isOnServer || matches.some(({ address }) => lookup.library.sharedKeys?.test(address.key));
  return !isFollowed || mayFallBack || mayBeElsewhere || mayBeSupplied ? "unsure" : undefined;
}
