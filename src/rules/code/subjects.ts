/** What the code layer hands to its rules. */

import type { Location } from "../../text/position.js";
import { quote } from "../../text/quote.js";
import type { Problem } from "../rule.js";

/** Where a piece of wording goes. */
export type TextKind = "child" | "attribute" | "locale-choice" | "toast" | "variable";

export interface HardcodedText {
  readonly kind: TextKind;
  readonly at: Location;
  /** With single spaces, and `{…}` for each value put into it. */
  readonly text: string;
  /** The attribute, function or variable, where there is one. */
  readonly name: string;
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

export function aboutKey({ at, key, namespace, catalog }: KeySubject): Omit<Problem<never>, "message"> {
  return { at, key, catalog, ...(namespace && { namespace }) };
}

/** "`title`", or "`title` in the namespace `shop`". */
export function keyPhrase({ key, namespace }: KeySubject): string {
  return namespace ? `${quote(key)} in the namespace ${quote(namespace)}` : quote(key);
}
