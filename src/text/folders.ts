/** The folder that holds a path, with its final slash; empty at the root. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/", path.length - 2) + 1);
}

/** Every folder above a path, the nearest first and the root last. */
export function* foldersAbove(path: string): Iterable<string> {
  for (let folder = folderOf(path); folder !== ""; folder = folderOf(folder)) yield folder;
  yield "";
}

/** Orders paths by how many folders they share with `from`, most first. */
export function byNearnessTo(from: string): (a: string, b: string) => number {
  const folders = [...foldersAbove(from)];
  const distance = (path: string): number => folders.findIndex((folder) => path.startsWith(folder));
  return (a, b) => distance(a) - distance(b) || a.length - b.length || (a < b ? -1 : 1);
}
