import type { Entry } from "./document.js";
import type { Message } from "./message.js";

/** Reads messages the way one runtime does. */
export interface Syntax {
  /** `source` is the source locale's entry when `entry` is a translation of it. Never throws. */
  parse(entry: Entry, source?: Entry): Message;
  /**
   * A text without its words, where that is much quicker to get than `parse`. Texts with one skeleton parse alike, and
   * have no refusal, choice or reference; those with the empty one are plain. `undefined` where only `parse` can tell.
   */
  skeletonOf?(text: string): string | undefined;
  /** Plural forms are spread over keys such as `key_one`. */
  readonly hasPluralSuffixes?: boolean;
  /** Plural forms are spread over keys such as `key.one`. `notes` are the other keys that such a group may hold. */
  readonly pluralMaps?: { readonly scheme: "cldr" | "rails"; readonly notes?: readonly string[] };
  /** The variable that holds the number of a plural that is spread over keys. Absent where it can be any. */
  readonly countVariable?: string;
  /** The runtime joins all files of a locale into one tree, so that a key may be in any of them. */
  readonly mergesFiles?: boolean;
  /** The runtime shows an empty translation as it is, instead of falling back to the source. */
  readonly showsEmpty?: boolean;
  /** Whether the message under a key is shown as HTML, even if its source has no tags. */
  rendersHtml?(key: string): boolean;
  /** What a user gets from a message that is refused. Completes "…, so ". */
  readonly onRefusal: string;
  /** What a user gets from a variable that the code does not pass. Completes "…, so ". */
  readonly onUnknownVariable: string;
}
