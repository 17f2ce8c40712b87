import { expect, test } from "vitest";
import { verdictsIn } from "../../support/catalogs.js";
import { dependingOn } from "../../support/engine.js";

const NESTED = { a: "A", b: "B", deck: { upper: "Upper" } };
const BOTH_DECKS = { ...NESTED, deck: { upper: "Upper", lower: "Lower" } };
const MIXED = { a: "A", b: "B", "deck.upper": "Oben" };

test.each([
  ["next-intl", NESTED, MIXED, ["error invalid-message"]],
  ["next-intl", BOTH_DECKS, { ...NESTED, "deck.lower": "Unten" }, ["error invalid-message"]],
  ["next-intl", NESTED, NESTED, []],
  ["next-intl", { "a.b": "A" }, { "a.b": "B" }, []],
  ["react-intl", MIXED, MIXED, []],
])("in %s, %j as %j", async (library, source, translation, expected) => {
  expect(await verdictsIn(dependingOn(library), source, "de", translation)).toEqual(expected);
});
