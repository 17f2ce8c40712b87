import { describe, expect, test } from "vitest";
import { brief, dependingOn, reviewChange } from "../support/engine.js";
import { BROKEN, DE, de, deWithoutPay, EN, en, FR, LATER, SHOP } from "../support/shop.js";

describe("old debt does not block", () => {
  const debt = { [EN]: { ...en, both: "{{a}} {{b}}" }, [DE]: { ...deWithoutPay, hello: "Hallo", both: "nichts" } };
  const renamed = ({ hello, pay, ...rest }) => ({ ...rest, greeting: hello, buy: pay });

  test.each([
    ["reworded", { [DE]: { ...debt[DE], hello: "Guten Tag" } }],
    ["half mended", { [DE]: { ...debt[DE], both: "{{a}}" } }],
    [
      "moved to a folder per locale",
      { [EN]: null, [DE]: null, "i18n/en/app.json": debt[EN], "i18n/de/app.json": debt[DE] },
    ],
    ["under a renamed locale", { [DE]: null, "locales/de-DE.json": debt[DE] }],
    ["under renamed keys", { [EN]: renamed(debt[EN]), [DE]: renamed(debt[DE]) }],
    [
      "converted to YAML",
      {
        [EN]: null,
        [DE]: null,
        "locales/en.yml": JSON.stringify(debt[EN]),
        "locales/de.yml": JSON.stringify(debt[DE]),
      },
    ],
  ])("when %s", async (_, changes) => {
    expect(await reviewChange(debt, changes)).toMatchObject({ outcome: "compared", introduced: [], fixed: [] });
  });

  test("when a broken file that hid it is mended, nor is it fixed by breaking the file", async () => {
    expect((await reviewChange({ ...debt, [DE]: "{" }, debt)).conclusion).toBe("success");
    expect(await reviewChange(debt, { [DE]: "{" })).toMatchObject({ conclusion: "failure", fixed: [] });
  });

  test("but it does not excuse the same fault in another catalog", async () => {
    const other = (file) => ({ "admin/locales/en.json": en, "admin/locales/de.json": file });
    const { introduced } = await reviewChange({ ...SHOP, ...BROKEN, ...other(de) }, { [DE]: de, ...other(BROKEN[DE]) });
    expect(brief(introduced)).toEqual(["error placeholder-mismatch admin/locales/de.json:3:12"]);
  });
});

test("a break in a file that the change did not touch is caught", async () => {
  const { remarks } = await reviewChange(
    { ...dependingOn("i18next"), [EN]: en, [DE]: { ...de, pay: "$t(title)" } },
    { [EN]: { hello: en.hello, pay: "Pay" }, [DE]: { hello: de.hello, pay: "$t(title)" } },
  );
  expect(brief(remarks)).toEqual(["error broken-reference locales/de.json:3:10"]);
});

test.each([
  [
    "splitting a file into namespaces",
    { [EN]: { g: { a: "A {{x}}" }, h: { b: "B" } }, [DE]: { g: { a: "A" } } },
    {
      [EN]: null,
      [DE]: null,
      "locales/en/g.json": { a: "A {{x}}" },
      "locales/en/h.json": { b: "B" },
      "locales/de/g.json": { a: "A" },
    },
  ],
  [
    "putting an item into a list",
    { [EN]: { l: ["A", "B {{x}}"] }, [DE]: { l: ["a", "b"] } },
    { [EN]: { l: ["C", "A", "B {{x}}"] }, [DE]: { l: ["c", "a", "b"] } },
  ],
  [
    "adding a locale that sorts before the stand-in source",
    { [DE]: de, [FR]: de },
    { "locales/ar.json": { ...de, more: "More" } },
  ],
  [
    "a new source variable beside old debt",
    { ...LATER, [DE]: { ...de, hello: "{{Name}}" } },
    { [EN]: { ...en, hello: "{{name}} {{time}}" } },
  ],
])("%s does not block", async (_, files, changes) => {
  expect(await reviewChange(files, changes)).toMatchObject({ outcome: "compared", conclusion: "success" });
});

describe("a text that is split into plural forms", () => {
  const project = (syntax: string, source: object) => ({
    ".i18n-doctor.yml": { catalogs: [{ pattern: "locales/{locale}.json", syntax }] },
    "locales/en.json": source,
  });
  const RU = "locales/ru.json";
  const forms = (text: string) => ({ left_one: text, left_few: text, left_many: text, left_other: text });
  const stock = project("i18next", { left_one: "{{count}} in {{shop}}", left_other: "{{count}} in {{shop}}" });
  const errors = ({ introduced }) => introduced.filter(({ severity }) => severity === "error");

  test.each([
    ["one text", { left: "{{count}} там" }],
    ["a general form", { left_other: "{{count}} там" }],
  ])("keeps the old fault of %s", async (_, old) => {
    const verdict = await reviewChange({ ...stock, [RU]: old }, { [RU]: forms("{{count}} там") });
    expect(errors(verdict)).toEqual([]);
    expect(brief(verdict.fixed, "placeholder-mismatch")).toEqual([]);
  });

  test("keeps an old refusal", async () => {
    const strings = (body: string) => `<resources>\n${body}\n</resources>\n`;
    const plural = (text: string) => `<plurals name="left">\n<item quantity="other">${text}</item>\n</plurals>`;
    const files = {
      "res/values/strings.xml": strings(plural("%d left")),
      "res/values-fr/strings.xml": strings(plural("%d d'entre eux")),
    };
    const split = plural("%d d'entre eux").replace("<item", `<item quantity="one">%d d'entre eux</item>\n<item`);
    expect(errors(await reviewChange(files, { "res/values-fr/strings.xml": strings(split) }))).toEqual([]);
  });

  test("is blamed for a fault that the text did not have", async () => {
    const changes = { [RU]: { ...forms("{{count}} там"), left_many: "там" } };
    expect(errors(await reviewChange({ ...stock, [RU]: { left: "{{count}} там" } }, changes))).toHaveLength(1);
  });

  test("is blamed for a fault that spreads to a form which was sound", async () => {
    const old = { ...forms("{{count}} в {{shop}}"), left_other: "{{count}} там" };
    expect(errors(await reviewChange({ ...stock, [RU]: old }, { [RU]: forms("{{count}} там") }))).toHaveLength(3);
  });
});
