import fc from "fast-check";
import { expect, test } from "vitest";
import { parsePluralFormula } from "../../src/runtimes/common/plural-formula.js";
import { RUNTIME_IDS } from "../../src/runtimes/index.js";
import { scanPair } from "../support/catalogs.js";

const PIECES = [
  ..."{}<>/%$@:|#'()[].,=- \n1né",
  "{{",
  "}}",
  "$t(",
  "%1$s",
  "%(a)d",
  "<b>",
  "</b>",
  "{n, plural, one {",
  "other {",
  "{{PLURAL:$1|",
  "@:",
  ".Count",
];
const message = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 12 });

test.each(RUNTIME_IDS)("in %s no message throws, and a copy of the source never mismatches it", async (syntax) => {
  const [sources, translations] = [1, 2].map((seed) => ({ ...fc.sample(message, { seed, numRuns: 400 }) }));
  expect((await scanPair(syntax, sources, "ru", translations)).diagnostics.length).toBeGreaterThan(0);
  const { diagnostics } = await scanPair(syntax, sources, "de", sources);
  expect(diagnostics.filter(({ rule, locale }) => rule.endsWith("-mismatch") && locale === "de")).toEqual([]);
});

test("a plural formula is refused, or stays within its forms", () => {
  const token = fc.constantFrom("n", "0", "1", "10", "%", "/", "==", "!", "&&", "?", ":", "(", ")", ">", "-", "x");
  fc.assert(
    fc.property(fc.string({ unit: token, maxLength: 7 }), fc.nat(1000), (formula, n) => {
      expect([0, 1, undefined]).toContain(parsePluralFormula(`nplurals=2; plural=${formula};`)?.indexOf(n));
    }),
    { seed: 6, numRuns: 2000 },
  );
});
