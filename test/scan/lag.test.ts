import { expect, test } from "vitest";
import { reviewChange } from "../support/engine.js";

const texts = (count, word) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`key${n}`, `${word} ${n}`]));

async function conclusionAfterNewKey(ownKeys, translatedElsewhere) {
  const base = {
    "app/locales/en.json": texts(40, "Text"),
    "app/locales/de.json": texts(translatedElsewhere, "Satz"),
    "plugin/locales/en.json": texts(ownKeys, "Label"),
    "plugin/locales/de.json": texts(ownKeys, "Name"),
  };
  return (await reviewChange(base, { "plugin/locales/en.json": texts(ownKeys + 1, "Label") })).conclusion;
}

test("a small catalog that happens to be translated sets no standard for a locale that lags elsewhere", async () => {
  expect(await conclusionAfterNewKey(3, 20)).toBe("success");
  expect(await conclusionAfterNewKey(3, 40)).toBe("failure");
  expect(await conclusionAfterNewKey(30, 20)).toBe("failure");
});
