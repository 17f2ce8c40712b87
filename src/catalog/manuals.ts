/** Sphinx, mdBook and po4a keep the paragraphs of a manual in PO files. Nothing is filled into those. */

import { entriesIn } from "../model/catalog.js";
import type { FoundCatalog } from "./found-catalog.js";

/** A role, a literal or a link in reStructuredText, which no app shows to its users. */
const RST_MARKUP = /:[a-z]{2,20}:`|``[^`]{1,200}``|>`_/;
const CODE_SPAN = /`+[^`]*`+/g;
const PLACEHOLDER = /\{[\w.]{0,60}\}|%(?:\d\$|\(\w{1,60}\))?[sd]\b/;
/** An app's texts are mostly labels, and a manual's mostly paragraphs of this length or more. */
const PARAGRAPH_LENGTH = 100;
const LEAST_PARAGRAPHS = 10;
/** This many texts, spread over the catalog, tell as much as all of them. */
const SAMPLE_SIZE = 400;

/** Whether the texts read as a manual's do, and next to none has a placeholder outside an example of code. */
export function isManual({ set, sourceFiles }: FoundCatalog): boolean {
  if (set.format.originals !== "msgid") return false;
  const entries = entriesIn(sourceFiles);
  const step = Math.ceil(entries.length / SAMPLE_SIZE);
  const texts = entries.filter((_, index) => index % step === 0).map(({ text }) => text);
  const count = (holds: (text: string) => boolean): number => texts.filter(holds).length;
  const isMarkedUp = count((text) => RST_MARKUP.test(text)) * 20 >= Math.max(1, texts.length);
  const isRunningText =
    count(({ length }) => length >= PARAGRAPH_LENGTH) >= Math.max(LEAST_PARAGRAPHS, texts.length / 4);
  return (
    (isMarkedUp || isRunningText) && count((text) => PLACEHOLDER.test(text.replace(CODE_SPAN, ""))) * 50 <= texts.length
  );
}
