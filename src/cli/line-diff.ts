/** A diff of lines whose time grows in step with their number, where Myers' grows with the square of the changes. */

import { diffArrays, type StructuredPatchHunk } from "diff";

const CONTEXT = 3;
/** A stretch between two anchors that needs more edits than this is shown as replaced whole. */
const MOST_EDITS = 100;

type Pair = readonly [before: number, after: number];

function uniquePlaces(lines: readonly string[]): Map<string, number> {
  const places = new Map<string, number>();
  for (const [index, line] of lines.entries()) places.set(line, places.has(line) ? -1 : index);
  return places;
}

/** The lines that both texts have once, as far as they keep their order. An edit in place moves hardly any. */
function findAnchors(before: readonly string[], after: readonly string[]): Pair[] {
  const inAfter = uniquePlaces(after);
  const anchors: Pair[] = [];
  for (const [line, index] of uniquePlaces(before)) {
    const other = inAfter.get(line) ?? -1;
    if (index !== -1 && other > (anchors.at(-1)?.[1] ?? -1)) anchors.push([index, other]);
  }
  return anchors;
}

function diffStretch(before: string[], after: string[]): string[] {
  if (before.length + after.length === 0) return [];
  const parts = diffArrays(before, after, { maxEditLength: MOST_EDITS }) ?? [
    { removed: true, added: false, value: before },
    { removed: false, added: true, value: after },
  ];
  return parts.flatMap(({ added, removed, value }) => value.map((line) => (added ? "+" : removed ? "-" : " ") + line));
}

/** Every line of both texts, each behind its sign and with its line break. */
function markLines(before: string[], after: string[]): string[] {
  let [from, to] = [0, 0];
  return [...findAnchors(before, after), [before.length, after.length] as const].flatMap(([old, now]) => {
    const lines = diffStretch(before.slice(from, old), after.slice(to, now));
    [from, to] = [old + 1, now + 1];
    return old < before.length ? [...lines, ` ${before[old]}`] : lines;
  });
}

function printed(line: string): string[] {
  return line.endsWith("\n") ? [line.slice(0, -1)] : [line, "\\ No newline at end of file"];
}

export function diffHunks(before: string, after: string): StructuredPatchHunk[] {
  const split = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
  const lines = markLines(split(before), split(after));
  const hunks: StructuredPatchHunk[] = [];
  let [oldStart, newStart] = [1, 1];
  let hunk: StructuredPatchHunk | undefined;
  for (const [index, line] of lines.entries()) {
    const [inOld, inNew] = [Number(line[0] !== "+"), Number(line[0] !== "-")];
    const isShown = lines.slice(Math.max(0, index - CONTEXT), index + CONTEXT + 1).some((near) => near[0] !== " ");
    if (isShown) {
      hunk ??= { oldStart, oldLines: 0, newStart, newLines: 0, lines: [] };
      if (hunk.lines.length === 0) hunks.push(hunk);
      hunk.lines.push(...printed(line));
      hunk.oldLines += inOld;
      hunk.newLines += inNew;
    } else hunk = undefined;
    oldStart += inOld;
    newStart += inNew;
  }
  return hunks;
}
