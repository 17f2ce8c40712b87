/** The interfaces of a runtime: the library or platform that loads a project's messages and shows them. */

import type { FileSet, ReadFile } from "./catalog.js";
import type { Document, Entry } from "./document.js";
import type { Format } from "./format.js";
import type { Library } from "./library.js";
import type { Message } from "./message.js";
import type { PluralScheme } from "./plural.js";
import type { Project, ProjectFiles, RuntimeOptions, RuntimeSetup, SetupCode } from "./project.js";
import type { Repair } from "./repair.js";
import type { FileRef } from "./snapshot.js";
import type { TypingsWriter } from "./typings.js";

/** How a runtime is recognised. Every plug-in is loaded on every run, so it imports no parser. */
export interface RuntimePlugin {
  /** Its name under `syntax` in the config and in reports. */
  readonly id: string;
  /** Formats that belong to it. Their files are read its way unless a runtime that `alsoReads` them fits better. */
  readonly ownFormats?: readonly Format[];
  /** Formats that few runtimes can load. One that has no owner is read only by those that name it, else as `generic`. */
  readonly alsoReads?: readonly Format[];
  readonly signs?: RuntimeSigns;
  readonly layouts?: readonly PrescribedLayout[];
  /** Its own config file, which bears on the catalogs of one format. */
  readonly settings?: RuntimeSettings;
  readonly projectFiles?: ProjectFiles;
  readonly setupCode?: SetupCode;
  /** What the project's dependencies and files say about how it behaves. `Runtime.configure` is given the result. */
  readOptions?(project: Project): RuntimeOptions;
  /** Source files that its tools write outside a catalog's folder, which is `root`. */
  findTemplates?(root: readonly string[], filesIn: (folder: readonly string[]) => readonly FileRef[]): FileRef[];
  /** Only a project that has the runtime pays for loading its parser. */
  load(): Promise<{ runtime: Runtime }>;
  /** How code asks it for messages. Every project with code loads these, so they import no parser either. */
  loadLookups?(): Promise<{ libraries: readonly Library[] }>;
  /** How its libraries learn the keys in TypeScript. Only `types` loads these. */
  loadTypings?(): Promise<{ writers: readonly TypingsWriter[] }>;
}

/** What points to a runtime. A pattern runs on every source message, so it must take linear time. */
export interface RuntimeSigns {
  /** Found in this runtime's messages, and in hardly any other's. */
  readonly marks?: RegExp;
  /** Valid in this runtime's messages, and in others' too. */
  readonly shares?: RegExp;
  /** Its messages look just like those of a better-known runtime, so that they count only beside other evidence. */
  readonly needsProof?: boolean;
  /** Dependencies that prove it, as `name` or as `name@major`. */
  readonly packages?: readonly string[];
  /** Dependencies that other runtimes are built on too, so that beside one of those only its `marks` can choose it. */
  readonly enginePackages?: readonly string[];
  /** Libraries whose messages look the same, though they behave otherwise. They prove nothing. */
  readonly similarPackages?: readonly string[];
  /** Its own config files, by their paths from a folder in or above the catalog's. One proves it as a dependency does. */
  readonly configFiles?: readonly string[];
  /**
   * For a language's own way to format: the name of that language's manifest. It proves the runtime where no other
   * manifest is nearer to the catalog and some source message has the `marks`.
   */
  readonly manifest?: string;
  /** The formats that it can load. Default: any that belongs to no other runtime. */
  readonly formats?: readonly Format[];
  /**
   * Catalog patterns. A decisive one leaves no doubt, whatever the messages look like. One that other runtimes' projects
   * have too `needsProof`, and counts only beside a dependency or a config file.
   */
  readonly paths?: { readonly pattern: RegExp; readonly isDecisive?: boolean; readonly needsProof?: boolean };
  /** The `Document.dialect` of its files. A decisive one leaves no doubt, whatever the messages look like. */
  readonly dialect?: { readonly id: string; readonly isDecisive?: boolean };
  /** Whether the keys point to it, which counts where no message has a placeholder. */
  hasTypicalKeys?(source: readonly Entry[]): boolean;
  /** It has the placeholders of another runtime, and takes that one's place where the rest of the source `fits`. */
  readonly variantOf?: { readonly id: string; fits(source: readonly Entry[]): boolean };
}

/** A layout of files that a platform prescribes, such as `values-{locale}/strings.xml`. */
export interface PrescribedLayout {
  readonly formats: readonly Format[];
  /** `files` are all in one of `formats`, and sorted by path. `all` holds the files of other formats too. */
  findSets(files: readonly FileRef[], all: readonly FileRef[]): FileSet[];
  /** For a configured pattern in this layout: a pattern for all the files that belong to it. */
  widen?(pattern: string): string | undefined;
}

export interface RuntimeSettings {
  /** The nearest file with this path from a folder in or above a catalog's applies. */
  readonly fileName: string;
  readonly format: Format;
  /**
   * `read` holds the set's files that name no locale, and those of its likely source. `isChosen` says that the config
   * names a source locale.
   */
  apply(set: FileSet, read: readonly ReadFile[], settings: Document | undefined, isChosen: boolean): FileSet;
}

