import type { Address } from "./address.js";

/** A key as a finding names it, with its catalog's pattern. A plural's forms and a key's contexts count as their key. */
export interface CatalogAddress extends Address {
  readonly catalog?: string;
}

/** What the code does with each key. Of a catalog that no code was seen to read, it knows nothing. */
export interface KeyUsage {
  /** The source key is an orphan, whatever the config does with that rule. */
  isUnused(address: CatalogAddress): boolean;
  /** The values and tags that every known call passes. Nothing where there is no call, or one cannot be seen whole. */
  passedByEveryCall(address: CatalogAddress): ReadonlySet<string> | undefined;
  /** Some call passes that name, or passes values that cannot be seen. */
  mayBePassed(address: CatalogAddress, name: string): boolean;
  /** Something in the code can ask for the key, which need not be in the source. */
  mayBeReached(address: CatalogAddress): boolean;
  /** The code sets its library up to show the fallback language in place of an empty translation. */
  fallsBackOnEmpty(address: CatalogAddress): boolean;
  /** The key is read as a plural, but every call names one of its forms whole, so that no number ever chooses one. */
  isCalledByForm(address: CatalogAddress): boolean;
}
