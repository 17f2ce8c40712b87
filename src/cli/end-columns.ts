/** A finding has only a start. SARIF wants an end too, which is looked up in the file. */

import { decode } from "../formats/decode.js";
import { groupBy, inBatches } from "../model/collections.js";
import type { Finding } from "../model/finding.js";
import { LIMITS } from "../model/limits.js";
import type { Snapshot } from "../model/snapshot.js";

const BATCH_BYTES = 16 * 1024 * 1024;
const QUOTES = "\"'`";

/** For each finding, the column after the quoted text that it points at, or else after the rest of its line. */
export async function findEndColumns(snapshot: Snapshot, findings: readonly Finding[]): Promise<Map<Finding, number>> {
  const byPath = groupBy(findings, ({ filePath }) => filePath);
  const files = (await snapshot.list()).filter((file) => byPath.has(file.path) && file.size <= LIMITS.localeFileBytes);
  const columns = new Map<Finding, number>();
  for (const batch of inBatches(files, ({ size }) => size, BATCH_BYTES)) {
    const contents = await snapshot.read(batch);
    for (const [index, { path }] of batch.entries()) {
      const lines = readLines(contents[index] as Uint8Array);
      for (const finding of byPath.get(path) ?? []) {
        columns.set(finding, endColumn(lines[finding.line - 1] ?? "", finding.column));
      }
    }
  }
  return columns;
}

/** A file in a legacy charset is taken as a character for each byte, which is right for most of those. */
function readLines(bytes: Uint8Array): string[] {
  const decoded = decode(bytes);
  return ("text" in decoded ? decoded.text : Buffer.from(bytes).toString("latin1")).split(/\r\n?|\n/);
}

function endColumn(line: string, column: number): number {
  const quote = line[column - 1];
  if (quote && QUOTES.includes(quote)) {
    for (let at = column; at < line.length; at += line[at] === "\\" ? 2 : 1) {
      if (line[at] === quote) return at + 2;
    }
  }
  return Math.max(line.trimEnd().length + 1, column);
}
