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

test.each([
  ["is carried as it was", "success", "Drücke Strg für {name}", ["stale-translation"]],
  ["is written anew", "failure", "Tippe Strg für {name}", ["placeholder-mismatch"]],
])("where a key gains a variable with its text, a translation that lacks it and %s is a %s", async (...row) => {
  const [, conclusion, german, rules] = row;
  const [before, after] = ["Press Ctrl for {name}", "Press {key} for {name}"];
  const base = { ...LATER, [EN]: { [before]: before }, [DE]: { [before]: "Drücke Strg für {name}" } };
  const review = await reviewChange(base, { [EN]: { [after]: after }, [DE]: { [after]: german } });
  expect(review).toMatchObject({ conclusion, introduced: rules.map((rule) => ({ rule })) });
});

test("a translation that is carried to a key with another variable is a break", async () => {
  const changes = { [EN]: { n: "<b>Hi</b> {guest}" }, [DE]: { n: BASE[DE].m } };
  expect((await reviewChange(LATER, changes)).conclusion).toBe("failure");
});
