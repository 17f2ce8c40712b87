/** An address, a run of encoded bytes, or one encoded sign inside a word. */
const PERCENT_ENCODED = /:\/\/\S{0,500}|(?:%[\da-f]{2}){2,}|\w%[2-9][\da-f]/gi;

/** The text with its percent-encoded bytes blanked, since those look like placeholders. It keeps its length. */
export function withoutPercentEncoding(text: string): string {
  return text.replace(PERCENT_ENCODED, (run) => run.replace(/%[\da-f]{2}/gi, "___"));
}
