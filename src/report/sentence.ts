/** Messages, help and notes are plain sentences with repository text in CommonMark code spans. */

import { clip, visible } from "../text/quote.js";

const CODE_SPAN = /(?<!`)(`+)(?!`)(.+?)(?<!`)\1(?!`)/gs;
const LONGEST_SENTENCE = 2000;

/** One line of bounded length, with nothing in it that a terminal would act on. */
export function plain(sentence: string): string {
  return visible(clip(sentence, LONGEST_SENTENCE));
}

/** The sentence as `plain` gives it, in pieces: text at even indices, and code spans, with their backticks, at odd ones. */
export function splitSentence(sentence: string): string[] {
  const line = plain(sentence);
  const pieces: string[] = [];
  let from = 0;
  for (const { index, 0: span } of line.matchAll(CODE_SPAN)) {
    pieces.push(line.slice(from, index), span);
    from = index + span.length;
  }
  return [...pieces, line.slice(from)];
}

/** Rewrites the text and the code spans of a sentence, each in its own way. */
export function mapSentence(sentence: string, onText: Rewrite, onSpan: Rewrite): string {
  return splitSentence(sentence)
    .map((piece, index) => (index % 2 === 0 ? onText(piece) : onSpan(piece)))
    .join("");
}

type Rewrite = (piece: string) => string;

/** What a code span shows: without its backticks, and without the spaces that keep it apart from them. */
export function spanContent(span: string): string {
  const fence = span.search(/[^`]/);
  const content = span.slice(fence, -fence);
  return fence > 1 ? content.replace(/^ (.*) $/s, "$1") : content;
}
