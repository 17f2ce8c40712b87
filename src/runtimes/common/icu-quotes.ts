/**
 * Parsers of ICU messages differ on when an apostrophe starts quoted text, which matters to every `l'{name}`. These
 * functions double each apostrophe that is a mere letter to one of them, so that FormatJS's parser reads the text alike.
 */

/** A doubled apostrophe, a quoted run, or an apostrophe before syntax that starts no such run. */
const MESSAGEFORMAT_QUOTE = /''|'[{}#](?:[^']|''){0,2000}'(?!')|'(?=[{}#<>])/g;

/** `@messageformat/parser`, which Lingui uses too, quotes only what a second apostrophe closes. */
export function quoteAsMessageformat(text: string): string {
  return text.replace(MESSAGEFORMAT_QUOTE, (found) => (found === "'" ? "''" : found));
}

/** ICU itself knows no tags, so that an apostrophe before one quotes nothing. */
export function quoteAsIcu(text: string): string {
  return text.replace(/''|'[{}](?:[^']|''){0,2000}'?|'(?=[<>])/g, (found) => (found === "'" ? "''" : found));
}
