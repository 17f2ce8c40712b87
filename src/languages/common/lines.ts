import { LineIndex, type Position } from "../../text/position.js";

export interface Comment {
  /** Without its delimiters, which `start` and `end` include. */
  readonly value: string;
  readonly start: number;
  readonly end: number;
}

/** Positions in one file, and the lines that `i18n-ignore` silences: its own, or the next where it stands alone. */
export class Lines {
  readonly #index: LineIndex;
  readonly #silenced = new Set<number>();
  readonly #expectingError = new Set<number>();

  constructor(text: string, comments: readonly Comment[]) {
    this.#index = new LineIndex(text);
    for (const { value, start, end } of comments) {
      if (value.includes("@ts-expect-error")) this.#expectingError.add(this.at(end).line + 1);
      if (!/\bi18n-ignore\b/.test(value)) continue;
      const { line, column } = this.at(start);
      const standsAlone =
        /^\s*\{?\s*$/.test(text.slice(start - column + 1, start)) &&
        /^[ \t]*\}?[ \t]*([\r\n]|$)/.test(text.slice(end, end + 80));
      this.#silenced.add(line);
      if (standsAlone || value.includes("i18n-ignore-next-line")) this.#silenced.add(this.at(end).line + 1);
    }
  }

  at(offset: number): Position {
    return this.#index.positionAt(offset);
  }

  /** The code tells TypeScript that the line is wrong on purpose. */
  expectsError(line: number): boolean {
    return this.#expectingError.has(line);
  }

  isSilenced(...offsets: number[]): boolean {
    return this.#silenced.size > 0 && offsets.some((offset) => this.#silenced.has(this.at(offset).line));
  }
}
