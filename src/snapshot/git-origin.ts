import { askGit, gitRootAbove } from "./git-command.js";

/** Where a folder's files come from. What git cannot say is null. */
export interface Origin {
  readonly commit: string | null;
  /** The branch. */
  readonly ref: string | null;
  /** `owner/name`. */
  readonly repository: string | null;
  /** The folder's path in its repository, with a final slash; empty at the root. */
  readonly prefix: string;
}

export const NO_ORIGIN: Origin = { commit: null, ref: null, repository: null, prefix: "" };

export async function readGitOrigin(dir: string): Promise<Origin> {
  if (!gitRootAbove(dir)) return NO_ORIGIN;
  const [position, remote] = await Promise.all([
    askGit(dir, ["rev-parse", "--show-prefix", "HEAD", "--symbolic-full-name", "HEAD"]),
    askGit(dir, ["config", "--get", "remote.origin.url"]),
  ]);
  const [prefix = "", commit = null, head = ""] = position?.split("\n") ?? [];
  const ref = head.startsWith("refs/heads/") ? head.slice("refs/heads/".length) : null;
  return { commit, ref, repository: repositoryName(remote ?? ""), prefix };
}

/** Takes only the path from a remote's address, because the rest may hold a password. */
function repositoryName(remote: string): string | null {
  const path = remote.includes("://") ? URL.parse(remote)?.pathname : /^[^/]{2,}:(.*)$/.exec(remote)?.[1];
  if (!path || remote.startsWith("file:")) return null;
  return (
    path
      .split("/")
      .filter(Boolean)
      .join("/")
      .replace(/\.git$/, "") || null
  );
}
