import { mapSentence, plain } from "../sentence.js";

const CODES = {
  bold: [1, 22],
  dim: [2, 22],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  blue: [34, 39],
  cyan: [36, 39],
};
export type Style = keyof typeof CODES;

/** The only way for text to get to a terminal. */
export class Painter {
  readonly #hasColour: boolean;

  constructor(hasColour: boolean) {
    this.#hasColour = hasColour;
  }

  /** Any text, made harmless and then styled. */
  text(text: string, style?: Style): string {
    return this.#styled(escapeCiCommands(plain(text)), style);
  }

  /** A sentence, with its code spans picked out. */
  sentence(sentence: string): string {
    return mapSentence(sentence, escapeCiCommands, (span) => this.#styled(escapeCiCommands(span), "cyan"));
  }

  #styled(text: string, style: Style | undefined): string {
    if (!this.#hasColour || !style) return text;
    const [on, off] = CODES[style];
    return `\u001b[${on}m${text}\u001b[${off}m`;
  }
}

/** A CI runner obeys a line of its log that starts with `::` or holds `##[`. */
export function escapeCiCommands(text: string): string {
  return text.replace(/^(\s*):(?=:)/, "$1\\u003a").replaceAll("##[", "##\\u005b");
}
