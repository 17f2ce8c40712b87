import { type Cache, unboundedCache } from "../engine/cache.js";
import type { GitHubApi } from "./github/api.js";
import { readBlobs } from "./github/blobs.js";
import type { Repository } from "./github/repository.js";
import { listFiles } from "./github/tree.js";
import type { FileRef, Snapshot } from "./snapshot.js";

/** A commit on GitHub, given by its id. `cache` keeps tree listings, and must not be shared between tenants. */
export function githubSnapshot(
  api: GitHubApi,
  repository: Repository,
  commit: string,
  cache: Cache = unboundedCache(),
): Snapshot {
  let listing: Promise<readonly FileRef[]> | undefined;
  return {
    list: () => (listing ??= listFiles(api, repository, commit, cache)),
    read: (files) => readBlobs(api, repository, commit, files),
  };
}
