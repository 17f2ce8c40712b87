import { type Dirent, readdirSync, realpathSync } from "node:fs";
import { askGit, hasGitAbove, records } from "./git-command.js";

const NEVER_LISTED = new Set([".git", "node_modules"]);
/** A subfolder that belongs to someone else, or vanished during the walk, is no part of the project. */
const OUT_OF_REACH = new Set(["EACCES", "EPERM", "ENOENT"]);

/** The regular files under `root`, sorted. In a git work tree, ignored files and submodules are left out. */
export async function listFolder(root: string): Promise<string[]> {
  const ignored = await ignoredByGit(root);
  const paths: string[] = [];
  const folders = [""];
  for (const folder of folders) {
    const entries = entriesOf(root, folder);
    const isSubmodule = ignored && folder !== "" && entries.some(({ name }) => name === ".git");
    if (isSubmodule) continue;
    for (const entry of entries) {
      if (NEVER_LISTED.has(entry.name)) continue;
      const path = folder + entry.name;
      if (entry.isFile() && !ignored?.has(path)) paths.push(path);
      else if (entry.isDirectory() && !ignored?.has(`${path}/`)) folders.push(`${path}/`);
    }
  }
  return paths.sort();
}

function entriesOf(root: string, folder: string): Dirent[] {
  try {
    return readdirSync(`${root}/${folder}`, { withFileTypes: true });
  } catch (error) {
    if (folder !== "" && OUT_OF_REACH.has((error as NodeJS.ErrnoException).code ?? "")) return [];
    throw error;
  }
}

/**
 * Folders end in a slash. Undefined outside a work tree. Of a root that is itself ignored git says only `./`, which
 * matches no path, so that a folder asked for by name is always listed.
 */
async function ignoredByGit(root: string): Promise<Set<string> | undefined> {
  if (!hasGitAbove(realpathSync.native(root))) return undefined;
  const output = await askGit(root, ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"]);
  return output === undefined ? undefined : new Set(records(output));
}
