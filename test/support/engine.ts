import { review } from "../../src/review/review.js";
import { scan } from "../../src/scan/scan.js";
import { type Files, snapshotOf } from "./snapshots.js";

export function scanFiles(files: Files, options = {}) {
  return scan(snapshotOf(files), options);
}

/** Reviews `changes` made on top of `files`; `null` deletes a file. */
export function reviewChange(files: Files, changes: Files, options = {}) {
  return review({ base: snapshotOf(files), head: snapshotOf({ ...files, ...changes }) }, options);
}

/** Findings or remarks as `severity rule path:line:column`, for exact comparison. */
export function brief(findings, rule?: string) {
  return findings
    .filter((finding) => rule === undefined || finding.rule === rule)
    .map(({ severity, rule, filePath, line, column }) => `${severity} ${rule} ${filePath}:${line}:${column}`);
}

/** A `package.json` that depends on these packages, which is evidence of a runtime. */
export function dependingOn(...names: string[]) {
  return { "package.json": { dependencies: Object.fromEntries(names.map((name) => [name, "*"])) } };
}
