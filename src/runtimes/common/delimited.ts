export interface Delimited {
  readonly raw: string;
  readonly inner: string;
}

/**
 * Each shortest run from `open` to `close`, and the text around them with a space for each. A lazy regular
 * expression would find the same, in quadratic time.
 */
export function delimited(text: string, open: string, close: string): { runs: Delimited[]; rest: string } {
  const runs: Delimited[] = [];
  let rest = "";
  let at = 0;
  for (let start = text.indexOf(open); start !== -1; start = text.indexOf(open, at)) {
    const end = text.indexOf(close, start + open.length + 1);
    if (end === -1) break;
    runs.push({ raw: text.slice(start, end + close.length), inner: text.slice(start + open.length, end) });
    rest += `${text.slice(at, start)} `;
    at = end + close.length;
  }
  return { runs, rest: rest + text.slice(at) };
}
