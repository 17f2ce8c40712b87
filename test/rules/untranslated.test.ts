import { expect, test } from "vitest";
import { verdictsIn } from "../support/catalogs.js";
import { dependingOn } from "../support/engine.js";

test.each([
  ["title", "error untranslated"],
  ["year_suffix", "warning untranslated"],
  ["namePrefix", "warning untranslated"],
])("an empty %s that is shown as a blank", async (key, expected) => {
  const file = (text: string) => ({ hi: `${text} {{name}}`, [key]: text });
  expect(await verdictsIn(dependingOn("i18next"), file("Text"), "de", file(""))).toEqual([expected]);
});
