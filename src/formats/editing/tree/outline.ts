import type { Span } from "../../../text/edit.js";

/** A map or a list as it is written. */
export interface Container extends Span {
  readonly isList: boolean;
  /** Indentation shows what is in it, as in YAML. Otherwise it has brackets, which its span includes. */
  readonly isBlock: boolean;
  readonly fields: readonly Field[];
}

/** A member of a container. It spans from its key, or in a list from its dash or value, to the end of its value. */
export interface Field extends Span {
  readonly name: string;
  readonly keyEnd: number;
  readonly value: Span;
  readonly inner?: Container;
  /** A scalar's text; empty for null. */
  readonly text?: string;
  /** Other keys take their value from it, as from a YAML anchor. */
  readonly isShared?: boolean;
}

/** What sets one format of nested keys apart from the others. */
export interface Notation {
  /** `undefined` for a file with no map or list in it. */
  outline(text: string): Container | undefined;
  /** A new file is written without brackets. */
  readonly isBlock: boolean;
  /** Matches a key that needs no quotation marks, where the format allows that at all. */
  readonly bareKey: RegExp;
  /** Where they are not those of JSON: what stands between a key and its value, and the two brackets of a map. */
  readonly punctuation?: { readonly colon: string; readonly mapBrackets: string };
  quote(text: string, mark: string): string;
}

export function* everyField(container: Container | undefined): Iterable<Field> {
  for (const field of container?.fields ?? []) {
    yield field;
    yield* everyField(field.inner);
  }
}
