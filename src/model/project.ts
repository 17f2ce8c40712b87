/** What a project says about its runtime outside its locale files, and how a runtime is set up by that. */

import type { FileSet } from "./catalog.js";
import type { Document } from "./document.js";
import type { Format } from "./format.js";
import type { FileRef } from "./snapshot.js";

/** The surroundings of one catalog. Nearer manifests come first, and then those at the top of the repository. */
export interface Project {
  dependsOn(name: string): boolean;
  /** `undefined` where the dependency is absent or states no version. */
  majorVersion(name: string): number | undefined;
  /** The whole path of the nearest file that has one of these paths from a folder in or above the catalog's. */
  findFile(...paths: string[]): string | undefined;
  /** The names of the `SetupCode.marks` that are found. `undefined` where there is no app, or not all of it was searched. */
  readonly setupMarks: ReadonlySet<string> | undefined;
  /** The repository has further sets of locale files in the same format. */
  readonly hasOtherCatalogs: boolean;
}

/** The files in which an app sets its runtime up. They are searched, and never run. */
export interface SetupCode {
  /** The path of a file that every app has, from the app's folder. */
  readonly appFile: string;
  /** Matches their paths from the app's folder. */
  readonly paths: RegExp;
  /** What to look for, by name. A pattern must take linear time. */
  readonly marks: Readonly<Record<string, RegExp>>;
}

/** The choices that a project has made within one runtime, such as a plug-in. Cached results are keyed by them. */
export type RuntimeOptions = Readonly<Record<string, string | boolean | undefined>>;

export type KeysByNamespace = ReadonlyMap<string, ReadonlySet<string>>;

/** What a runtime may know about one catalog before it parses a message. */
export interface RuntimeSetup {
  readonly format: Format;
  readonly options: RuntimeOptions;
  /** The keys of the source's entries, by the namespace of their file. */
  sourceKeys(): KeysByNamespace;
}

/** A runtime's own config files, where they name the catalogs and so take the place of detection. */
export interface ProjectFiles {
  /** Matches the end of their paths. What stands before the match is the project's folder. */
  readonly pattern: RegExp;
  /** `settings` are the files of one `folder`, by the part of their path that matched. `files` is the whole tree. */
  findSets(folder: string, settings: ReadonlyMap<string, Document>, files: readonly FileRef[]): DeclaredSets;
}

export interface DeclaredSets {
  readonly sets: readonly FileSet[];
  /** Files among the catalogs that the runtime does not load, so that they belong to no catalog. */
  readonly unloaded?: readonly FileRef[];
  readonly notes?: readonly string[];
}
