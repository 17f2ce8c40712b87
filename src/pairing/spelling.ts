import type { Variable } from "../model/message.js";

/**
 * Whether a text holds a variable as the source writes it, or with a format after its name. One reading may still miss
 * it there, as ICU does after an apostrophe, but it is not lost under every runtime.
 */
export function spellsOut(text: string, { raw }: Variable): boolean {
  const [tight, written] = [text, raw].map((it) => it.replace(/\s/g, "")) as [string, string];
  const start = /^\{+[\p{L}\d_.]+/u.exec(written)?.[0];
  if (start === undefined || !written.endsWith("}")) return false;
  const close = "}".repeat(start.lastIndexOf("{") + 1);
  return tight
    .split(start)
    .slice(1)
    .some((after) => after.startsWith(close) || (/^(?:,|[:|!][^{]*?\})/.test(after) && after.includes(close)));
}
