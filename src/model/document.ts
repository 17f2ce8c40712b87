import type { Position } from "../text/position.js";

/** One piece of text in a locale file. Its position is that of its value. */
export interface Entry extends Position {
  /** Dot-flattened, without a root key that is the locale. In PO, the `msgid`. */
  readonly key: string;
  /** The decoded text; empty for null. */
  readonly text: string;
  /** The text with the addresses of its links, where `text` has their tags without attributes. */
  readonly linkedText?: string;
  /** Offsets of the value as written, in the decoded file: with its quotes, or in XML the element's content. */
  readonly start: number;
  readonly end: number;
  /** Tells equal keys apart, as `msgctxt` does. */
  readonly context?: string;
  /** Set where the format has plurals of its own: a CLDR category, or a gettext index. Forms share a key. */
  readonly form?: string;
  /**
   * `fuzzy`: a draft that counts as untranslated. `unreviewed`: one that users see all the same, so that it is checked.
   * `exempt`: a source text that needs no translation. `data`: a number, a boolean or a symbol, whose placeholders are
   * not compared.
   */
  readonly state?: "fuzzy" | "unreviewed" | "exempt" | "data";
  /** It is `exempt` only in that the project wants no report of its gaps, which still count against coverage. */
  readonly isWaived?: boolean;
  /** In a bilingual format, the source text that this entry translates. */
  readonly original?: Original;
  /** What the file says about this entry's syntax, such as `c-format` or `no-python-format`. */
  readonly flags?: readonly string[];
  /** Placeholders declared beside the text, by name, with what they expand to. */
  readonly placeholders?: ReadonlyMap<string, string>;
  /** Why the format's own compiler refuses this entry, though the rest of the file can be read. */
  readonly fault?: string;
  /** Texts within this one that are written apart, as Apple's plurals are. The runtime puts them together. */
  readonly variations?: readonly Variation[];
}

/** Texts among which the runtime picks one. */
export interface Variation {
  /** With `match`, each label is a list of conditions that only the runtime understands. */
  readonly by: "plural" | "device" | "match";
  /** What the entry's text calls it. Without a name it is the whole entry, which then repeats its general form. */
  readonly name?: string;
  /** The argument that decides, counted from 1, where the file says so. */
  readonly position?: number;
  /** How that argument is formatted, such as `lld`. */
  readonly conversion?: string;
  readonly forms: readonly { readonly label: string; readonly entry: Entry }[];
}

export interface Original extends Position {
  readonly text: string;
  readonly plural?: string;
}

/** Something wrong with a file as a whole. */
export interface FileFault extends Position {
  /** A sentence without its full stop. Repository text in it is quoted. */
  readonly cause: string;
  readonly remedy: string;
  /** Nothing could be read. Otherwise the entries are still checked. */
  readonly isFatal: boolean;
  /** It lies in the encoding or the byte-order mark, and not in the text. */
  readonly isInEncoding?: boolean;
  /** Some runtimes read the file all the same. */
  readonly isTolerated?: boolean;
  /** Whether it does harm depends on settings that cannot be seen. */
  readonly isDoubtful?: boolean;
}

export interface Duplicate extends Position {
  readonly key: string;
  readonly context?: string;
  readonly firstLine: number;
}

/** What a locale file holds. It depends on nothing but the file's bytes and its `ReadOptions`. */
export interface Document {
  /** In file order. Of two entries with one key, only the one that the runtime uses. */
  readonly entries: readonly Entry[];
  readonly faults: readonly FileFault[];
  readonly duplicates: readonly Duplicate[];
  /** The keys that hold other keys, with their positions. */
  readonly groups?: ReadonlyMap<string, Position>;
  /** The keys, of texts and of groups, whose own name has a dot in it. */
  readonly dottedKeys?: readonly string[];
  /** A convention on top of the format, known by its structure. It may point to a runtime. */
  readonly dialect?: string;
  /** The locale of `entries`, where the file itself says so. */
  readonly locale?: string;
  /** The locale that the catalog is translated from, where the file says so. */
  readonly sourceLocale?: string;
  /** In a file that holds every locale: the entries of each locale but the source, whose are `entries`. */
  readonly translations?: ReadonlyMap<string, readonly Entry[]>;
  /** In a file with a root for each locale, what each root holds. */
  readonly sections?: ReadonlyMap<string, Document>;
  /** A gettext `Plural-Forms` header. */
  readonly pluralForms?: string;
  /** Where that header stands, even if it is empty. */
  readonly pluralFormsAt?: Position;
  /** The id of the format whose `signature` the file has, if any. */
  readonly signedFormat?: string;
  /** It holds only some of its catalog's keys by design, so that it is no source for the rest. */
  readonly isPartial?: boolean;
  /** The file is well-formed but holds something else than messages, such as a list or compiled output. */
  readonly isForeign?: boolean;
  /** It is UTF-8 that starts with a byte-order mark, which its format allows but a runtime may not. */
  readonly hasByteOrderMark?: boolean;
  /** Parts of the file that cannot be read without running it. No key at or below one is called missing or extra. */
  readonly unread?: readonly UnreadValue[];
}

export interface UnreadValue extends Position {
  readonly key: string;
  /** What the code gives unless the environment says otherwise, as `fr` in `env('APP_LOCALE', 'fr')`. */
  readonly defaultText?: string;
}

/** The dialect of a file that has a root for each locale. */
export const EVERY_LOCALE = "every-locale";

export interface ReadOptions {
  /** The file's name, in lower case. */
  readonly name: string;
  /** The locale that the file's path gives it, if any. */
  readonly locale: string | undefined;
  /** The name of the file's folder, in lower case, for a format that `dependsOnFolder`. */
  readonly folder?: string;
  /** The convention that the file is known to follow. */
  readonly dialect?: string;
}

/** Reads one format. Bad input is a `FileFault`; a reader never throws. */
export interface Reader {
  /** The encoding of a file with no byte-order mark, where the format has a way to tell. Default: UTF-8. */
  encodingOf?(bytes: Uint8Array): string | undefined;
  /** `encoding` is the one in which the text was decoded. */
  read(text: string, options: ReadOptions, encoding?: string): Document | Promise<Document>;
}

export const EMPTY_DOCUMENT: Document = { entries: [], duplicates: [], faults: [] };

export const FOREIGN_DOCUMENT: Document = { ...EMPTY_DOCUMENT, isForeign: true };

export const MERGE_CONFLICT = {
  cause: "The file holds an unresolved merge conflict",
  remedy: "Resolve it and remove the conflict markers.",
};

export function unreadable(at: Position, cause: string, remedy: string): Document {
  return { ...EMPTY_DOCUMENT, faults: [{ line: at.line, column: at.column, cause, remedy, isFatal: true }] };
}

export function isUnreadable(document: Document): boolean {
  return document.faults.some((fault) => fault.isFatal);
}
