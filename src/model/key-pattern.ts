/** A key that code puts together is a pattern: its written parts, with `ANY` for each computed one. */

/** In a key, a namespace or a mention: any run of characters, known only at run time. */
export const ANY = "\0";

/** Natural-language keys can be whole paragraphs. */
export const LONGEST_KEY = 1000;

export function isStatic(text: string): boolean {
  return !text.includes(ANY);
}

/** Nothing of the key is known, so that only its namespace limits it. */
export function isFullyComputed(key: string): boolean {
  return !isStatic(key) && !/[\p{L}\p{N}]/u.test(key);
}
