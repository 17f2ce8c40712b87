import fc from "fast-check";
import { expect, test } from "vitest";
import { matchesWildcard } from "../../src/text/wildcard.js";

test("a wildcard matches what the same regular expression does", () => {
  const word = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 8 });
  fc.assert(
    fc.property(word("a", "b", "*"), word("a", "b"), (pattern, text) => {
      expect(matchesWildcard(pattern, text)).toBe(new RegExp(`^${pattern.replaceAll("*", ".*")}$`).test(text));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("a pattern on which a backtracking matcher never ends is answered", () => {
  expect(matchesWildcard(`${"a*".repeat(200)}b`, "a".repeat(2000))).toBe(false);
});
