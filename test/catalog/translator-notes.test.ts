import { expect, test } from "vitest";
import { scanFiles } from "../support/engine.js";

const SENTENCE = "This is shown on the button that closes the oven.";
const numbered = (count, value) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`k${n}`, value]));

async function keysReported(en, de) {
  const { diagnostics } = await scanFiles({ "locales/en.json": en, "locales/de.json": de });
  return diagnostics.map(({ key }) => key);
}

test.each([
  ["copied", { message: "Zu", description: SENTENCE }],
  ["left out", { message: "Zu" }],
])("a note to translators may be %s, but a message may not", async (_, translation) => {
  const en = numbered(12, { message: "Close", description: SENTENCE });
  expect(await keysReported(en, numbered(11, translation))).toEqual(["k11.message"]);
});

test("a placeholder needs its content, and not its example", async () => {
  const en = {
    ...numbered(12, { message: "Close" }),
    hi: { message: "Hi", placeholders: { who: { content: "x", example: "Ann" } } },
  };
  const de = { ...numbered(12, { message: "Zu" }), hi: { message: "Hallo" } };
  expect(await keysReported(en, de)).toEqual(["hi.placeholders.who.content"]);
});

test.each([
  ["a small catalog", 3, {}],
  ["a catalog with other keys", 12, { save: "Save", open: "Open" }],
])("in %s, a description is a text like any other", async (_, count, others) => {
  const en = { ...numbered(count, { message: "Close", description: "Hot" }), ...others };
  const de = { ...numbered(count, { message: "Zu", description: "Heiß" }), ...others, k0: { message: "Zu" } };
  expect(await keysReported(en, de)).toEqual(["k0.description"]);
});
