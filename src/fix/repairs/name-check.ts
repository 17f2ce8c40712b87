import { type Catalog, entriesIn, filesIn } from "../../model/catalog.js";
import { joined, obtain } from "../../model/collections.js";
import type { Entry } from "../../model/document.js";
import type { CatalogAddress } from "../../model/key-usage.js";
import { entriesWithin } from "../../model/variations.js";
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
  // A scan asks about a few names, so the source is searched for each, and only the texts that hold it are split up.
  readonly #isVariable = new Map<string, boolean>();
  readonly #isWord = new Map<string, boolean>();
  #entries: readonly Entry[] | undefined;

  constructor(
    private readonly catalog: Catalog,
    private readonly code: CodeEvidence,
  ) {}

  isVariable(address: CatalogAddress, name: string): boolean {
    const isInSource = obtain(this.#isVariable, name, () =>
      this.#sourceEntries().some(
        ({ text }) => text.includes(name) && findPlaceholders(text).some((it) => it.name.text === name),
      ),
    );
    return isInSource || this.code.mayPass(address, name);
  }

  isSourceWording(name: string): boolean {
    const isInSource = (word: string): boolean => {
      const has = (text: string): boolean => text.toLowerCase().includes(word) && wordsIn(text).includes(word);
      return this.#sourceEntries().some(({ key, text }) => has(text) || has(key));
    };
    const words = wordsIn(name);
    return words.length > 0 && words.every((word) => obtain(this.#isWord, word, () => isInSource(word)));
  }

  isKeyword(word: string): boolean | undefined {
    // Programmers name the values that they pass in ASCII.
    return this.isSourceWording(word) || (/^[\w-]+$/.test(word) && this.code.hasKeyword(word));
  }

  #sourceEntries(): readonly Entry[] {
    this.#entries ??= joined(entriesIn(filesIn(this.catalog.source)).map(entriesWithin));
    return this.#entries;
  }
}
