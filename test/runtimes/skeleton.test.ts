import fc from "fast-check";
import { expect, test } from "vitest";
import { syntax } from "../../src/runtimes/i18next/runtime.js";

const PIECES = [
  "{{a}}",
  "{{ b, number }}",
  "{{-c}}",
  "<b>",
  "</b>",
  "<1>",
  "</1>",
  "<br />",
  "word",
  "é",
  " ",
  "}",
  ">",
];
const SIGNS = ["{", "{{", "<", "%s", "$t(a)", "{a}", "<a href='x'>", "{{}}"];

test("a text with a skeleton parses as it would without the shortcut", () => {
  const piece = fc.oneof({ arbitrary: fc.constantFrom(...PIECES), weight: 10 }, fc.constantFrom(...SIGNS));
  let withSkeleton = 0;
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 6 }), (text) => {
      if (syntax.skeletonOf(text) === undefined) return;
      withSkeleton++;
      // A lone dollar sign means nothing, but leaves the text with no skeleton.
      const inFull = `${text} $`;
      expect(syntax.skeletonOf(inFull)).toBeUndefined();
      expect(syntax.parse({ text })).toEqual(syntax.parse({ text: inFull }));
      expect(syntax.parse({ text })).toMatchObject({ references: [], choices: [] });
    }),
    { seed: 4, numRuns: 1500 },
  );
  expect(withSkeleton).toBeGreaterThan(700);
});

test.each([
  ["Hello!", ""],
  ["Hello, <b>{{name}}</b>!", "<b>{{name}}</b>"],
  ...SIGNS.map((sign) => [`{{name}} ${sign}`, undefined]),
])("the skeleton of %j is %j", (text, skeleton) => {
  expect(syntax.skeletonOf(text)).toBe(skeleton);
});
