/** Both are 1-based; the column counts UTF-16 code units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface Location extends Position {
  readonly filePath: string;
}

export const FILE_START: Position = { line: 1, column: 1 };

/** Turns offsets in a text into positions. LF, CRLF and a lone CR each end a line. */
export class LineIndex {
  readonly #starts = [0];
  /** The index of the line last asked for. Readers ask in file order, mostly for the next line. */
  #last = 0;

  constructor(text: string) {
    if (text.includes("\r")) {
      for (const { index, 0: lineEnd } of text.matchAll(/\r\n?|\n/g)) this.#starts.push(index + lineEnd.length);
    } else {
      for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) this.#starts.push(at + 1);
    }
  }

  positionAt(offset: number): Position {
    const starts = this.#starts;
    const isNext = (starts[this.#last + 1] ?? Infinity) <= offset && offset < (starts[this.#last + 2] ?? 0);
    let low = isNext ? this.#last + 1 : 0;
    let high = isNext ? low : starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    this.#last = low;
    return { line: low + 1, column: offset - (starts[low] as number) + 1 };
  }
}
