import { formatPatch } from "diff";
import type { FileChange } from "../fix/workspace.js";
import type { Decoded } from "../formats/decode.js";
import type { Painter, Style } from "../report/terminal/paint.js";
import { diffHunks } from "./line-diff.js";

const STYLES: Readonly<Record<string, Style>> = { "+": "green", "-": "red", "@": "cyan" };
/** Matches control characters and CI commands, which would take effect if the diff were piped to a terminal or a log. */
const UNSAFE_TO_PRINT = /[^\P{Cc}\t\r]|\r(?!$)|^\s*::|##\[/u;

function withBom(content: Decoded | undefined): string {
  return content ? (content.hasBom ? "\ufeff" : "") + content.text : "";
}

/** When the output is not a terminal, lines are left exact so that the diff applies, unless they are unsafe to print. */
export function* unifiedDiff(changes: readonly FileChange[], paint: Painter, isTerminal: boolean): Iterable<string> {
  for (const { path, before, after } of changes) {
    const patch = {
      oldFileName: before ? `a/${path}` : "/dev/null",
      newFileName: `b/${path}`,
      oldHeader: undefined,
      newHeader: undefined,
      hunks: diffHunks(withBom(before), withBom(after)),
    };
    const headers = { includeIndex: false, includeUnderline: false, includeFileHeaders: true };
    for (const line of formatPatch(patch, headers).slice(0, -1).split("\n")) {
      const safe = (piece: string): string => paint.text(piece, STYLES[line.charAt(0)]);
      yield `${isTerminal || UNSAFE_TO_PRINT.test(line) ? line.replace(/\r$/, "").split("\t").map(safe).join("\t") : line}\n`;
    }
  }
}
