import type { Key } from "./key-index.js";
import type { FileUses, KeyLookup } from "./link-sources.js";
import type { PackageSettings } from "./packages.js";
import type { Mentions } from "./used.js";

/** A lookup, with the settings of the package that it is in. */
export interface PackageLookup {
  readonly lookup: KeyLookup;
  readonly settings: PackageSettings;
}

/** A lookup of which only the namespace is known. */
export interface ComputedLookup {
  readonly namespaces: readonly string[];
  /** The strings of its file and of the files that it imports. */
  nearbyMentions(): Iterable<string>;
}

/** What the code does with one catalog. */
export interface CatalogUse {
  /** The lookups that reach each key. */
  readonly hits: ReadonlyMap<Key, readonly PackageLookup[]>;
  /** All that are held to the catalog, whatever they find. */
  readonly lookups: readonly PackageLookup[];
  readonly computed: readonly ComputedLookup[];
  readonly uses: readonly FileUses[];
  /** Those of `uses`. */
  mentions(): Mentions;
  /** Whether code that is not known to use the catalog asks for that key, in no catalog of its own or in a copy of this. */
  isBorrowed(key: Key): boolean;
}
