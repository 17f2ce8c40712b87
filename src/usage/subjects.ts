/** What the rules on code are given to report. */

import type { LiteralText } from "../model/language.js";
import type { Location } from "../text/position.js";

export interface HardcodedText extends Pick<LiteralText, "kind" | "text" | "name"> {
  readonly at: Location;
}

export interface KeySubject {
  readonly at: Location;
  readonly key: string;
  /** Empty where there is none, or where the code does not say. */
  readonly namespace: string;
  /** The catalog's pattern. */
  readonly catalog: string;
}

/** A key that code asks for and a catalog lacks. */
export interface MissedKey extends KeySubject {
  /**
   * Why a user may see nothing wrong. `default-text`: the call brings its own text. `key-is-text`: the key is the
   * wording. `unsure`: the lookup could not be followed all the way.
   */
  readonly doubt?: "default-text" | "key-is-text" | "unsure";
  /** The key is there, but as a group of keys, or as a plural for which the call has no count. */
  readonly instead?: "group" | "plural";
  /** Another namespace that has this very key. */
  readonly foundIn?: string;
  readonly nearest?: string;
}

/** A key of a catalog that no code asks for. */
export type UnusedKey = KeySubject;

/** A call that does not pass all that its message needs. */
export interface MissingValues extends KeySubject {
  readonly needs: readonly Need[];
  /** The names that it passes and the message does not use. */
  readonly spare: readonly string[];
  /** What users get, as `Outcomes` words it. Absent where the runtime, the function or the call is not known for sure. */
  readonly outcome?: string;
}

/** A variable or a rich-text tag of a message. */
export interface Need {
  readonly name: string;
  /** As the message writes it. */
  readonly raw: string;
}
