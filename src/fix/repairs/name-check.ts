import { type Catalog, entriesOf, unitsIn } from "../../model/catalog.js";
import type { CatalogAddress } from "../../model/key-usage.js";
import type { CodeEvidence } from "../code-evidence.js";
import { findPlaceholders } from "./placeholders.js";

/** Tells a name that is certainly a slip from one that its author may have meant. */
export interface NameCheck {
  /** The call may pass this variable, or another message of the source has it. */
  isVariable(address: CatalogAddress, name: string): boolean;
  /** The name is made of the source's own words, and so is more likely an older name than a translated one. */
  isSourceWording(name: string): boolean;
  /** Whether the source or the code has this word; `undefined` where the code is not known. */
  isKeyword(word: string): boolean | undefined;
}

/** Takes every name for a slip. It serves to list the repairs that the real check held back. */
export const NO_NAME_CHECK: NameCheck = {
  isVariable: () => false,
  isSourceWording: () => false,
  isKeyword: () => false,
};

function wordsIn(text: string): string[] {
  const spaced = text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ");
  return spaced.toLowerCase().match(/\p{L}+/gu) ?? [];
}

export class CatalogNameCheck implements NameCheck {
  #variables: ReadonlySet<string> | undefined;
  #words: ReadonlySet<string> | undefined;

  constructor(
    private readonly catalog: Catalog,
    private readonly code: CodeEvidence,
  ) {}

  isVariable(address: CatalogAddress, name: string): boolean {
    this.#variables ??= new Set(
      this.#sourceEntries().flatMap(({ text }) => findPlaceholders(text).map((it) => it.name.text)),
    );
    return this.#variables.has(name) || this.code.mayPass(address, name);
  }

  isSourceWording(name: string): boolean {
    this.#words ??= new Set(this.#sourceEntries().flatMap(({ key, text }) => wordsIn(`${key} ${text}`)));
    const words = wordsIn(name);
    return words.length > 0 && words.every((word) => this.#words?.has(word));
  }

  isKeyword(word: string): boolean | undefined {
    // Programmers name the values that they pass in ASCII.
    return this.isSourceWording(word) || (/^[\w-]+$/.test(word) && this.code.hasKeyword(word));
  }

  #sourceEntries() {
    return [...unitsIn(this.catalog.source)].flatMap(entriesOf);
  }
}
