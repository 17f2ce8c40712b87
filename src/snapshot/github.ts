import { LRUCache } from "lru-cache";
import type { Snapshot } from "../model/snapshot.js";
import type { GitHubApi } from "./github/api.js";
import { readBlobs } from "./github/blobs.js";
import type { Repository } from "./github/repository.js";
import { listFiles, type TreeCache, type TreeContents } from "./github/tree.js";

/** A review reads a changed file a second time to repair it, and that should cost no request. */
const RECENT_BYTES = 4 * 1024 * 1024;

/** A commit on GitHub, given by its id. `cache` keeps tree listings, and must not be shared between tenants. */
export function githubSnapshot(
  api: GitHubApi,
  repository: Repository,
  commit: string,
  cache: TreeCache = new Map<string, object>(),
): Snapshot {
  let listing: Promise<TreeContents> | undefined;
  const list = () => (listing ??= listFiles(api, repository, commit, cache));
  const recent = new LRUCache<string, Uint8Array>({
    maxSize: RECENT_BYTES,
    sizeCalculation: ({ length }) => length + 1,
  });
  return {
    list: async () => (await list()).files,
    links: async () => (await list()).links,
    async read(files) {
      const known = files.map(({ id }) => recent.get(id));
      const unread = files.filter((_, index) => !known[index]);
      const contents = await readBlobs(api, repository, commit, unread);
      for (const [index, { id }] of unread.entries()) recent.set(id, contents[index]);
      let next = 0;
      return known.map((bytes) => bytes ?? (contents[next++] as Uint8Array));
    },
  };
}
