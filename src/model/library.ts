/** How code asks an i18n library for a message. A runtime lists its libraries in its `lookups.ts`. */

import type { LookupUse } from "./language.js";

export interface Library {
  readonly id: string;
  /** It keeps messages in namespaces, with a default one and fallbacks. */
  readonly hasNamespaces?: boolean;
  /** It tries a plural's forms only when it is given a count. */
  readonly pluralNeedsCount?: boolean;
  readonly ignoresKeyCase?: boolean;
  /** Matches the keys that it, or a package beside it, supplies and reads by itself. */
  readonly builtInKeys?: RegExp;
  /** Matches the keys among its runtime's `ownKeys` that the framework reads but has no text for. */
  readonly unsuppliedKeys?: RegExp;
  /** Matches the keys that a package may supply, in scopes to which projects also add keys of their own. */
  readonly sharedKeys?: RegExp;
  /** For a key that it does not find it gives nothing or throws, where most libraries give the key. */
  readonly hidesAbsentKeys?: boolean;
  /** Whether asking for a key that holds others fails, may well work, or is usual. By default it depends on set-up. */
  readonly groups?: "refused" | "returned" | "usual";
  /** Its ids are made by a compiler, so that its calls name no key. */
  readonly generatesIds?: boolean;
  /** A call must pass a function for each tag of the message. */
  readonly needsTags?: boolean;
  /** A variable that is not passed stays as it is written, so that other code can fill it in. */
  readonly keepsPlaceholders?: boolean;
  /** A call that passes no value at all gets the message as it is written. */
  readonly needsValuesToFill?: boolean;
  /** It fills in a name that is only the start of a word, as `size` in `:sizeMB`. */
  readonly fillsStartOfWord?: boolean;
  /** Matches the variables that it fills in by itself. */
  readonly suppliedValues?: RegExp;
  readonly calls?: LibraryCalls;
  readSettings?(settings: SettingsReader): Partial<LookupSettings>;
}

/** The names under which code reaches a library, and what it makes of a call's arguments. */
export interface LibraryCalls {
  /** Matches the modules that it is imported from. */
  readonly modules?: RegExp;
  /** Matches the modules whose default export is the function that the rest of their path names. */
  readonly modulePerExport?: RegExp;
  readonly properties?: PropertyMessages;
  /** Classes whose instances have its methods. Code gets one by injection. */
  readonly services?: readonly string[];
  /** Exports that are translators, besides `t`. */
  readonly translators?: Readonly<Record<string, LookupUse>>;
  /** Functions that return a translator, or an instance that has one. */
  readonly factories?: Readonly<Record<string, Factory>>;
  /** The methods of a translator or of an instance that take a key. */
  readonly methods?: Readonly<Record<string, LookupUse>>;
  /** Methods that every component has, in its template and on `this`. */
  readonly componentMethods?: Readonly<Record<string, LookupUse>>;
  /** Instances and factories that need no import, since a bundler, a script tag or the browser supplies them. */
  readonly globals?: readonly string[];
  /** Matches the elements that are the library's wherever they come from. */
  readonly elements?: RegExp;
  /** The method that takes a message descriptor, such as `{ id, defaultMessage }`, in place of a key. */
  readonly descriptorMethod?: string;
  /** The type that marks a function as its translator. */
  readonly translatorType?: string;
  /** What may follow the key: an object of options, one that counts only where it is written out, or neither. */
  readonly options?: "any" | "written";
  /** A string after the key is a value for the message, and no default text. */
  readonly takesPositionalValues?: boolean;
  /** Any call may be given a count, in a way that cannot be seen. */
  readonly mayAlwaysCount?: boolean;
  /** The options `ns` and `context` bear on the key. */
  readonly takesNamespaceOption?: boolean;
  /** Absent where what a call passes cannot be told. */
  readonly values?: ValueArguments;
}

/** Where a call has the message's values: in the object or the list that follows the key, unless this says otherwise. */
export interface ValueArguments {
  /** An option that holds them instead. Unless `isRequired`, a call may do without it. */
  readonly option?: { readonly name: string; readonly isRequired?: boolean };
  /** The names under which a number that follows the key is passed. */
  readonly countNames?: readonly string[];
  /** Matches the options with which a message is filled in some other way. */
  readonly opaqueOptions?: RegExp;
}

/** How code gets an object that has each message as a property. */
export interface PropertyMessages {
  /** Matches the dependencies that bring it. Without one, no property is looked at. */
  readonly packages: RegExp;
  /** `functions`: its modules export a function for each message. `texts`: they export a class that holds the texts. */
  readonly kind: "functions" | "texts";
}

export interface Factory {
  readonly returns: "translator" | "instance";
  /** The argument with its namespace. Of a list, `onlyFirst` uses the first and merely loads the rest. */
  readonly namespace?: { readonly index: number; readonly onlyFirst?: boolean };
  /** The argument with its key prefix, or with that under `option`. With `orText`, the argument may be either. */
  readonly prefix?: { readonly index: number; readonly option?: string; readonly orText?: boolean };
  /** Its own options may give it any default namespace. */
  readonly hasOwnSettings?: boolean;
}

/** A function of the project's own, which is known only by its name, and so may do what any library does. */
export const CUSTOM_LIBRARY: Library = {
  id: "custom",
  groups: "returned",
  keepsPlaceholders: true,
  calls: {
    options: "any",
    mayAlwaysCount: true,
    takesNamespaceOption: true,
    values: { option: { name: "values" }, opaqueOptions: /^(params|args|named|replace|vars|variables|data)$/ },
  },
};

/** The options that one package's code gives its library. One that it does not set is taken from the other packages. */
export interface SettingsReader {
  /** Every string that the option may be or list. */
  strings(name: string): string[];
  /** The names in the object that the option is, with `ANY` for those that cannot be read. */
  names(name: string): string[];
  isSet(name: string): boolean;
  isSetInPackage(name: string): boolean;
  /** It is set, to something other than `false`, `null` or `undefined`. */
  isOn(name: string): boolean;
  /** Some of the options are spread or passed from a value that cannot be read. */
  isPartial(): boolean;
}

/** How a package sets up its library. Where it has several set-ups, this allows what any of them does. */
export interface LookupSettings {
  /** Empty where the code does not say. */
  readonly defaultNamespaces: readonly string[];
  readonly fallbackNamespaces: readonly string[];
  readonly triesEveryNamespace: boolean;
  readonly namespaceSeparators: readonly string[];
  readonly keySeparators: readonly string[];
  readonly contextSeparators: readonly string[];
  readonly pluralSeparators: readonly string[];
  readonly returnsObjects: boolean;
  /** Names that may start a key, and stand for whichever catalog the code loads under them. */
  readonly scopeAliases: readonly string[];
  /** An empty translation gives way to the fallback language. */
  readonly fallsBackOnEmpty: boolean;
  /** The values and tags that every message is given, with `ANY` for those that cannot be read. */
  readonly defaultValues: readonly string[];
  /** The code names its namespaces itself, so that they need not match the files' names. */
  readonly namesNamespaces: boolean;
  /** Part of the set-up comes from somewhere that cannot be read. */
  readonly isPartial: boolean;
}

export const DEFAULT_SETTINGS: LookupSettings = {
  defaultNamespaces: [],
  fallbackNamespaces: [],
  triesEveryNamespace: false,
  namespaceSeparators: [":"],
  keySeparators: ["."],
  contextSeparators: ["_"],
  pluralSeparators: ["_"],
  returnsObjects: false,
  scopeAliases: [],
  fallsBackOnEmpty: false,
  defaultValues: [],
  namesNamespaces: false,
  isPartial: false,
};
