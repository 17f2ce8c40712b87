import { folderOf, foldersAbove } from "../text/folders.js";

export interface Manifest {
  readonly name: string;
  readonly dependencies: ReadonlySet<string>;
}

/** Nx and similar tools keep one manifest for many projects, in these folders. */
const WORKSPACE_MEMBER = /^(apps|packages|libs)\/[^/]+\/$/;

/** The packages of a repository. Each is known by its root folder, which is empty for the top of the repository. */
export class Packages {
  readonly #manifests = new Map<string, Manifest>();
  readonly #byName = new Map<string, string>();
  readonly #byFolder = new Map<string, string>();

  /** By the path of each manifest. */
  constructor(manifests: ReadonlyMap<string, Manifest>) {
    for (const [path, manifest] of manifests) {
      this.#manifests.set(folderOf(path), manifest);
      if (manifest.name) this.#byName.set(manifest.name, folderOf(path));
    }
  }

  /** The root of the package that holds a path. */
  containing(path: string): string {
    const start = folderOf(path);
    let root = this.#byFolder.get(start);
    if (root === undefined) {
      root =
        [...foldersAbove(path)].find((folder) => this.#manifests.has(folder) || WORKSPACE_MEMBER.test(folder)) ?? "";
      this.#byFolder.set(start, root);
    }
    return root;
  }

  manifest(root: string): Manifest | undefined {
    return this.#manifests.get(root);
  }

  /** What the project calls itself: the names and scopes of its packages. */
  get names(): string[] {
    return [...this.#byName.keys()].flatMap((name) => (name.startsWith("@") ? name.slice(1, name.indexOf("/")) : name));
  }

  named(name: string): string | undefined {
    return this.#byName.get(name);
  }

  /** Whether any manifest lists such a dependency. */
  dependsOn(names: RegExp): boolean {
    return [...this.#manifests.values()].some(({ dependencies }) => [...dependencies].some((name) => names.test(name)));
  }

  /** Whether a manifest above the path lists that dependency. */
  declares(path: string, name: string): boolean {
    return [...foldersAbove(path)].some((folder) => this.#manifests.get(folder)?.dependencies.has(name));
  }
}
