import { folderOf, foldersAbove } from "../paths.js";

export interface Manifest {
  readonly name: string;
  readonly dependencies: ReadonlySet<string>;
}

/** Nx and its kin keep one manifest for many projects, in these folders. */
const WORKSPACE_MEMBER = /^(apps|packages|libs)\/[^/]+\/$/;

/** The packages of a repository. Each is known by its folder, which is empty for the root. */
export class Packages {
  readonly #manifests = new Map<string, Manifest>();
  readonly #byName = new Map<string, string>();
  readonly #byFolder = new Map<string, string>();

  /** By the path of each `package.json`. */
  constructor(manifests: ReadonlyMap<string, Manifest>) {
    for (const [path, manifest] of manifests) {
      this.#manifests.set(folderOf(path), manifest);
      if (manifest.name) this.#byName.set(manifest.name, folderOf(path));
    }
  }

  of(path: string): string {
    const start = folderOf(path);
    let home = this.#byFolder.get(start);
    if (home === undefined) {
      home =
        [...foldersAbove(path)].find((folder) => this.#manifests.has(folder) || WORKSPACE_MEMBER.test(folder)) ?? "";
      this.#byFolder.set(start, home);
    }
    return home;
  }

  manifest(home: string): Manifest | undefined {
    return this.#manifests.get(home);
  }

  /** What the project calls itself: the names and scopes of its packages. */
  get names(): string[] {
    return [...this.#byName.keys()].flatMap((name) => (name.startsWith("@") ? name.slice(1, name.indexOf("/")) : name));
  }

  named(name: string): string | undefined {
    return this.#byName.get(name);
  }

  /** Whether a manifest above the path lists that dependency. */
  declares(path: string, name: string): boolean {
    return [...foldersAbove(path)].some((folder) => this.#manifests.get(folder)?.dependencies.has(name));
  }
}
