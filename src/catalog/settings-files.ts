import { rootOf } from "../layouts/paths.js";
import type { FileSet } from "../model/catalog.js";
import { groupBy } from "../model/collections.js";
import type { FileRef } from "../model/snapshot.js";
import { ownerOfFormat, RUNTIMES } from "../runtimes/index.js";
import { MANIFEST_NAMES } from "./manifests.js";

function fileName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** The manifests and the runtimes' config files of one tree. */
export class SettingsFiles {
  readonly #byFolder: ReadonlyMap<string, readonly FileRef[]>;

  constructor(files: readonly FileRef[]) {
    const names = new Set([...MANIFEST_NAMES, ...RUNTIMES.flatMap(({ settings }) => settings?.fileName ?? [])]);
    const named = files.filter(({ path }) => names.has(fileName(path)));
    this.#byFolder = groupBy(named, ({ path }) => rootOf(path).join("/"));
  }

  /** The manifests in and above a set's folder, nearest first. */
  manifestsFor(set: FileSet): FileRef[] {
    return this.#above(set, MANIFEST_NAMES);
  }

  /** The nearest config file of the runtime that the set's format belongs to. */
  settingsFor(set: FileSet): FileRef | undefined {
    const name = ownerOfFormat(set.format)?.settings?.fileName;
    return name === undefined ? undefined : this.#above(set, [name])[0];
  }

  #above({ pattern }: FileSet, names: readonly string[]): FileRef[] {
    const root = rootOf(pattern);
    const folders = [...root.map((_, up) => root.slice(0, root.length - up).join("/")), ""];
    return folders.flatMap((folder) =>
      names.flatMap((name) => this.#byFolder.get(folder)?.find(({ path }) => fileName(path) === name) ?? []),
    );
  }
}
