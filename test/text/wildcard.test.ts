import fc from "fast-check";
import { expect, test } from "vitest";
import { matchesWildcard, pathMatcher } from "../../src/text/wildcard.js";

test.each([
  ["legacy/**", "legacy/locales/de.json", true],
  ["legacy", "apps/legacy/de.json", true],
  ["/legacy", "apps/legacy/de.json", false],
  ["./apps/*/locales/", "apps/web/locales/de.json", true],
  ["apps/*/de.json", "apps/web/locales/de.json", false],
  ["**/de.json", "de.json", true],
  ["*.po", "locale/de/app.po", true],
  ["app/[id]/*.tsx", "app/[id]/page.tsx", true],
])("the path pattern %s on %s is %s", (pattern, path, expected) => {
  expect(pathMatcher(pattern)(path)).toBe(expected);
});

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
