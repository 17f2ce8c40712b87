import { expect, test } from "vitest";
import { dependingOn, reviewChange } from "../support/engine.js";
import { CONFIG, DE, EN } from "../support/shop.js";

const BASE = {
  ...dependingOn("react-intl"),
  [EN]: { m: "<b>Hi</b> {name}" },
  [DE]: { m: "<b>Hallo</b> {name}" },
  "app.py": "a",
};
const LATER = { ...BASE, [CONFIG]: "translations: later" };

test.each([
  ["loses a variable", "success", { [EN]: { m: "<b>Hi</b>" } }],
  ["loses a tag", "success", { [EN]: { m: "Hi {name}" } }],
  ["gains a variable, with the code", "success", { [EN]: { m: "<b>Hi</b> {name} {title}" }, "app.py": "b" }],
  ["loses a variable, with the code", "failure", { [EN]: { m: "<b>Hi</b>" }, "app.py": "b" }],
  ["renames a variable", "failure", { [EN]: { m: "<b>Hi</b> {guest}" } }],
])("where translations come later, a source that %s is a %s", async (_, conclusion, changes) => {
  expect((await reviewChange(LATER, changes)).conclusion).toBe(conclusion);
});

test("with no config, only a locale that is kept complete must follow the source at once", async () => {
  const gains = (rest) => ({ [EN]: { m: "<b>Hi</b> {name} {title}", ...rest } });
  expect((await reviewChange(BASE, gains({}))).conclusion).toBe("failure");
  const lagging = { ...BASE, [EN]: { ...BASE[EN], other: "Other" } };
  expect((await reviewChange(lagging, gains({ other: "Other" }))).conclusion).toBe("success");
});
