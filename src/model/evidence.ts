/** Why a catalog is read as it is. How loudly the rules may speak follows from this. */
export interface Evidence {
  /**
   * The runtime is known from the `config`, from the `format` or structure of the files, from a `dependency`, or from its
   * own `settings` file. It is only guessed from the look of the `messages`, and where there is `none`. With a
   * `conflict`, the runtime that the evidence points to would refuse messages that have shipped.
   */
  readonly kind: "config" | "format" | "dependency" | "settings" | "messages" | "none" | "conflict";
  /** A clause that completes "because …". Repository text in it is quoted. */
  readonly reason: string;
}

export function isCertain({ kind }: Evidence): boolean {
  return kind !== "messages" && kind !== "none" && kind !== "conflict";
}

/** One way to write a placeholder, such as `__name__` or `%1`. */
export interface PlaceholderStyle {
  readonly open: string;
  readonly close: string;
  readonly isNumbered: boolean;
}

/** What a project's own translations show of its placeholders, beyond what its runtime knows. */
export interface LearnedStyles {
  /** Styles that the translations keep, though the runtime gives them no meaning. */
  readonly variables: readonly PlaceholderStyle[];
  /** Styles that look like variables, but that the translations do not keep. */
  readonly text: readonly PlaceholderStyle[];
  /** Words in a style of `variables` that the translations do not keep, as they are written. */
  readonly exceptions: readonly string[];
  /** The texts are a manual's paragraphs, which have no placeholders. */
  readonly isProse?: boolean;
}

/** How the messages of one catalog are read. It is plain data, and both sides of a review can share one. */
export interface CatalogReading {
  readonly runtimeId: string;
  readonly evidence: Evidence;
  readonly styles: LearnedStyles;
}
