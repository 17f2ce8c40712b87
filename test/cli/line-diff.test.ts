import { applyPatch } from "diff";
import fc from "fast-check";
import { expect, it } from "vitest";
import { diffHunks } from "../../src/cli/line-diff.js";

it("gives hunks that turn one text into the other", () => {
  const line = fc.oneof(fc.constantFrom("}", ""), fc.nat(30).map(String));
  const text = fc.array(line, { maxLength: 200, size: "max" }).map((lines) => lines.join("\n"));
  fc.assert(
    fc.property(text, text, (before, after) => {
      expect(applyPatch(before, { hunks: diffHunks(before, after) })).toBe(after);
    }),
    { seed: 3, numRuns: 200 },
  );
});
