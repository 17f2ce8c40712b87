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

const LABELS = { a: "Hi {{name}}", b: "Open", c: "Close", d: "Save", e: "Print", f: "Help" };
const PIECE = ["warning untranslated"];
const BREAK = ["error untranslated"];

test.each([
  ["the", PIECE],
  ["reading list", PIECE],
  ["to go on.", PIECE],
  ["By going on you accept the ", PIECE],
  [" and all its pages.", PIECE],
  ["Reading list", BREAK],
  ["please choose a longer name", BREAK],
  ["by {{name}}", BREAK],
  ["Name: ", BREAK],
  ["閲覧リスト", BREAK],
])("an empty translation of %j, between texts that are translated", async (m, expected) => {
  const file = (text: string) => ({ ...LABELS, m: text, z: "Quit" });
  expect(await verdictsIn(dependingOn("i18next"), file(m), "ja", file(""))).toEqual(expected);
});

test("a piece is missed where the text beside it is empty too, or where all texts are in lower case", async () => {
  const verdicts = (source, own) => verdictsIn(dependingOn("i18next"), source, "ja", { ...source, ...own });
  expect(await verdicts({ ...LABELS, m: "from", n: "to" }, { m: "", n: "" })).toEqual([...BREAK, ...BREAK]);
  expect(await verdicts({ a: "hi {{name}}", b: "open", m: "close" }, { m: "" })).toEqual(BREAK);
});
