import { expect, test } from "vitest";
import { reviewChange } from "../support/engine.js";
import { de, EN, en, FR, SHOP } from "../support/shop.js";

test("only the locales that a source edit left unbroken are remarked as stale", async () => {
  const { remarks } = await reviewChange(
    { ...SHOP, [FR]: { ...de, hello: "Salut {{user}}" } },
    { [EN]: { ...en, hello: "Hello {{user}}" } },
  );
  expect(remarks.map(({ rule, count }) => [rule, count])).toEqual([
    ["placeholder-mismatch", 1],
    ["stale-translation", 1],
  ]);
});

test("removing the source locale rewords nothing", async () => {
  expect(await reviewChange(SHOP, { [EN]: null })).toMatchObject({ conclusion: "neutral", remarks: [] });
});
