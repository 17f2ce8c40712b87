/** The interfaces of a source language. What comes out of one is plain data, and never a parser's tree. */

import type { Position } from "../text/position.js";
import type { Library, LookupSettings } from "./library.js";
import type { Manifest, Packages } from "./packages.js";

/** Which files are in a language. Every plug-in is loaded on every run, so it imports no parser. */
export interface LanguagePlugin {
  readonly id: string;
  /** What reports call it. Absent for files that are only searched for keys, in which nothing is reported. */
  readonly names?: readonly string[];
  /** Matches the paths of its files. */
  readonly paths: RegExp;
  /** Matches the paths of the locale files that its libraries can load. */
  readonly catalogPaths?: RegExp;
  /** Its code asks only the catalogs whose runtime names it as their `language`, and is read only where there is one. */
  readonly needsOwnCatalog?: boolean;
  /** For an extension that others share: whether a file is in this language. If not, the next plug-in is asked. */
  claims?(path: string, project: { readonly packages: Packages; readonly paths: ReadonlySet<string> }): boolean;
  /** The file that marks the folder of a package. `read` never throws. */
  readonly manifest?: { readonly fileName: string; read(text: string): Manifest };
  /** Only a project that has the language pays for loading its parser. */
  load(): Promise<{ language: Language }>;
}

export interface Language {
  /** The result is cached, so it depends on nothing but `source`. Code that does not parse gives a `fault`. */
  read(source: SourceText): Reading | Promise<Reading>;
  /** For lookups that depend on a file's path or on other files. Languages that import each other share one. */
  readonly linker?: Linker;
}

export interface SourceText {
  readonly text: string;
  /** In lower case, with its dot. */
  readonly extension: string;
  /** More translation functions, from the config. */
  readonly functions: readonly string[];
  /** The project has a library whose messages are properties, so that any property may be one. */
  readonly readsProperties?: boolean;
}

export interface Reading {
  readonly facts: SourceFacts;
  /** An estimate of the heap that `facts` keeps alive. */
  readonly bytes: number;
}

/** What one file says by itself. A language may add fields of its own, which only its linker reads. */
export interface SourceFacts {
  readonly lookups: readonly Lookup[];
  readonly texts: readonly LiteralText[];
  /** Strings and patterns that could be keys, besides those of `lookups`. */
  readonly mentions: readonly string[];
  /** Patterns that count as used with all keys below them: `i18n-keys` comments and reads of a messages object. */
  readonly declaredKeys: readonly string[];
  /** The names of the messages, groups and namespaces that the file may define in code. `ANY` is any new group. */
  readonly inlineNames: readonly string[];
  /** The messages that it holds for its own use. */
  readonly ownMessages?: readonly OwnMessage[];
  /** It has more of those, which cannot be read, so that its keys need be in no catalog. */
  readonly hasOwnMessages?: boolean;
  /** It adds messages to the library at run time. */
  readonly addsMessages?: boolean;
  /** It imports an i18n library. */
  readonly usesLibrary?: boolean;
  /** A compiler gives its messages their ids. */
  readonly generatesIds?: boolean;
  /** Its header, or the length of its lines, says that a tool wrote it. */
  readonly isGenerated?: boolean;
  /** It was not parsed, but searched for whatever could be a key. */
  readonly isSearched?: boolean;
  /** Why it could not be parsed, as a clause. It was searched for keys instead, unless it `isUnread`. */
  readonly fault?: string;
  readonly isUnread?: boolean;
}

export interface OwnMessage extends Position {
  readonly locale: string;
  readonly key: string;
}

export const NO_FACTS: SourceFacts = { lookups: [], texts: [], mentions: [], declaredKeys: [], inlineNames: [] };

