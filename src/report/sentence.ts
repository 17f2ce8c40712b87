/** Messages, help and notes are plain sentences with repository text in CommonMark code spans. */

import { visible } from "../text/quote.js";

const CODE_SPAN = /(?<!`)(`+)(?!`)(.+?)(?<!`)\1(?!`)/gs;
const LONGEST_SENTENCE = 2000;

/** At most `longest` UTF-16 code units, ending in an ellipsis where it was cut. */
export function clip(text: string, longest: number): string {
  return text.length > longest ? `${text.slice(0, longest - 1).replace(/[\ud800-\udbff]$/, "")}…` : text;
}

/** One line of bounded length, with nothing in it that a terminal would act on. */
export function plain(sentence: string): string {
  return visible(clip(sentence, LONGEST_SENTENCE));
}

/** Rewrites the text and the code spans of a sentence, each in its own way. A span comes with its backticks. */
export function mapSentence(sentence: string, onText: (text: string) => string, onSpan: (span: string) => string) {
  const line = plain(sentence);
  let result = "";
  let from = 0;
  for (const { index, 0: span } of line.matchAll(CODE_SPAN)) {
    result += onText(line.slice(from, index)) + onSpan(span);
    from = index + span.length;
  }
  return result + onText(line.slice(from));
}
