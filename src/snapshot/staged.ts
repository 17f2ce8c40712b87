import type { FileRef, Snapshot } from "../model/snapshot.js";
import { quote } from "../text/quote.js";
import { gitSnapshot } from "./git.js";
import { GitError, runGit } from "./git-command.js";

/** A record of `diff-index --raw -z`: the new mode, the new id, the kind of change and the path. */
const CHANGE = /:\d+ (\d+) \w+ (\w+) (\w)\d*\0([^\0]*)\0/g;

/**
 * What `git commit` would commit on top of `head`, under `prefix`. The index is compared with that commit and not
 * listed, because a listing also has the files of `git add --intent-to-add`, which are not committed.
 */
export function stagedSnapshot(repository: string, head: string, prefix: string, indexFile?: string): Snapshot {
  const committed = gitSnapshot(repository, head, prefix);
  let listing: Promise<FileRef[]> | undefined;

  async function list(): Promise<FileRef[]> {
    const command = ["diff-index", "--cached", "--raw", "-z", "--no-renames", "--ita-invisible-in-index", head];
    const [before, output] = await Promise.all([committed.list(), runGit(repository, command, "", indexFile)]);
    const files = new Map(before.map((file) => [file.path, file]));
    const written: Omit<FileRef, "size">[] = [];
    for (const [, mode = "", id = "", status, fullPath = ""] of output.toString().matchAll(CHANGE)) {
      if (!fullPath.startsWith(prefix)) continue;
      if (status === "U")
        throw new GitError(`${quote(fullPath)} has a merge conflict. Resolve it, and run \`git add\`.`);
      const path = fullPath.slice(prefix.length);
      files.delete(path);
      // Any other mode is that of a link, a submodule or a deleted file.
      if (mode.startsWith("100")) written.push({ path, id });
    }
    return [...files.values(), ...(await withSizes(repository, written))];
  }

  return {
    list() {
      listing ??= list();
      return listing;
    },
    read: committed.read,
  };
}

async function withSizes(repository: string, files: readonly Omit<FileRef, "size">[]): Promise<FileRef[]> {
  const ids = files.map(({ id }) => `${id}\n`).join("");
  const sizes = (await runGit(repository, ["cat-file", "--batch-check=%(objectsize)"], ids)).toString().split("\n");
  return files.map((file, index) => ({ ...file, size: Number(sizes[index]) || 0 }));
}
