/** Which code may use which catalog, and which catalogs have users that cannot be seen. */

import type { Catalog } from "../../model/catalog.js";
import { groupBy } from "../../model/collections.js";
import type { FileRef } from "../../model/snapshot.js";
import type { FileUses } from "../link/lookups.js";
import type { Sources } from "../load-sources.js";
import { foldersAbove } from "../paths.js";
import { isAuxiliary, sourceKindOf } from "../source-files.js";

const SCRIPT_DATA = /\.(json[5c]?|ya?ml|[cm]?[jt]sx?)$/i;
const OTHER_RUNTIMES = new Set(["gettext", "symfony", "mediawiki", "go-i18n"]);
const OTHER_CODE = /\.(rb|erb|haml|slim|py|php|twig|go|rs|java|kt|swift|dart|cs|cshtml|razor|exs?|lua|c|cpp)$/;
/** The native shells of a React Native app read none of its messages. */
const NOT_APPLICATION = /(^|\/)(android|ios|macos|windows|src-tauri|node_modules|vendor|scripts?|tools)\//;

/** Whether JavaScript reads this catalog, by keys that are written in the code. */
export function isForScripts({ files, runtimeId, format, sourceKind }: Catalog): boolean {
  const isRails = runtimeId === "rails" && format.id === "yaml";
  return (
    SCRIPT_DATA.test(files[0]?.ref.path ?? "") &&
    !OTHER_RUNTIMES.has(runtimeId) &&
    !isRails &&
    sourceKind !== "originals"
  );
}

/** Whether a good part of the code nearest to the catalog is in a language that is not read. */
export function hasForeignNeighbours({ files: own }: Catalog, files: readonly FileRef[]): boolean {
  for (const folder of foldersAbove(own[0]?.ref.path ?? "")) {
    const near = files.map(({ path }) => path).filter((path) => path.startsWith(folder) && !isAuxiliary(path));
    const foreign = near.filter(
      (path) => OTHER_CODE.test(path) && !NOT_APPLICATION.test(path.slice(folder.length)),
    ).length;
    const scripts = near.filter((path) => sourceKindOf(path) && !own.some(({ ref }) => ref.path === path)).length;
    if (foreign + scripts > 0) return foreign * 3 > scripts;
  }
  return false;
}

export interface Audience {
  /** The package's folder. */
  readonly home: string;
  readonly uses: readonly FileUses[];
  /** The catalogs in which its keys may be. */
  readonly catalogs: readonly Catalog[];
  /** Those that are its own, or belong to a package that it imports. */
  readonly direct: readonly Catalog[];
}

export function audiencesOf(sources: Sources, uses: readonly FileUses[], catalogs: readonly Catalog[]): Audience[] {
  const { packages } = sources;
  const usesByHome = groupBy(uses, ({ file }) => packages.of(file.path));
  const homeOf = (catalog: Catalog): string => packages.of(catalog.files[0]?.ref.path ?? "");
  const needs = dependenciesAmong(sources, usesByHome);
  const holdsOnlyMessages = (home: string): boolean => {
    const own = usesByHome.get(home) ?? [];
    return own.length <= 3 && own.every(({ lookups }) => lookups.length === 0);
  };
  return [...usesByHome].map(([home, own]) => {
    const direct = catalogs.filter((catalog) => needs.get(home)?.has(homeOf(catalog)));
    const related = catalogs.filter((catalog) => {
      const other = homeOf(catalog);
      return (
        direct.includes(catalog) || needs.get(other)?.has(home) || home.startsWith(other) || holdsOnlyMessages(other)
      );
    });
    const hasOwn = catalogs.some((catalog) => homeOf(catalog) === home);
    return { home, uses: own, direct, catalogs: hasOwn || related.length > 0 ? related : catalogs };
  });
}

/** For each package: itself and those that it depends on, directly or not. */
function dependenciesAmong({ packages, modules }: Sources, usesByHome: ReadonlyMap<string, readonly FileUses[]>) {
  const needs = new Map<string, Set<string>>();
  for (const [home, uses] of usesByHome) {
    const declared = [...(packages.manifest(home)?.dependencies ?? [])].flatMap((name) => packages.named(name) ?? []);
    const imported = (usesByHome.size > 1 ? uses : []).flatMap(({ file: { path, facts, isReported } }) =>
      isReported ? facts.imports.flatMap((source) => modules.pathOf(source, path) ?? []) : [],
    );
    needs.set(home, new Set([home, ...declared, ...imported.map((path) => packages.of(path))]));
  }
  // A set's iterator also visits what is added on the way.
  for (const needed of needs.values())
    for (const home of needed) for (const next of needs.get(home) ?? []) needed.add(next);
  return needs;
}
