import type { Edit } from "../text/edit.js";
import type { ReadFile, Unit } from "./catalog.js";
import type { Entry } from "./document.js";

/** A locale file with the text that its entries' offsets point into. One that is yet to be made has none. */
export interface OpenFile extends ReadFile {
  readonly text: string;
  /** What editors have made of this text, by the parser that made it, so that each parses it only once. */
  readonly parsed: Map<object, unknown>;
}

/** One source key that a translation is to get. */
export interface Addition {
  readonly source: Unit;
  readonly sourceFile: OpenFile;
  /** Its place among the source's keys. */
  readonly rank: number;
  /** One entry, or one for each plural form. */
  readonly entries: readonly NewEntry[];
}

export interface NewEntry extends Pick<Entry, "key" | "form"> {
  /** What it is to say. Default: its origin's text, or nothing. */
  readonly text?: string;
  /** The entry whose value it takes over, as that is written. */
  readonly origin?: { readonly entry: Entry; readonly file: OpenFile };
}

/** A whole new text for an entry that a file has. */
export interface Replacement extends Pick<Addition, "source" | "sourceFile"> {
  readonly entry: Entry;
  readonly text: string;
}

/** The place among the source's keys of each entry that a file has already, by `unitId`. */
export type Ranks = ReadonlyMap<string, number>;

/**
 * Edits one format in place; a method is absent where that is never safe. Each leaves out what it cannot do, and need
 * not be sure of the rest: the caller reads the edited file again, and keeps an edit only if it did what was asked and
 * no more.
 */
export interface Editor {
  /** Turns edits to an entry's text into edits to the file. */
  rewrite?(file: OpenFile, entry: Entry, edits: readonly Edit[]): Edit[];
  remove?(file: OpenFile, entries: readonly Entry[]): Edit[];
  /** The additions come in the source's order. */
  add?(file: OpenFile, additions: readonly Addition[], ranks: Ranks): Edit[];
  /** Gives the origins of the additions their new keys where they stand, if that is where the new keys belong. */
  rename?(file: OpenFile, additions: readonly Addition[]): Edit[];
  replace?(file: OpenFile, replacements: readonly Replacement[]): Edit[];
  /** Adds translated texts, in a format that has no use for untranslated ones and so no `add`. */
  addTranslations?(file: OpenFile, additions: readonly Addition[]): Edit[];
  /** Gives the entries the format's state for a translation that a person has yet to check. */
  markForReview?(file: OpenFile, entries: readonly Entry[]): Edit[];
  /** What a source file tells translators about an entry. */
  describe?(file: OpenFile, entry: Entry): string | undefined;
}

export type KeyEditor = Required<Pick<Editor, "remove" | "add" | "rename" | "describe">>;
