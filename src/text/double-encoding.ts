/** Finds UTF-8 that was read as Windows-1252 or Latin-1 and saved again, as `Ã¶` for `ö`. */

import { isUtf8 } from "node:buffer";

/** What Windows-1252 has for the bytes from 0x80 to 0x9F. */
const HIGH_CHARACTERS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const CONTINUATION = `[\\x80-\\xbf${HIGH_CHARACTERS}]`;

/** The start of each such sequence, and of a few ordinary pairs of characters. */
export const MAY_BE_DOUBLE_ENCODED = new RegExp(`[\\xc2-\\xf4]${CONTINUATION}`);

const SEQUENCES = new RegExp(
  `(?:[\\xc2-\\xdf]${CONTINUATION}|[\\xe0-\\xef]${CONTINUATION}{2}|[\\xf0-\\xf4]${CONTINUATION}{3})+`,
  "g",
);
/** What ordinary text has after a capital such as the last of `AMANHÃ` or `PÅ`. */
const MAY_FOLLOW_CAPITAL = /^.[\xa0\xad…’‘”“»«›™®©–—ŠŽšž]$/;

function decodeAgain(written: string): string | undefined {
  const byte = (char: string): number => (char > "\xff" ? 0x80 + HIGH_CHARACTERS.indexOf(char) : char.charCodeAt(0));
  const bytes = Buffer.from([...written].map(byte));
  return isUtf8(bytes) ? bytes.toString() : undefined;
}

/** A single sequence may be chance, as in `groß“`, unless it is among the few that Western text is full of. */
function isNoChance(written: string, meant: string, before: string, after: string): boolean {
  if ([...meant].length > 1 || /^(?:â[€„‚†]|ðŸ|ï[»¿])|[\x80-\x9f]/.test(written)) return true;
  if (!/^[Â-Å]/.test(written)) return false;
  return (
    !MAY_FOLLOW_CAPITAL.test(written) || /\p{Ll}/u.test(before) || (/^[ÂÃ]/.test(written) && /\p{Ll}/u.test(after))
  );
}

/** The first stretch of a text that was certainly encoded twice, with what it stood for. */
export function findDoubleEncoding(text: string): { written: string; meant: string } | undefined {
  for (const { 0: written, index } of text.matchAll(SEQUENCES)) {
    const meant = decodeAgain(written);
    if (meant && isNoChance(written, meant, text.charAt(index - 1), text.charAt(index + written.length)))
      return { written, meant };
  }
  return undefined;
}
