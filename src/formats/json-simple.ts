/**
 * Strict JSON that is nested objects of texts, which nearly every locale file is, read a member at a time. That is
 * several times as fast as jsonc-parser, to which it leaves anything else, errors included. A property test holds the
 * two to the same result.
 */

import { LIMITS } from "../limits.js";
import type { Group } from "./tree.js";

const SPACE = String.raw`[ \t\n\r]*`;
const UNESCAPED = String.raw`[^"\\\x00-\x1f]*`;
/** The bound keeps the engine's backtracking stack small; a text with more escapes takes the slow path. */
const TEXT = String.raw`${UNESCAPED}(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})${UNESCAPED}){0,5000}`;
/** A member up to its comma, or up to the `{` of its group; or a `}` up to its comma. */
const STEP = new RegExp(
  `(${SPACE})(?:"(${TEXT})"(${SPACE}:${SPACE})(?:"(${TEXT})"${SPACE}(,?)|\\{)|\\}${SPACE}(,?))`,
  "y",
);
const OPENING = new RegExp(`^${SPACE}\\{`);

function unescaped(written: string): string {
  return written.includes("\\") ? JSON.parse(`"${written}"`) : written;
}

export function parseSimpleJson(text: string): Group | undefined {
  const opening = OPENING.exec(text);
  if (!opening) return undefined;
  const root: Group = { kind: "map", members: [] };
  const outer: Group[] = [];
  let group: Group | undefined = root;
  let next: "member" | "end" | "either" = "either";
  STEP.lastIndex = opening[0].length;
  while (group) {
    const at = STEP.lastIndex;
    const step = STEP.exec(text);
    if (!step) return undefined;
    const name = step[2];
    if (next === (name === undefined ? "member" : "end")) return undefined;
    next = step[5] || step[6] ? "member" : "end";
    if (name === undefined) {
      group = outer.pop();
      continue;
    }
    const start = at + (step[1] as string).length;
    const written = step[4];
    if (written === undefined) {
      const inner: Group = { kind: "map", members: [] };
      group.members.push({ name: unescaped(name), start, value: inner });
      if (outer.push(group) >= LIMITS.fileDepth) return undefined;
      group = inner;
      next = "either";
    } else {
      const valueStart = start + name.length + 2 + (step[3] as string).length;
      const value = {
        kind: "text",
        text: unescaped(written),
        start: valueStart,
        end: valueStart + written.length + 2,
      } as const;
      group.members.push({ name: unescaped(name), start, value });
    }
  }
  return next === "end" && STEP.lastIndex === text.length ? root : undefined;
}
