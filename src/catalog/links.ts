import type { Config } from "../config/config.js";
import { ignoredPaths } from "../config/policy.js";
import { isLocaleFolder } from "../layouts/folders.js";
import type { Snapshot } from "../model/snapshot.js";
import { listed } from "../text/phrases.js";
import { quote } from "../text/quote.js";

const MOST_NAMED = 20;

/** A link may lead out of the repository, so none is followed. Those that may lead to translations are named first. */
export async function noteOnLinks(snapshot: Snapshot, config: Config): Promise<string[]> {
  const isIgnored = ignoredPaths(config);
  const rank = (path: string): number => (path.split("/").some(isLocaleFolder) ? 0 : 1);
  const links = ((await snapshot.links?.()) ?? [])
    .filter((path) => !isIgnored(path) && !`/${path}`.includes("/node_modules/"))
    .sort((one, other) => rank(one) - rank(other) || (one < other ? -1 : 1))
    .map((path) => quote(path));
  return links.length === 0 ? [] : [`Symbolic links are not followed: ${listed(links, MOST_NAMED)}.`];
}
