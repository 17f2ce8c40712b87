import { expect, test } from "vitest";
import { verdicts } from "../../support/catalogs.js";

const MISMATCH = ["error placeholder-mismatch"];
const INVALID = ["error invalid-message"];

test.each([
  ["{0} of {1:N0}", "{1,8:N2}, davon {0}", []],
  ["Use {{{0}}}", "Nimm {{{0}}}", []],
  ["A brace", "Eine }", []],
  ["Hi {name} and {0}", "Hallo {0} und {name}", []],
  ["{0:plural:cat|{} cats}", "{0:plural:Katze|{} Katzen}", []],
  ["{0, plural, one {cat} other {# cats}}", "{0, plural, one {Katze} other {# Katzen}}", []],
  ["Saved {0}", "{1} gesichert", MISMATCH],
  ["Saved {0}", "{{0}} gesichert", MISMATCH],
  ["Saved", "{0} gesichert", MISMATCH],
  ["Hi {name}", "Hallo {Name}", MISMATCH],
  ["Saved {0}", "{ 0} gesichert", INVALID],
  ["Saved {0}", "{0}} gesichert", INVALID],
  ["Saved {0}", "{0) gesichert", INVALID],
  ["Saved {0", "Gesichert", INVALID],
])("%s as %s", async (source, german, expected) => {
  expect(await verdicts("dotnet", source, "de", german)).toEqual(expected);
});
