import type { Entry } from "../formats/document.js";
import type { Message } from "./message.js";

/** Reads messages the way one runtime does. */
export interface Syntax {
  /** `source` is the source locale's entry when `entry` is a translation of it. Never throws. */
  parse(entry: Entry, source?: Entry): Message;
  /** How plural forms are spread over keys: `key_one`, or `key.one`. Absent where they are not. */
  readonly pluralKeys?: "suffix" | "map";
  /** The runtime joins all files of a locale into one tree, so that a key may be in any of them. */
  readonly mergesFiles?: boolean;
  /** The runtime shows an empty translation as it is, instead of falling back to the source. */
  readonly showsEmpty?: boolean;
  /** What a user gets from a message that is refused. Completes "…, so ". */
  readonly onRefusal: string;
  /** What a user gets from a variable that the code does not pass. Completes "…, so ". */
  readonly onUnknownVariable: string;
}
