/** Tells the names of products, protocols and people from wording, by the project's own messages and a dictionary. */

import { wordsIn } from "../languages/common/wording.js";
import { type Catalog, unitsIn } from "../model/catalog.js";
import { isEnglishWord } from "./english-words.js";

const WORD = /\p{L}+/gu;
const FIRST_WORD = /^\p{L}+/gmu;
const INSIDE_SENTENCE = /(?<=(?:^|\s)\p{Ll}{2,20} )\p{Lu}\p{L}+/gu;

/** A smaller catalog lacks the lower-case form of most words, as that of "Settings" in "Go to Settings". */
const LEAST_WORDS = 1000;
/** A smaller catalog lacks most of the words with which labels start. */
const LEAST_MESSAGES = 100;
/** A longer text is a sentence, in whatever language. */
const MOST_WORDS_IN_NAME = 3;
/** The share of its words that the dictionary has, where code is written in English. */
const LEAST_SHARE_ENGLISH = 0.75;

export class ProperNames {
  readonly #source: string;
  /** The source messages, in lower case. */
  readonly #messages: ReadonlySet<string>;
  /** Their words, as they are written. */
  readonly #words: ReadonlySet<string>;
  /** Those that English messages write with a capital inside a sentence. */
  readonly #capitalised: ReadonlySet<string>;
  /** Those that start a message. */
  readonly #openers: ReadonlySet<string>;
  readonly #isEnglish: boolean;

  /** `texts` are all that the code has hardcoded, which show the language that it is written in. */
  constructor(catalogs: readonly Catalog[], texts: readonly string[]) {
    const english = catalogs.filter(({ sourceLocale }) => /^en\b/.test(sourceLocale));
    const all = sourceText(catalogs);
    this.#source = all;
    this.#messages = new Set(all.toLowerCase().split("\n"));
    this.#words = new Set(all.match(WORD));
    this.#capitalised = new Set(sourceText(english).match(INSIDE_SENTENCE));
    this.#openers = new Set(all.match(FIRST_WORD));
    const sample = texts
      .flatMap((text) => text.match(/(?<= )\p{Ll}{3,}\b/gu) ?? [])
      .filter((word) => /[a-z]/.test(word));
    this.#isEnglish =
      sample.length === 0
        ? english.length > 0
        : sample.filter(isEnglishWord).length >= sample.length * LEAST_SHARE_ENGLISH;
  }

  /** The project translates that very text, as it does "Close". */
  isMessage(text: string): boolean {
    return this.#messages.has(text.toLowerCase());
  }

  isOnlyNames(text: string): boolean {
    const words = wordsIn(text);
    if (words.length > MOST_WORDS_IN_NAME) return false;
    const isAttested = this.#words.size >= LEAST_WORDS || (text.includes(" ") && this.#recurs(text));
    return words.every((word) => this.#isName(word, isAttested));
  }

  /**
   * No dictionary tells "Blue Anchor" from "Tide Table". A text that is written like a name may be one, unless the
   * project translates it, or starts messages with its first word and has that in lower case too.
   */
  mayBeName(text: string): boolean {
    const words = wordsIn(text);
    const isWrittenAsName = words.length <= MOST_WORDS_IN_NAME && words.every((word) => /^\p{Lu}/u.test(word));
    if (!isWrittenAsName || /[:!?….]$|\}/.test(text) || this.#messages.size < LEAST_MESSAGES) return false;
    const first = text.match(WORD)?.[0] ?? "";
    return !this.isMessage(text) && !(this.#openers.has(first) && this.#words.has(first.toLowerCase()));
  }

  #recurs(text: string): boolean {
    return this.#source.indexOf(text) !== this.#source.lastIndexOf(text);
  }

  /** `isAttested` says that the catalog has enough to show how the project writes the word. */
  #isName(word: string, isAttested: boolean): boolean {
    const lower = word.toLowerCase();
    const isCapitalised = this.#capitalised.has(word);
    const isOrdinary = this.#words.has(lower) || this.isMessage(word);
    if (isCapitalised && !isOrdinary && isAttested) return true;
    // A name is in lower case too where a message quotes a command or an address.
    if (isOrdinary && !isCapitalised) return false;
    return this.#isEnglish && /^[a-z]+$/.test(lower) && !isEnglishWord(lower);
  }
}

function sourceText(catalogs: readonly Catalog[]): string {
  return catalogs.flatMap(({ source }) => [...unitsIn(source)].map(({ entry }) => entry.text)).join("\n");
}
