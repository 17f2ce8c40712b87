import { type Dirent, readdirSync, realpathSync } from "node:fs";
import { askGit, gitRootAbove, records } from "./git-command.js";

const NEVER_LISTED = new Set([".git", "node_modules"]);
/** A subfolder that belongs to someone else, or vanished during the walk, is no part of the project. */
const OUT_OF_REACH = new Set(["EACCES", "EPERM", "ENOENT"]);

/** The regular files and the symbolic links under `root`, sorted. In a git work tree, ignored files and submodules are left out. */
export async function listFolder(root: string): Promise<{ paths: string[]; links: string[] }> {
  const ignored = await ignoredByGit(root);
  const paths: string[] = [];
  const links: string[] = [];
  const isKept = (folder: string, entry: Dirent): boolean =>
    !ignored?.has(folder + entry.name + (entry.isDirectory() ? "/" : ""));
  const folders = [""];
  for (const folder of folders) {
    for (const entry of projectEntries(root, folder, ignored !== undefined).filter((it) => isKept(folder, it))) {
      const path = folder + entry.name;
      if (entry.isFile()) paths.push(path);
      else if (entry.isDirectory()) folders.push(`${path}/`);
      else if (entry.isSymbolicLink()) links.push(path);
    }
  }
  return { paths: paths.sort(), links: links.sort() };
}

/** In a work tree, a subfolder with a `.git` of its own is a submodule, and none of its entries is the project's. */
function projectEntries(root: string, folder: string, isInWorkTree: boolean): Dirent[] {
  const entries = readEntries(root, folder);
  const isSubmodule = isInWorkTree && folder !== "" && entries.some(({ name }) => name === ".git");
  return isSubmodule ? [] : entries.filter(({ name }) => !NEVER_LISTED.has(name));
}

function readEntries(root: string, folder: string): Dirent[] {
  try {
    return readdirSync(`${root}/${folder}`, { withFileTypes: true });
  } catch (error) {
    if (folder !== "" && OUT_OF_REACH.has((error as NodeJS.ErrnoException).code ?? "")) return [];
    throw error;
  }
}

/**
 * The paths that git ignores, with a slash after each folder, or undefined outside a work tree. If the root itself is
 * ignored, git lists only `./`, which matches no path, so a folder that was asked for by name is always listed.
 */
async function ignoredByGit(root: string): Promise<Set<string> | undefined> {
  if (!gitRootAbove(realpathSync.native(root))) return undefined;
  const output = await askGit(root, ["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"]);
  return output === undefined ? undefined : new Set(records(output));
}
