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

test.each([
  ["tip1", "tip2", "Press ", "to go on", "Weiter mit ", ["info untranslated"]],
  ["tip", "tip_2", "Press ", "to go on", "Weiter mit ", ["info untranslated"]],
  ["tip1", "tip2", "Press ", "to go on", "", ["error untranslated", "error untranslated"]],
  ["tip1", "tip2", "Press it. ", "then go on", "Drücken. ", ["error untranslated"]],
  ["tip1", "tip2", "Press ", "Go on", "Drücke ", ["error untranslated"]],
  ["tip1", "tip2", "red", "green", "rot", ["error untranslated"]],
])("after %s, an empty %s for %j and %j, with %j before it", async (first, second, start, end, own, expected) => {
  const source = { hi: "Hi {{name}}", [first]: start, [second]: end };
  const translation = { hi: "Hallo {{name}}", [first]: own, [second]: "" };
  expect(await verdictsIn(dependingOn("i18next"), source, "de", translation)).toEqual(expected);
});
