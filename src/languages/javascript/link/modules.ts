import { posix } from "node:path";
import { append, obtain } from "../../../model/collections.js";
import type { SourceFile } from "../../../model/language.js";
import type { Packages } from "../../../model/packages.js";
import { byNearnessTo, folderOf } from "../../../text/folders.js";
import { isI18nLibrary } from "../names.js";

const ALIAS = /^(@|~~?|@@|#|\$|src)\/|^[$#~@](?=\w)/;

/** A path as an import may spell it: without a script's extension, and without `/index`. */
function stem(path: string): string {
  return path.replace(/\.([cm]?[jt]s|[jt]sx)$/, "").replace(/(^|\/)index$|\/$/, "");
}

/**
 * Finds the repository's own file behind an import. Aliases are set in a dozen tools' configs, some of them code, so
 * an alias is matched by the end of the path, nearest first. A dependency is never resolved.
 */
export class Modules {
  readonly #files: ReadonlyMap<string, SourceFile>;
  readonly #byStem = new Map<string, string>();
  readonly #stemsByName = new Map<string, string[]>();
  /** By the importer's path, and then by what it imports. */
  readonly #resolved = new Map<string, Map<string, string | undefined>>();
  readonly #packages: Packages;

  constructor(files: readonly SourceFile[], dataPaths: readonly string[], packages: Packages) {
    this.#files = new Map(files.map((file) => [file.path, file]));
    this.#packages = packages;
    for (const path of [...this.#files.keys(), ...dataPaths]) {
      const name = stem(path);
      if (this.#byStem.has(name)) continue;
      this.#byStem.set(name, path);
      append(this.#stemsByName, posix.basename(name), name);
    }
  }

  resolveFile(source: string, from: string): SourceFile | undefined {
    return this.#files.get(this.resolvePath(source, from) ?? "");
  }

  resolvePath(source: string, from: string): string | undefined {
    const resolved = obtain(this.#resolved, from, () => new Map<string, string | undefined>());
    if (!resolved.has(source)) resolved.set(source, this.#resolve(source, from));
    const path = resolved.get(source);
    // A module that is named for a package and passes it on does not import itself.
    return path === from ? undefined : path;
  }

  #resolve(source: string, from: string): string | undefined {
    if (source.startsWith(".")) return this.#byStem.get(stem(posix.join(folderOf(from), source)));
    const [, name = "", inside = ""] = /^((?:@[^/]+\/)?[^/]+)\/?(.*)$/.exec(source) ?? [];
    const root = this.#packages.named(name);
    if (root !== undefined) {
      const found = ["", "src/", "lib/"].map((folder) => this.#byStem.get(stem(root + folder + inside))).find(Boolean);
      if (found) return found;
    }
    if (root === undefined && (this.#packages.declares(from, name) || isI18nLibrary(source))) return undefined;
    const tail = stem(source.replace(ALIAS, ""));
    const own = this.#packages.containing(from);
    const [nearest] = (this.#stemsByName.get(posix.basename(tail)) ?? [])
      .filter((path) => path.startsWith(own) && (path === tail || path.endsWith(`/${tail}`)))
      // The alias stands for a folder that holds the importer, as a rule; so the shallowest such folder wins.
      .sort(
        (a, b) =>
          Number(isRootedAbove(b, tail, from)) - Number(isRootedAbove(a, tail, from)) ||
          a.length - b.length ||
          byNearnessTo(from)(a, b),
      );
    return nearest === undefined ? undefined : this.#byStem.get(nearest);
  }
}

/** Whether the folder that the alias would stand for, if `tail` meant `path`, holds the importer. */
function isRootedAbove(path: string, tail: string, from: string): boolean {
  return from.startsWith(path.slice(0, -tail.length));
}