/** One key, or key pattern, that code asks a catalog for. Its namespaces, prefixes and contexts are patterns too. */
export interface Lookup extends Position {
  /** Any one of them will do. */
  readonly keys: readonly string[];
  /** The `Library.id` of the function that is called. */
  readonly library: string;
  /** Lookups of one origin are right or wrong together. It is a library, or one function of the project's own. */
  readonly origin: string;
  readonly use: LookupUse;
  /** Absent for the default namespace. */
  readonly namespaces?: readonly string[];
  /** Namespaces that are loaded too, but are tried only where the settings say so. */
  readonly laterNamespaces?: readonly string[];
  /** What stands before the key. It holds the empty string where nothing does. */
  readonly prefixes: readonly string[];
  readonly contexts: readonly string[];
  readonly hasCount: boolean;
  /** The call brings a text to show if the key is absent. */
  readonly hasDefault: boolean;
  /** Its options are not written out, and may change where the key is looked for. */
  readonly hasUnseenOptions: boolean;
  /** The function is certainly a translator: a library's, or one that the config names. */
  readonly isKnown: boolean;
  /** The code may never ask for this very key, since a branch that was not followed decides it, or marks it as wrong on purpose. */
  readonly isConditional: boolean;
  /** A comment says that nothing is to be reported here. */
  readonly isSilenced: boolean;
  /** An absent key is not to be reported here, because the code copes with it or defines the message elsewhere. */
  readonly mayBeAbsent: boolean;
  /** All the lookups of its origin may be for messages that are not in the repository. */
  readonly mayBeForeign?: boolean;
  /** Absent where the code names the message without asking for its text, as a message descriptor does. */
  readonly values?: PassedValues;
}

/** A lookup of a library's function, with no option. A language adds the keys, the position and what else it finds. */
export const PLAIN_LOOKUP = {
  use: "text",
  prefixes: [""],
  contexts: [],
  hasCount: false,
  hasDefault: false,
  hasUnseenOptions: false,
  isKnown: true,
  isConditional: false,
  isSilenced: false,
  mayBeAbsent: false,
} as const satisfies Partial<Lookup>;

/** What a call gives a message to fill in. */
export interface PassedValues {
  /** The values and rich-text tags that it certainly passes. The items of a list are named by their indexes. */
  readonly names: readonly string[];
  /** It may pass more, or other code may fill the text in later. */
  readonly isPartial: boolean;
  /** Those of `names` whose value is written out as a number. */
  readonly fixedNumbers?: readonly string[];
}

export const UNSEEN_VALUES: PassedValues = { names: [], isPartial: true };

/** `test` only asks whether the key exists. `group` may be given a key that holds others. */
export type LookupUse = "text" | "test" | "group";

/** Where a piece of wording goes. */
export type TextKind = "child" | "attribute" | "locale-choice" | "toast" | "variable";

/** Wording that is written in the code and reaches a user. */
export interface LiteralText extends Position {
  readonly kind: TextKind;
  /** With single spaces, and `{…}` for each value put into it. */
  readonly text: string;
  /** The element, attribute, function or variable, where there is one. */
  readonly name: string;
  /** It is handed to a component or a function, which may take it as a key. */
  readonly mayBeKey: boolean;
}

export interface SourceFile {
  readonly path: string;
  /** The id of its language, if that `needsOwnCatalog`. */
  readonly ownLanguage?: string;
  readonly facts: SourceFacts;
  /** It is the project's own application code, in which findings are reported. */
  readonly isReported: boolean;
}

/** Runs once for a tree, after all its files are read. */
export type Linker = (input: LinkInput) => Links;

export interface LinkInput {
  /** The source files of every language. A linker knows its own by their facts. */
  readonly files: readonly SourceFile[];
  /** The paths of the files that are neither code, manifests nor catalogs. */
  readonly otherPaths: readonly string[];
  readonly packages: Packages;
  readonly libraries: readonly Library[];
  readonly functions: readonly string[];
}

export interface Links {
  /** By path: what each of the linker's files has besides the lookups and mentions in its facts. */
  readonly found: ReadonlyMap<string, Pick<SourceFacts, "lookups" | "mentions">>;
  /** The JSON files among `otherPaths` that the code reads. Their strings may be keys. */
  readonly dataPaths?: readonly string[];
  /** The paths of the repository's files that a file imports. */
  imports?(file: SourceFile): readonly string[];
  /** How the files of one package set their library up. */
  settings?(isInPackage: (file: SourceFile) => boolean): Partial<LookupSettings>;
}
