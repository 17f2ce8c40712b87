/** What a project says, outside its locale files, about the runtimes that it uses. */

import type { Loader } from "../loader/loader.js";
import type { FileSet } from "../model/catalog.js";
import type { Evidence } from "../model/evidence.js";
import type { Project, RuntimeOptions } from "../model/project.js";
import type { RuntimePlugin, RuntimeSigns } from "../model/runtime.js";
import type { FileRef, Snapshot } from "../model/snapshot.js";
import { RUNTIMES, runtimesFor } from "../runtimes/index.js";
import { quote } from "../text/quote.js";
import { type Manifest, manifestParser } from "./manifests.js";
import type { SettingsFiles } from "./settings-files.js";
import { searchSetupCode } from "./setup-code.js";

/** What points to one runtime, for one catalog. */
export interface Support {
  /** The nearest manifests that name any runtime name this one, or its config file stands above the catalog. */
  readonly isNearest: boolean;
  /** Absent where only a similar library is used. */
  readonly evidence: Evidence | undefined;
  readonly options: RuntimeOptions | undefined;
}

/** By the runtime's id. */
export type ProjectEvidence = ReadonlyMap<string, Support>;

type PackageList = "packages" | "enginePackages" | "similarPackages";

function findDependency(
  signs: RuntimeSigns | undefined,
  list: PackageList,
  manifests: readonly Manifest[],
): { name: string; path: string } | undefined {
  for (const { path, packages } of manifests) {
    const name = signs?.[list]?.find((it) => packages.has(it));
    if (name !== undefined) return { name, path };
  }
  return undefined;
}

function byDependency({ name, path }: { name: string; path: string }): Evidence {
  return { kind: "dependency", reason: `${quote(path)} depends on ${quote(name)}` };
}

/** The runtimes that some manifests depend on. Of two for one package, the one for its pinned major version wins. */
function dependedOn(
  manifests: readonly Manifest[],
  plugins: readonly RuntimePlugin[],
): Map<string, Evidence | undefined> {
  for (const list of ["packages", "enginePackages", "similarPackages"] as const) {
    const found = plugins.flatMap(({ id, signs }) => {
      const dependency = findDependency(signs, list, manifests);
      return dependency ? { id, ...dependency } : [];
    });
    const pinned = new Set(found.flatMap(({ name }) => /^(.+)@\d+$/.exec(name)?.[1] ?? []));
    const kept = found.filter(({ name }) => !pinned.has(name));
    const isProof = list !== "similarPackages";
    if (kept.length > 0) return new Map(kept.map((it) => [it.id, isProof ? byDependency(it) : undefined]));
  }
  return new Map();
}

function toProject(
  set: FileSet,
  sets: readonly FileSet[],
  files: SettingsFiles,
  manifests: readonly Manifest[],
): Omit<Project, "setupMarks"> {
  return {
    dependsOn: (name) => manifests.some(({ packages }) => packages.has(name)),
    majorVersion(name) {
      const nearest = manifests.find(({ packages }) => packages.has(name))?.packages ?? [];
      const pinned = [...nearest].find((it) => it.startsWith(`${name}@`));
      return pinned === undefined ? undefined : Number(pinned.slice(name.length + 1));
    },
    findFile: (...paths) => files.nearest(set, paths)?.path,
    hasOtherCatalogs: sets.some(({ format, pattern }) => format === set.format && pattern !== set.pattern),
  };
}

function possibleRuntimes({ format }: FileSet): RuntimePlugin[] {
  return runtimesFor(format).filter(({ signs }) => signs?.formats?.includes(format) ?? true);
}

/** By the runtime's id, and then by the set's pattern. */
type SetupMarks = ReadonlyMap<string, ReadonlyMap<string, ReadonlySet<string>>>;

function gatherEvidence(
  set: FileSet,
  sets: readonly FileSet[],
  files: SettingsFiles,
  read: (refs: readonly FileRef[]) => Manifest[],
  setupMarks: SetupMarks,
): ProjectEvidence {
  const plugins = possibleRuntimes(set);
  const manifestsAbove = files.manifestsAbove(set);
  const above = manifestsAbove.map((refs) => dependedOn(read(refs), plugins));
  const nearest = above.find(({ size }) => size > 0);
  const nearestManifests = read((nearest && manifestsAbove[above.indexOf(nearest)]) ?? []);
  // In a monorepo the messages are often a package of their own, and the app that depends on the runtime another.
  const elsewhere = nearest ? [] : files.topManifests.map((ref) => dependedOn(read([ref]), plugins));
  const support = new Map<string, Support>();
  const project = toProject(set, sets, files, read([...manifestsAbove.flat(), ...files.topManifests]));
  for (const { id, signs, readOptions } of plugins) {
    const config = files.nearest(set, signs?.configFiles ?? []) ?? files.ownManifest(set, signs?.manifest);
    const settings: Evidence | undefined = config && {
      kind: "settings",
      reason: `${quote(config.path)} configures it`,
    };
    // Beside another library an engine is no hint. If the messages are in its syntax, it has been plugged into that library.
    const engine = findDependency(signs, "enginePackages", nearestManifests);
    const evidence =
      [...above, ...elsewhere].map((found) => found.get(id)).find(Boolean) ??
      settings ??
      (engine && byDependency(engine));
    support.set(id, {
      isNearest: config !== undefined || nearest?.has(id) === true,
      evidence,
      options: readOptions?.({ ...project, setupMarks: setupMarks.get(id)?.get(set.pattern) }),
    });
  }
  return support;
}

/** Reads the manifests that bear on the sets, and returns a function that gives the evidence for any of them. */
export async function readProjectEvidence(
  snapshot: Snapshot,
  sets: readonly FileSet[],
  files: SettingsFiles,
  loader: Loader,
): Promise<(set: FileSet) => ProjectEvidence> {
  const open = sets.filter(({ format }) => runtimesFor(format).length > 1);
  const refs = [...new Set(open.flatMap((set) => [...files.manifestsAbove(set).flat(), ...files.topManifests]))];
  const values = await loader.load(
    snapshot,
    refs.map((ref) => ({ ref })),
    manifestParser,
  );
  const packages = new Map(refs.map((ref, index) => [ref, values[index]]));
  const read = (wanted: readonly FileRef[]): Manifest[] =>
    wanted.map((ref) => ({ path: ref.path, packages: packages.get(ref) ?? new Set() }));
  const setupMarks = new Map<string, Map<string, ReadonlySet<string>>>();
  for (const plugin of RUNTIMES.filter(({ setupCode }) => setupCode)) {
    const own = open.filter((set) => possibleRuntimes(set).includes(plugin));
    setupMarks.set(plugin.id, await searchSetupCode(snapshot, plugin, own, files, loader));
  }
  return (set) => gatherEvidence(set, sets, files, read, setupMarks);
}
