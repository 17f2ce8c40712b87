/** Unicode's MessageFormat 2, as far as it is needed to find the placeholders. Double braces hold a whole text there. */

const DECLARATIONS = /^\s{0,9}\.(?:input\s{0,9}\{|(?:local|match)\s{1,9}[${])/;
const QUOTED_PATTERN = /\{\{((?:[^{}]|\{[^{}]{0,200}\}){0,5000}?)\}\}/g;

export function hasDeclarations(text: string): boolean {
  return DECLARATIONS.test(text);
}

/** Of a message with declarations, the texts of all its variants. Any other message is all text. */
export function shownText(text: string): string {
  return hasDeclarations(text) ? [...text.matchAll(QUOTED_PATTERN)].map(([, pattern]) => pattern).join("\n") : text;
}
