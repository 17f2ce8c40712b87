/** Keeps a server's catalog from answering for scripts that have a catalog of their own and keep to it. */

import { ownLanguage } from "./catalog-users.js";
import type { CatalogMatch, LookupResult } from "./match.js";

/** The share of their keys that scripts find in their own catalogs, where the server hands them none of its messages. */
const LEAST_SHARE_OWN = 0.9;

const isServerCatalog = ({ index: { catalog } }: CatalogMatch): boolean =>
  catalog !== undefined && ownLanguage(catalog) !== undefined;
const isHit = ({ hits }: CatalogMatch): boolean => hits.length > 0;
const countKeys = (results: readonly LookupResult[]): number =>
  new Set(results.map(({ lookup }) => lookup.keys.join())).size;

/** The two often share keys, so the server's would hide one that the scripts' own catalog has lost. */
export function withoutIdleServerCatalogs(sameOrigin: readonly LookupResult[]): readonly LookupResult[] {
  const asksServer = ({ lookup, matches }: LookupResult): boolean =>
    !lookup.file.ownLanguage && matches.some(isServerCatalog);
  if (!sameOrigin.some(asksServer)) return sameOrigin;
  const found = sameOrigin.filter(({ matches }) => matches.some(isHit));
  const inOwn = found.filter(({ matches }) => matches.some((each) => isHit(each) && !isServerCatalog(each)));
  if (inOwn.length === 0 || countKeys(inOwn) < countKeys(found) * LEAST_SHARE_OWN) return sameOrigin;
  return sameOrigin.map((result) => {
    const own = result.matches.filter((each) => !isServerCatalog(each));
    const isOnServer = result.matches.some((each) => isServerCatalog(each) && isHit(each));
    return own.length > 0 ? { ...result, matches: own, isOnServer } : result;
  });
}
