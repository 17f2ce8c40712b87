import { formatPatch, structuredPatch } from "diff";
import type { FileChange } from "../fix/workspace.js";
import type { Decoded } from "../formats/decode.js";
import type { Painter, Style } from "../report/terminal/paint.js";

const STYLES: Readonly<Record<string, Style>> = { "+": "green", "-": "red", "@": "cyan" };
/** What a terminal or a CI runner would act on, were the output piped to one. */
const ACTIVE = /[^\P{Cc}\t\r]|\r(?!$)|^\s*::|##\[/u;

function textOf(content: Decoded | undefined): string {
  return content ? (content.hasBom ? "\ufeff" : "") + content.text : "";
}

/** A unified diff. Off a terminal its lines are exact, so that it applies, unless they could do harm. */
export function* diffOf(changes: readonly FileChange[], paint: Painter, isTerminal: boolean): Iterable<string> {
  for (const { path, before, after } of changes) {
    const patch = structuredPatch(
      before ? `a/${path}` : "/dev/null",
      `b/${path}`,
      textOf(before),
      textOf(after),
      undefined,
      undefined,
      { context: 3 },
    );
    const headers = { includeIndex: false, includeUnderline: false, includeFileHeaders: true };
    for (const line of formatPatch(patch, headers).slice(0, -1).split("\n")) {
      const safe = (piece: string): string => paint.text(piece, STYLES[line.charAt(0)]);
      yield `${isTerminal || ACTIVE.test(line) ? line.replace(/\r$/, "").split("\t").map(safe).join("\t") : line}\n`;
    }
  }
}
