/** What one source file says. It is plain data that depends on the file and on `functions` in the config only. */

import type { TextKind } from "../rules/code/subjects.js";
import type { Position } from "../text/position.js";

/** In a key, a namespace or a mention: any run of characters, known only at run time. */
export const ANY = "\0";

export function isStatic(text: string): boolean {
  return !text.includes(ANY);
}

/** Nothing of the key is known, so that only its namespace limits it. */
export function isOpen(key: string): boolean {
  return !isStatic(key) && !/[\p{L}\p{N}]/u.test(key);
}

/** An expression, as far as it can bear on a key. `null` is one that cannot be known without running it. */
export type Value =
  | null
  | string
  | Constant
  | ObjectValue
  | FunctionValue
  | { readonly kind: "join" | "either" | "list"; readonly parts: readonly Value[] }
  | { readonly kind: "default"; readonly value: Value; readonly fallback: Value }
  /** `name` is `*` for the whole module. */
  | { readonly kind: "import"; readonly source: string; readonly name: string }
  | { readonly kind: "global"; readonly name: string }
  | { readonly kind: "member"; readonly object: Value; readonly name: Value }
  | { readonly kind: "call"; readonly callee: Value; readonly args: readonly Value[] }
  | { readonly kind: "parameter"; readonly functionId: number; readonly index: number };

export interface Constant {
  readonly kind: "constant";
  /** `null` reads as `undefined`. */
  readonly value: boolean | number | undefined;
}

export const NOTHING: Constant = { kind: "constant", value: undefined };

export interface ObjectValue {
  readonly kind: "object";
  readonly properties: ReadonlyMap<string, Value>;
  /** What else may supply a property: spread values, and `null` for a computed name. */
  readonly spreads: readonly Value[];
  /** It defines a FormatJS message, and is a site of its own. */
  readonly isDescriptor?: boolean;
}

export interface FunctionValue {
  readonly kind: "function";
  /** Unique within the file. */
  readonly id: number;
  readonly returns: Value;
  /** The sites whose key may come from one of its parameters. */
  readonly sites: readonly Site[];
  /** It has no branch, so that calling it reaches each of those sites. */
  readonly isStraight: boolean;
}

/** Something that may look up a key. Whether it does can depend on other files. */
export interface Site extends Position {
  /** An element has its props as its one argument; a descriptor has itself. */
  readonly form: "call" | "element" | "descriptor";
  /** As written, such as `t`, `this.$t` or `Trans`. */
  readonly name: string;
  readonly callee: Value;
  readonly args: readonly Value[];
  /** The strings written in the key's place. They are not among the file's mentions. */
  readonly literals: readonly string[];
  /** For `msg(messages.common, "key")`: `common`. */
  readonly group?: string;
  /** The function is declared as i18next's `TFunction`. */
  readonly isTyped?: boolean;
  readonly isSilenced?: boolean;
}

export interface Text extends Position {
  readonly kind: TextKind;
  readonly text: string;
  readonly name: string;
  /** It is handed to a component or a function, which may take it as a key. */
  readonly mayBeKey: boolean;
}

/** An option of the i18n library, such as `defaultNS`. */
export interface Setting {
  readonly name: string;
  readonly value: Value;
}

export interface Facts {
  readonly sites: readonly Site[];
  readonly texts: readonly Text[];
  /** Strings and string patterns that could be keys. */
  readonly mentions: readonly string[];
  /** Key patterns that count as used with all below them: `i18n-keys` comments and reads of a messages object. */
  readonly claims: readonly string[];
  readonly settings: readonly Setting[];
  /** The property names of messages that the file may define in code. */
  readonly inlineNames: readonly string[];
  readonly imports: readonly string[];
  readonly exports: ReadonlyMap<string, Value>;
  /** The modules of `export * from`. */
  readonly reexports: readonly string[];
  /** A compiler gives its messages their ids. */
  readonly generatesIds: boolean;
  /** Its header says that a tool wrote it. */
  readonly isGenerated: boolean;
  /** Why it could not be parsed: a clause. */
  readonly fault?: string;
  /** Not even searched. */
  readonly isUnread?: boolean;
}

export const NO_FACTS: Facts = {
  sites: [],
  texts: [],
  mentions: [],
  claims: [],
  settings: [],
  inlineNames: [],
  imports: [],
  exports: new Map(),
  reexports: [],
  generatesIds: false,
  isGenerated: false,
};