/** How a runtime behaves. Rules ask it what would happen, and never which runtime it is. */
export interface Runtime {
  /** `source` is the source locale's entry when `entry` is a translation of it. It never throws. */
  parse(entry: Entry, source?: Entry): Message;
  /** What it does differently for one catalog. */
  configure?(setup: RuntimeSetup): Partial<Runtime>;
  /** The ways in which it spreads a plural's forms over several keys. */
  readonly pluralKeys?: readonly PluralKeys[];
  /** How it picks among the forms that its files number. Default: by the file's `Plural-Forms` header. */
  readonly numberedForms?: PluralScheme;
  /** The variable that holds the number of a plural that is spread over keys. Absent where it can be any. */
  readonly countVariable?: string;
  /** A call that passes no value at all gets the message as it is written, though other versions of its library differ. */
  readonly needsValuesToFill?: boolean;
  /** It makes code of every form, so that an unknown variable breaks the build even in one that no number gets. */
  readonly compilesEveryForm?: boolean;
  /** It joins all files of a locale into one tree, so that a key may be in any of them. */
  readonly mergesFiles?: boolean;
  /** It loads the catalogs of several folders together, so that a key may have its source text in another catalog. */
  readonly mergesCatalogs?: boolean;
  /** Names the app that loads the catalog. Catalogs of two apps do not merge, and one of no app merges with any. */
  readonly app?: string;
  /** A file as the runtime loads it: with faults, or flags on its entries, that the format's reader cannot know of. */
  inspect?(file: ReadFile): ReadFile;
  /** Keys for which it, or a package beside it, has the source text, so that projects translate them without one. */
  readonly ownKeys?: {
    readonly pattern: RegExp;
    readonly supplier: string;
    /** Any package may bring a top-level group of its own. */
    readonly hasOtherScopes?: boolean;
  };
  /** Whether a translation may have a key that the source lacks, because the runtime or the locale itself uses it. */
  needsNoSource?(key: string, namespace: string): boolean;
  /** Whether a key that the source lacks is its own source text, which users of the source locale then see. */
  isOwnText?(key: string): boolean;
  /** The repairs that only its own syntax has. `fix` tries them along with those that suit any syntax. */
  readonly repairs?: readonly Repair[];
  /** Whether the message under a key is shown as HTML, even if its source has no tags. */
  rendersHtml?(key: string): boolean;
  /** Found in every message that refers to another. Absent where none can. */
  readonly referenceMark?: RegExp;
  readonly ignoresKeyCase?: boolean;
  /** Whether the code that looks up the keys of such a catalog is in a language that is read. Default: it is. */
  isReadByScripts?(format: Format): boolean;
  /** The id of the language, besides the scripts, whose code looks up its keys. */
  readonly language?: string;
  /** What code writes before each key of the catalog with that pattern, if anything. */
  keyScope?(pattern: string): string | undefined;
  /** A clause that names what uses its keys besides code, so that none of them can be called unused. */
  readonly otherKeyUsers?: string;
  readonly outcomes: Outcomes;
}

/** Names who has the source text of a key, if the key is among the runtime's `ownKeys`. */
export function keySupplier({ ownKeys }: Runtime, key: string): string | undefined {
  return ownKeys?.pattern.test(key) ? ownKeys.supplier : undefined;
}

/** What users get from each kind of fault. A text here completes the sentence "…, so ". */
export interface Outcomes {
  /** From a message that the runtime refuses. */
  readonly refusal: string;
  /** From a variable that the code does not pass. */
  readonly unknownVariable: string;
  /** From an empty translation: a blank, or the source's text in its place. */
  readonly emptyText: "blank" | "fallback" | "unknown";
  /** From a number for which a plural has no form at all. Absent where the runtime does not throw. */
  readonly missingForm?: string;
  /** From a reference that leads to no message. Absent where users see the key instead. */
  readonly brokenReference?: string;
}

/** One way to spread a plural's forms over keys. */
export interface PluralKeys {
  /** Suffixes make keys such as `cats_one`, and a group keys such as `cats.one`. */
  readonly kind: "suffix" | "group";
  /** The plural that a key would belong to, going by its ending and by what its file says about its `entry`. */
  match(key: string, entry?: Entry): PluralKey | undefined;
  /** Whether source keys with such endings really are a plural, which `step_one` and `step_two` are not. */
  confirm(candidate: PluralCandidate): boolean;
  /** Whether a translation may make a plural of this single source text. */
  allowsForms(source: Entry): boolean;
}

export interface PluralKey {
  /** The key without its form. */
  readonly key: string;
  /** `undefined` for a note to translators inside the plural's group. */
  readonly label: string | undefined;
  readonly scheme: PluralScheme;
}

export interface PluralCandidate {
  readonly scheme: PluralScheme;
  readonly forms: ReadonlyMap<string | undefined, Entry>;
  /** The entry under the plural's own key, with no form in it. */
  readonly bare: Entry | undefined;
  /** How many entries stand directly below the plural's own key, whether or not they are forms. */
  readonly members: number;
}
