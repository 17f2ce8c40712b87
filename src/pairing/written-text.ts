import { entriesOf, type Unit } from "../model/catalog.js";
import type { Entry } from "../model/document.js";
import type { PresentKey, Target } from "./keys.js";
import type { SourceMessages } from "./source-messages.js";

/** One text that a translator wrote, unparsed, beside what the source says. */
export interface WrittenText {
  readonly target: Target;
  readonly translation: Unit;
  /** Its text holds the addresses of its links, and so do the source's. */
  readonly entry: Entry;
  /** The source's text or its plural forms. Empty for a key that the source lacks. */
  readonly sourceTexts: readonly string[];
  readonly sources: SourceMessages;
}

export function pairText(entry: Entry, pair: PresentKey, sources: SourceMessages): WrittenText {
  const { target, translation } = pair;
  const own =
    pair.kind === "translation" ? entriesOf(pair.source).map(({ text, linkedText }) => linkedText ?? text) : [];
  const sourceTexts = [...own, entry.original?.text, entry.original?.plural].filter((text) => text !== undefined);
  const linked = entry.linkedText === undefined ? entry : { ...entry, text: entry.linkedText };
  return { target, translation, entry: linked, sourceTexts, sources };
}
