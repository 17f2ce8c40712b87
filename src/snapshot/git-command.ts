import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

/** Git could not give what was asked for. The message says why, and what to do. */
export class GitError extends Error {
  override readonly name = "GitError";
}

/**
 * A repository's own config can name programs. These settings disarm those that reading could start. Filters, diff
 * drivers and signature checks never arise: callers use only commands that leave the content of working files alone.
 */
const INERT_OPTIONS = ["--no-pager", "-c", "core.fsmonitor=", "-c", "core.hooksPath=/dev/null"];
const INERT_ENVIRONMENT = {
  // A partial clone would otherwise fetch what it lacks, through a transport that its config names.
  GIT_NO_LAZY_FETCH: "1",
  GIT_ALLOW_PROTOCOL: "none",
  GIT_OPTIONAL_LOCKS: "0",
  // Inside a git hook these are set, and would override the folder that was asked for.
  GIT_DIR: undefined,
  GIT_WORK_TREE: undefined,
  LC_ALL: "C",
};

/**
 * What git prints when run in `dir`, with the repository's own index unless `indexFile` names another. Rejects with a
 * `GitError` that holds git's own complaint.
 */
export async function runGit(dir: string, args: readonly string[], input = "", indexFile?: string): Promise<Buffer> {
  const { spawn } = await import("node:child_process");
  return new Promise((done, fail) => {
    const env = { ...process.env, ...INERT_ENVIRONMENT, GIT_INDEX_FILE: indexFile };
    const git = spawn("git", ["-C", dir, ...INERT_OPTIONS, ...args], { env });
    const output: Buffer[] = [];
    let complaint = "";
    git.on("error", (error) => fail(new GitError(`Cannot run git (${error.message}). Install it, or add it to PATH.`)));
    git.on("close", (code) => {
      if (code === 0) done(Buffer.concat(output));
      else fail(new GitError(`git ${args[0]} failed: ${complaint.trim().replace(/\s+/g, " ") || `exit code ${code}`}`));
    });
    git.stdout?.on("data", (chunk: Buffer) => output.push(chunk));
    git.stderr?.on("data", (chunk: Buffer) => {
      complaint += chunk;
    });
    // If git exits before it has read everything, its exit code tells why.
    git.stdin?.on("error", () => {}).end(input);
  });
}

/** Git's answer without its line end, or undefined where it has none. */
export async function askGit(dir: string, args: readonly string[]): Promise<string | undefined> {
  const output = await runGit(dir, args).catch(() => undefined);
  return output?.toString().replace(/\n$/, "");
}

/** The records of a command that was run with `-z`. */
export function records(output: Buffer | string): string[] {
  return output.toString().split("\0").slice(0, -1);
}

/** The nearest folder from `dir` up that has a `.git`. Looking is much faster than starting git to be told that none has. */
export function gitRootAbove(dir: string): string | undefined {
  let folder = resolve(dir);
  while (!existsSync(join(folder, ".git"))) {
    if (folder === dirname(folder)) return undefined;
    folder = dirname(folder);
  }
  return folder;
}
