import { expect, test } from "vitest";
import { verdictsIn } from "../../support/catalogs.js";
import { dependingOn } from "../../support/engine.js";

const NESTED = { cart: { title: "Cart", hi: "Hi {name}" } };
const FLAT = { "cart.title": "Korb", "cart.hi": "Hallo {name}" };

test("next-intl finds nothing in a translation that was flattened", async () => {
  expect(await verdictsIn(dependingOn("next-intl"), NESTED, "de", FLAT)).toEqual(
    Array(2).fill("error invalid-message"),
  );
});

test("a project whose source is flat nests its keys itself", async () => {
  const source = { "cart.title": "Cart", "cart.hi": "Hi {name}" };
  expect(await verdictsIn(dependingOn("next-intl"), source, "de", FLAT)).toEqual([]);
});
