/** Joins what each file says by itself with what its language's linker finds. */

import type { Links, Lookup, SourceFile } from "../model/language.js";
import { CUSTOM_LIBRARY, DEFAULT_SETTINGS, type Library, type LookupSettings } from "../model/library.js";
import type { Packages } from "../model/packages.js";
import { loadData, type Sources, type SourceTree } from "./load-sources.js";
import { asksFor } from "./own-messages.js";

/** A lookup, with the file that it is in and the library that answers it. */
export interface KeyLookup extends Omit<Lookup, "library"> {
  readonly file: SourceFile;
  readonly library: Library;
}

/** A file's uses of keys. */
export interface FileUses {
  readonly file: SourceFile;
  readonly lookups: readonly KeyLookup[];
  readonly mentions: readonly string[];
}

export interface LinkedSources {
  /** One for each file of code, and for each data file that the code reads. */
  readonly uses: readonly FileUses[];
  readonly packages: Packages;
  /** The paths of the repository's files that a file imports. */
  importedPaths(file: SourceFile): string[];
  /** Those of them that are code. */
  importedCode(file: SourceFile): SourceFile[];
  /** How the package with that root sets up its library. */
  settings(root: string): LookupSettings;
}

export async function linkSources(
  tree: SourceTree,
  { files, packages, linkers, others }: Sources,
  libraries: readonly Library[],
  functions: readonly string[],
): Promise<LinkedSources> {
  const otherPaths = others.map(({ path }) => path);
  const links = linkers.map((link) => link({ files, otherPaths, packages, libraries, functions }));
  const dataPaths = new Set(links.flatMap((each) => each.dataPaths ?? []));
  const data = await loadData(
    tree,
    others.filter(({ path }) => dataPaths.has(path)),
  );
  const librariesById = new Map(libraries.map((library) => [library.id, library]));
  const codeByPath = new Map(files.map((file) => [file.path, file]));
  const importedPaths = (file: SourceFile): string[] => links.flatMap((each) => each.imports?.(file) ?? []);
  return {
    uses: [...files, ...data].map((file) => fileUses(file, links, librariesById)),
    packages,
    importedPaths,
    importedCode: (file) => importedPaths(file).flatMap((path) => codeByPath.get(path) ?? []),
    settings(root) {
      const isInPackage = ({ path }: SourceFile): boolean => packages.containing(path) === root;
      return Object.assign({ ...DEFAULT_SETTINGS }, ...links.map((each) => each.settings?.(isInPackage)));
    },
  };
}

function fileUses(file: SourceFile, links: readonly Links[], libraries: ReadonlyMap<string, Library>): FileUses {
  const parts = [file.facts, ...links.flatMap(({ found }) => found.get(file.path) ?? [])];
  // The file's own message wins over the catalog's.
  const isOwn = (lookup: Lookup): boolean => file.facts.ownMessages?.some((own) => asksFor(lookup, own.key)) === true;
  return {
    file,
    lookups: parts
      .flatMap(({ lookups }) => lookups)
      .map((lookup) => ({
        ...lookup,
        ...(isOwn(lookup) && { mayBeAbsent: true, values: undefined }),
        file,
        library: libraries.get(lookup.library) ?? CUSTOM_LIBRARY,
      })),
    mentions: parts.flatMap(({ mentions }) => mentions),
  };
}
