import { expect, test } from "vitest";
import { findingsIn } from "../../support/catalogs.js";

test.each([
  ["$zahl Bienen", ["error placeholder-mismatch i18n/de.i18n.json:4"]],
  ["Bienen", []],
])("a form that no number gets is compiled all the same: %s", async (few, expected) => {
  const found = await findingsIn({
    "slang.yaml": "base_locale: en\n",
    "i18n/en.i18n.json": { m: { one: "$n bee", other: "$n bees" } },
    "i18n/de.i18n.json": { m: { one: "$n Biene", few, other: "$n Bienen" } },
  });
  expect(found).toEqual(expected);
});
