import pLimit from "p-limit";
import { LimitError } from "../../model/limits.js";
import type { FileRef } from "../../model/snapshot.js";
import { counted } from "../../text/phrases.js";
import { LINK_MODE } from "../git-objects.js";
import type { GitHubApi } from "./api.js";
import { type Repository, repositoryPath } from "./repository.js";

/** Bounds on the walk of a tree that GitHub cuts short. */
const MOST_REQUESTS = 1000;
const MOST_FILES = 1_000_000;
const PARALLEL_REQUESTS = 4;

/** Keeps listings between calls, and may lose any of them. `bytes` estimates the heap that a listing keeps alive. */
export interface TreeCache {
  get(key: string): object | undefined;
  set(key: string, listing: object, bytes: number): void;
}

interface Tree {
  readonly truncated: boolean;
  readonly tree: readonly { path: string; mode: string; type: string; sha: string; size?: number }[];
}

export interface TreeContents {
  readonly files: readonly FileRef[];
  /** The paths of symbolic links. */
  readonly links: readonly string[];
}

/** What one tree object holds. `folders` are those whose files are not in `files`. */
interface Listing extends TreeContents {
  readonly folders: readonly { readonly path: string; readonly id: string }[];
}

/** The regular files and the links of a commit. Listings are cached by object id, so that commits share unchanged folders. */
export async function listFiles(
  api: GitHubApi,
  repository: Repository,
  commit: string,
  cache: TreeCache,
): Promise<TreeContents> {
  const limit = pLimit(PARALLEL_REQUESTS);
  let requests = 0;
  let fileCount = 0;

  function fetchTree(idAndQuery: string): Promise<Tree> {
    if (++requests > MOST_REQUESTS) throw tooLarge(`${counted(MOST_REQUESTS, "request")} to list its files`);
    return api.get(`${repositoryPath(repository)}/git/trees/${idAndQuery}`);
  }

  async function loadListing(id: string): Promise<Listing> {
    const key = `tree\0${id}`;
    const known = cache.get(key);
    if (known) return known as Listing;
    const whole = await fetchTree(`${id}?recursive=1`);
    const { tree, truncated } = whole.truncated ? await fetchTree(id) : whole;
    if (truncated) throw tooLarge("entries that GitHub lists for one folder");
    const files = tree
      .filter(({ type, mode }) => type === "blob" && mode !== LINK_MODE)
      .map(({ path, sha, size = 0 }) => ({ path, id: sha, size }));
    const subtrees = whole.truncated ? tree.filter(({ type }) => type === "tree") : [];
    const links = tree.filter(({ mode }) => mode === LINK_MODE).map(({ path }) => path);
    const listing = { files, links, folders: subtrees.map(({ path, sha }) => ({ path, id: sha })) };
    const bytes = tree.reduce((sum, { path }) => sum + path.length + 150, 0);
    cache.set(key, listing, bytes);
    return listing;
  }

  async function walk(id: string, prefix: string): Promise<TreeContents> {
    const { files, links, folders } = await limit(loadListing, id);
    fileCount += files.length + folders.length;
    if (fileCount > MOST_FILES) throw tooLarge(counted(MOST_FILES, "file"));
    const own = prefix ? files.map((file) => ({ ...file, path: prefix + file.path })) : files;
    const below = await Promise.all(folders.map((folder) => walk(folder.id, `${prefix}${folder.path}/`)));
    return {
      files: own.concat(...below.map((each) => each.files)),
      links: links.map((path) => prefix + path).concat(...below.map((each) => each.links)),
    };
  }

  return walk(commit, "").finally(() => limit.clearQueue());
}

function tooLarge(limit: string): LimitError {
  return new LimitError(`The repository is over the limit of ${limit}. Run \`i18n-doctor\` in a checkout instead.`);
}
