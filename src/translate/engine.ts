/** What `translate` asks of whatever translates for it. */

/** One text to translate. All that must stay as it is has been replaced by tokens such as `ZX0Q`. */
export interface Item {
  readonly text: string;
  /** What each token stands for. */
  readonly tokens: Readonly<Record<string, string>>;
  readonly key: string;
  readonly description?: string;
  /** For one form of a plural, some of the numbers that get it. */
  readonly numbers?: readonly number[];
  /** For one branch of a select, the values that lead to it. */
  readonly case?: string;
  /** Why the last answer for it was refused. */
  readonly problem?: string;
}

export interface Batch {
  readonly sourceLocale: string;
  readonly locale: string;
  readonly items: readonly Item[];
  /** Translations that stand near the items in the same file. */
  readonly neighbours: readonly { readonly key: string; readonly source: string; readonly translation: string }[];
}

export interface Engine {
  /** It answers differently when it is told what was wrong, so that a second try is worth making. */
  readonly takesFeedback: boolean;
  /** The answer for each item, in order, or `undefined` for one that it did not answer. It throws an `EngineError`. */
  translate(batch: Batch, signal: AbortSignal): Promise<(string | undefined)[]>;
}

/** The engine cannot be used, so that the run ends. The message names the remedy, and never holds the API key. */
export class EngineError extends Error {
  override readonly name = "EngineError";
}
