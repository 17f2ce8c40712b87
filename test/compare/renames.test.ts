import { expect, test } from "vitest";
import { brief, reviewChange } from "../support/engine.js";
import { EN, en, SHOP } from "../support/shop.js";

test("a renamed key is said once", async () => {
  const { introduced, renames, conclusion } = await reviewChange(SHOP, {
    [EN]: { title: "Shop", hello: en.hello, buy: "Pay" },
  });
  expect([conclusion, brief(introduced)]).toEqual(["failure", ["error missing-translations locales/en.json:4:10"]]);
  expect(introduced[0].message).toBe("`pay` is now `buy`; 2 locales still have `pay` (`de` and `fr`).");
  expect(renames).toMatchObject([{ from: { key: "pay" }, to: { key: "buy" }, locales: ["de", "fr"] }]);
});

test("a renamed plural is said once too, whatever forms each locale has", async () => {
  const forms = (key, ...labels) =>
    Object.fromEntries(labels.map((label) => [`${key}_${label}`, `{{count}} ${label}`]));
  const files = { [EN]: forms("a", "one", "other"), "locales/ru.json": forms("a", "one", "few", "many") };
  const { introduced } = await reviewChange(files, { [EN]: forms("b", "one", "other") });
  expect(introduced.map(({ message }) => message)).toEqual(["`a` is now `b`; 1 locale still has `a` (`ru`)."]);
});

test("a translation that stays under the old key keeps its old faults", async () => {
  const { introduced, fixed } = await reviewChange(
    {
      "package.json": { dependencies: { "react-intl": "7.0.0" } },
      "locales/en.json": { files: "{n, plural, one {# file} other {# files}}" },
      "locales/de.json": { files: "{n, plural, eins {# Datei} andere {# Dateien}}" },
    },
    { "locales/en.json": { count: "{n, plural, one {# file} other {# files}}" } },
  );
  expect([...introduced, ...fixed].map(({ rule }) => rule)).toEqual(["missing-translations"]);
});
