/** What the linker needs of one script. It is plain data, which leaves the child process and is cached. */

import type { SourceFile } from "../../model/language.js";
import type { Position } from "../../text/position.js";
import type { StoredStringFacts } from "../common/stored-strings.js";

/** An expression, as far as it can bear on a key. `null` is one that cannot be known without running it. */
export type Value =
  | null
  | string
  | Constant
  | ObjectValue
  | FunctionValue
  | { readonly kind: "join" | "either"; readonly parts: readonly Value[] }
  /** One that `isOpen` may have more items than `parts`. */
  | { readonly kind: "list"; readonly parts: readonly Value[]; readonly isOpen?: boolean }
  /** One that `skipsEmpty`, as `||` does, also takes the fallback for an empty string. */
  | { readonly kind: "default"; readonly value: Value; readonly fallback: Value; readonly skipsEmpty?: boolean }
  /** A value in a place where a condition rules those strings out. */
  | { readonly kind: "guarded"; readonly value: Value; readonly excluded: readonly string[] }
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
  readonly isBranchless: boolean;
}

/** Something that may look up a key. Whether it does can depend on other files. */
export interface Site extends Position {
  /**
   * An element has its props as its one argument, and a descriptor has itself. A chain of properties has its start as
   * its callee, and its path as its first argument.
   */
  readonly form: "call" | "element" | "descriptor" | "property";
  /** As written, such as `t`, `this.$t` or `Trans`. */
  readonly name: string;
  readonly callee: Value;
  readonly args: readonly Value[];
  /** The strings written in the key's place. They are not among the file's mentions. */
  readonly literals: readonly string[];
  /** For `msg(messages.common, "key")`: `common`. */
  readonly group?: string;
  /** The name of the function's declared type. */
  readonly typeName?: string;
  readonly isSilenced?: boolean;
  /** It stands under `@ts-expect-error`, so that a key which the types lack may be meant. */
  readonly expectsError?: boolean;
  /** It is kept from users, or only stands in for a prop or an argument, which every caller may give. */
  readonly mayBeUnseen?: boolean;
  /** For a chain of properties: its last one is called. */
  readonly isCalled?: boolean;
  /** For a chain of properties: the code has something else to show if it is absent. */
  readonly isGuarded?: boolean;
  /** Its key is a path of properties, whose first may be a namespace. */
  readonly isSelector?: boolean;
  /** For an element: the values and tags that its children and slots supply, with `ANY` for any that is computed. */
  readonly childNames?: readonly string[];
  /** Its text goes on to code that may fill it in or show it as HTML. */
  readonly isReworked?: boolean;
}

/**
 * An option of the i18n library, such as `defaultNS`. Two names are no library's: `inherited` holds a value that a
 * config spreads or that `init` is given, and `withTranslation` holds the call of that wrapper.
 */
export interface Setting {
  readonly name: string;
  readonly value: Value;
}

export interface ModuleFacts {
  readonly sites: readonly Site[];
  readonly settings: readonly Setting[];
  /** The properties that it reads from values whose origin is not known. */
  readonly looseProperties?: readonly string[];
  /** The keys of the calls that stand alone on a line of a comment. */
  readonly commentedKeys?: readonly string[];
  readonly imports: readonly string[];
  readonly exports: ReadonlyMap<string, Value>;
  /** The modules of `export * from`. */
  readonly reexports: readonly string[];
}

/** Its `lookups` are empty, since only the linker can tell which sites are lookups. */
export interface ScriptFacts extends StoredStringFacts {
  readonly module: ModuleFacts;
}

const EMPTY_MODULE: ModuleFacts = { sites: [], settings: [], imports: [], exports: new Map(), reexports: [] };

/** A file in another language, or one that did not parse, is a module with nothing in it. */
export function moduleFacts({ facts }: SourceFile): ModuleFacts {
  return (facts as Partial<ScriptFacts>).module ?? EMPTY_MODULE;
}
