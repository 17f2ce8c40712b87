import { isForeignFolder } from "../layouts/folders.js";
import { rootOf } from "../layouts/paths.js";
import type { FileSet } from "../model/catalog.js";
import { groupBy } from "../model/collections.js";
import type { FileRef } from "../model/snapshot.js";
import { settingsForFormat } from "../runtimes/index.js";
import { folderOf } from "../text/folders.js";
import { isManifest } from "./manifests.js";

/** A monorepo may have thousands of manifests; those of its apps are near the top. */
const MOST_OTHER_MANIFESTS = 40;

/** The folders in and above a set's own, nearest first, each with its closing slash. */
function foldersAboveSet({ pattern }: FileSet): string[] {
  const root = rootOf(pattern);
  return [...root.map((_, up) => `${root.slice(0, root.length - up).join("/")}/`), ""];
}

/** The manifests and the runtimes' config files of one tree. */
export class SettingsFiles {
  /** The manifests nearest the top, outside dependencies and tests. */
  readonly topManifests: readonly FileRef[];
  readonly #byPath: ReadonlyMap<string, FileRef>;
  readonly #manifestsByFolder: ReadonlyMap<string, readonly FileRef[]>;

  constructor(files: readonly FileRef[]) {
    const manifests = files.filter(({ path }) => isManifest(path));
    this.#byPath = new Map(files.map((ref) => [ref.path, ref]));
    this.#manifestsByFolder = groupBy(manifests, ({ path }) => folderOf(path));
    this.topManifests = manifests
      .filter(({ path }) => !rootOf(path).some(isForeignFolder))
      .sort((one, other) => rootOf(one.path).length - rootOf(other.path).length)
      .slice(0, MOST_OTHER_MANIFESTS);
  }

  /** The manifests of each folder in and above a set's, nearest first. */
  manifestsAbove(set: FileSet): (readonly FileRef[])[] {
    return foldersAboveSet(set).map((folder) => this.#manifestsByFolder.get(folder) ?? []);
  }

  /** The manifest of this name, if the nearest folder that has any has it. */
  ownManifest(set: FileSet, name: string | undefined): FileRef | undefined {
    const nearest = name === undefined ? [] : this.manifestsAbove(set).find(({ length }) => length > 0);
    return nearest?.find(({ path }) => `/${path}`.endsWith(`/${name}`));
  }

  /** The nearest file with one of these paths from a folder in or above the set's. */
  nearest(set: FileSet, paths: readonly string[]): FileRef | undefined {
    return foldersAboveSet(set).flatMap((folder) => paths.flatMap((path) => this.#byPath.get(folder + path) ?? []))[0];
  }

  /** The files whose paths from a folder match. */
  below(folder: string, paths: RegExp): FileRef[] {
    return [...this.#byPath.values()].filter(
      ({ path }) => path.startsWith(folder) && paths.test(path.slice(folder.length)),
    );
  }

  /** The config file of the runtime that reads the set's format. */
  settingsFor(set: FileSet): FileRef | undefined {
    const name = settingsForFormat(set.format)?.fileName;
    return name === undefined ? undefined : this.nearest(set, [name]);
  }
}
