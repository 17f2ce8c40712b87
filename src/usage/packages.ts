/** Which package's code may use which catalog. */

import { isAuxiliary } from "../languages/source-files.js";
import type { Catalog } from "../model/catalog.js";
import { groupBy } from "../model/collections.js";
import type { LookupSettings } from "../model/library.js";
import type { Packages } from "../model/packages.js";
import type { FileUses, LinkedSources } from "./link-sources.js";

/** The code of one package, with the catalogs that it may use. */
export interface CodePackage {
  /** Its folder. */
  readonly root: string;
  readonly uses: readonly FileUses[];
  /** The catalogs in which its keys may be. */
  readonly catalogs: readonly Catalog[];
  /** Those that are its own, or belong to a package that it depends on. */
  readonly directCatalogs: readonly Catalog[];
  readonly settings: PackageSettings;
}

export interface PackageSettings extends LookupSettings {
  /** The code adds messages at run time, or the package has a file of them that is in no catalog. */
  readonly hasOtherMessages: boolean;
  /** The server's code has its library look beyond the source locale's files, where any key may be. */
  readonly hasOtherBackend: boolean;
  /** The names of the messages, groups and namespaces that are defined in code. */
  readonly inlineNames: ReadonlySet<string>;
}

const ENGLISH_FILE = /(^|[/.])en([-_][A-Z]{2})?(\/[^/]+)?\.(json5?|ya?ml|[jt]s)$/;

/** `unlistedPaths` are those of all the files that are in no catalog. */
export function groupByPackage(
  sources: LinkedSources,
  catalogs: readonly Catalog[],
  unlistedPaths: readonly string[],
): CodePackage[] {
  const { packages } = sources;
  const usesByRoot = groupBy(sources.uses, ({ file }) => packages.containing(file.path));
  const dependencies = findDependencies(sources, usesByRoot);
  const reported = sources.uses.flatMap(({ file }) => (file.isReported ? file.facts : []));
  const inlineNames = new Set(reported.flatMap((facts) => facts.inlineNames));
  const adding = sources.uses.filter(({ file }) => file.isReported && file.facts.addsMessages);
  const addsMessages = adding.some(({ file }) => !file.ownLanguage);
  const hasOtherBackend = adding.some(({ file }) => file.ownLanguage);
  const withUnlistedMessages = new Set(
    unlistedPaths
      .filter((path) => ENGLISH_FILE.test(path) && !isAuxiliary(path))
      .map((path) => packages.containing(path)),
  );
  const holdsOnlyMessages = (root: string): boolean => {
    const own = usesByRoot.get(root) ?? [];
    return own.length <= 3 && own.every(({ lookups }) => lookups.length === 0);
  };
  return [...usesByRoot].map(([root, uses]) => {
    const directCatalogs = catalogs.filter((catalog) => dependencies.get(root)?.has(catalogPackage(catalog, packages)));
    const related = catalogs.filter((catalog) => {
      const other = catalogPackage(catalog, packages);
      return (
        directCatalogs.includes(catalog) ||
        dependencies.get(other)?.has(root) ||
        root.startsWith(other) ||
        holdsOnlyMessages(other)
      );
    });
    const hasOtherMessages = addsMessages || withUnlistedMessages.has(root);
    return {
      root,
      uses,
      directCatalogs,
      catalogs: related.every(isStub) ? catalogs : related,
      settings: { ...sources.settings(root), hasOtherMessages, hasOtherBackend, inlineNames },
    };
  });
}

/** One empty file, such as a browser extension must have even if it loads its messages from elsewhere. */
function isStub({ files, source }: Catalog): boolean {
  return files.length === 1 && [...source.namespaces.values()].every(({ units }) => units.size === 0);
}

/** The root of the package that holds a catalog. */
export function catalogPackage({ files }: Catalog, packages: Packages): string {
  return packages.containing(files[0]?.ref.path ?? "");
}

/** For each package: itself and those that it depends on, directly or not. */
function findDependencies(
  { packages, importedPaths }: LinkedSources,
  usesByRoot: ReadonlyMap<string, readonly FileUses[]>,
): Map<string, Set<string>> {
  const dependencies = new Map<string, Set<string>>();
  for (const [root, uses] of usesByRoot) {
    const declared = [...(packages.manifest(root)?.dependencies ?? [])].flatMap((name) => packages.named(name) ?? []);
    const imported = (usesByRoot.size > 1 ? uses : []).flatMap(({ file }) =>
      file.isReported ? importedPaths(file) : [],
    );
    dependencies.set(root, new Set([root, ...declared, ...imported.map((path) => packages.containing(path))]));
  }
  // A set's iterator also visits what is added on the way.
  for (const needed of dependencies.values())
    for (const root of needed) for (const next of dependencies.get(root) ?? []) needed.add(next);
  return dependencies;
}
