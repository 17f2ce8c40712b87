import { LimitError } from "../../model/limits.js";
import { counted } from "../../text/phrases.js";
import { encodePath } from "../../text/url.js";
import type { GitHubApi } from "./api.js";
import { GitHubError, hasStatus, isOutage } from "./errors.js";

const COMMIT_ID = /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/;
/** The walk of the history costs a request for each commit. */
const MOST_COMMITS = 500;
const PARALLEL_REQUESTS = 8;

/** The commits that a head is compared with: the merge base, and the one whose config judges both. */
export interface Bases {
  readonly base: string;
  readonly baseTip: string;
}

interface Comparison {
  readonly base_commit?: { readonly sha: string };
  readonly merge_base_commit?: { readonly sha: string };
}

/** The parents of each commit that has been read. */
type History = Map<string, readonly string[]>;

/** `path` is the repository's in the REST API, and `base` is a branch or a commit. */
export async function findBases(api: GitHubApi, path: string, base: string, head: string): Promise<Bases> {
  // Only the first page holds the diff, which GitHub gives up on when it is large. Every page names both commits.
  const url = `${path}/compare/${encodePath(base)}...${head}?per_page=1&page=2`;
  const comparison = await api.get<Comparison>(url).catch((error) => {
    if (!isOutage(error) && !hasStatus(error, 422)) throw error;
  });
  if (comparison?.merge_base_commit && comparison.base_commit) {
    return { base: comparison.merge_base_commit.sha, baseTip: comparison.base_commit.sha };
  }
  const baseTip = COMMIT_ID.test(base) ? base : await branchTip(api, path, base);
  return { base: await walkToMergeBase(api, path, baseTip, head), baseTip };
}

export async function branchTip(api: GitHubApi, path: string, branch: string): Promise<string> {
  return (await api.get<{ commit: { sha: string } }>(`${path}/branches/${encodePath(branch)}`)).commit.sha;
}

/** Reads back from both commits, as git does, until every line of history has met a commit that the two share. */
async function walkToMergeBase(api: GitHubApi, path: string, one: string, other: string): Promise<string> {
  const history: History = new Map();
  for (;;) {
    const [fromOne, fromOther] = [reachable(history, [one]), reachable(history, [other])];
    const shared = [...fromOther].filter((commit) => fromOne.has(commit));
    const belowShared = reachable(history, shared);
    const unread = [...fromOne, ...fromOther].filter((commit) => !history.has(commit) && !belowShared.has(commit));
    const next = unread.length > 0 ? unread : unsettledAncestors(history, shared);
    if (next.length === 0) return newestShared(history, shared)[0] ?? failUnrelated();
    if (history.size >= MOST_COMMITS) throw tooFarBehind();
    const read = async (commit: string) => {
      const { parents } = await api.get<{ parents: { sha: string }[] }>(`${path}/git/commits/${commit}`);
      history.set(
        commit,
        parents.map(({ sha }) => sha),
      );
    };
    await Promise.all(next.slice(0, PARALLEL_REQUESTS).map(read));
  }
}

/** The commits in `starts`, and those of their ancestors that are known so far, nearest first. */
function reachable(history: History, starts: readonly string[]): Set<string> {
  const commits = new Set(starts);
  for (const commit of commits) for (const parent of history.get(commit) ?? []) commits.add(parent);
  return commits;
}

/** The shared commits that are not known to be ancestors of another. */
function newestShared(history: History, shared: readonly string[]): string[] {
  const parents = shared.flatMap((commit) => history.get(commit) ?? []);
  const older = reachable(history, parents);
  return shared.filter((commit) => !older.has(commit));
}

/** While several commits could be the merge base, these must be read to learn whether one descends from the others. */
function unsettledAncestors(history: History, shared: readonly string[]): string[] {
  const lines = newestShared(history, shared).map((commit) => reachable(history, [commit]));
  return [...reachable(history, shared)].filter(
    (commit) => !history.has(commit) && !lines.every((line) => line.has(commit)),
  );
}

function failUnrelated(): never {
  throw new GitHubError("The branch shares no history with its base.", 404);
}

function tooFarBehind(): LimitError {
  const limit = counted(MOST_COMMITS, "commit");
  return new LimitError(
    `GitHub cannot compare the branch with its base, and they lie over the limit of ${limit} apart. Rebase the branch.`,
  );
}
