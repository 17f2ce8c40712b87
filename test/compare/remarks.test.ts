import { describe, expect, test } from "vitest";
import { poEntry, poFile } from "../support/catalogs.js";
import { brief, reviewChange } from "../support/engine.js";
import { DE, deWithoutPay, EN, en, LATER, SHOP } from "../support/shop.js";

test.each([
  [
    "a new source key",
    { [EN]: { ...en, bye: "Bye" } },
    "error missing-translations locales/en.json:5:10",
    "`bye` is missing in 2 locales: `de` and `fr`.",
  ],
  [
    "a new variable",
    { [EN]: { ...en, pay: "Pay {{sum}}" } },
    "error placeholder-mismatch locales/en.json:4:10",
    "The same in 1 more locale: `fr`.",
  ],
  [
    "a deleted source key",
    { [EN]: { hello: en.hello, pay: en.pay } },
    "warning extra-keys locales/en.json:2:12",
    "no longer in the source",
  ],
  [
    "a deleted translation",
    { [DE]: deWithoutPay },
    "error missing-translations locales/de.json:3:12",
    "`pay` is missing in German.",
  ],
  [
    "a partial new locale",
    { "locales/it.json": { title: "Negozio" } },
    "warning missing-translations locales/it.json:1:1",
    "2 keys",
  ],
  [
    "a reworded source text",
    { [EN]: { ...en, pay: "Pay now" } },
    "info stale-translation locales/en.json:4:10",
    "reworded in the source",
  ],
])("%s is one remark on the line that changed", async (_, changes, expected, message) => {
  const [remark, ...others] = (await reviewChange(SHOP, changes)).remarks;
  expect([brief([remark])[0], remark.message]).toEqual([expected, expect.stringContaining(message)]);
  expect(others).toEqual([]);
});

describe("translations: later", () => {
  test("is advised only where it would unblock a new key", async () => {
    const advises = async (base, changes) => (await reviewChange(base, changes)).remarks[0].help.includes("later");
    const newKey = { [EN]: { ...en, bye: "Bye" } };
    expect(await advises(SHOP, newKey)).toBe(true);
    expect(await advises(LATER, newKey)).toBe(false);
    expect(await advises(SHOP, { [DE]: deWithoutPay })).toBe(false);
  });

  test.each([
    [9, "inline"],
    [10, "later"],
  ])("a template and %i translations mean %s", async (count, mode) => {
    const names = [
      "app.pot",
      ...["cs", "da", "de", "es", "fi", "fr", "hu", "it", "ja", "sv"].slice(0, count).map((code) => `${code}.po`),
    ];
    const files = Object.fromEntries(names.map((name) => [`po/${name}`, poFile(poEntry("Old", ""))]));
    const { translations } = await reviewChange(files, {
      "po/app.pot": poFile(poEntry("Old", "") + poEntry("New", "")),
    });
    expect(translations.mode).toBe(mode);
  });

  test("a new key awaits translation", async () => {
    expect(await reviewChange(LATER, { [EN]: { ...en, bye: "Bye" } })).toMatchObject({
      conclusion: "success",
      awaiting: ["bye"],
      remarks: [{ isAwaiting: true, count: 2, line: 5 }],
    });
  });

  test("so does a msgid that was merged into every file", async () => {
    const files = (body) =>
      Object.fromEntries(["app.pot", "de.po", "fr.po"].map((name) => [`po/${name}`, poFile(body)]));
    const { awaiting, remarks } = await reviewChange(
      { ...files(poEntry("Old", "")), "crowdin.yml": "" },
      files(poEntry("Old", "") + poEntry("New", "")),
    );
    expect([awaiting, brief(remarks)]).toEqual([["New"], ["warning untranslated po/app.pot:8:7"]]);
  });

  test("a translation that lacks a new variable or tag is only stale", async () => {
    const result = await reviewChange(LATER, { [EN]: { ...en, pay: "<b>Pay</b> {{sum}}" } });
    expect([result.conclusion, result.head.score.exact, brief(result.remarks)]).toEqual([
      "success",
      100,
      ["info stale-translation locales/en.json:4:10"],
    ]);
  });

  test("one that keeps a variable which the source renamed is broken", async () => {
    expect((await reviewChange(LATER, { [EN]: { ...en, hello: "Hello {{user}}" } })).conclusion).toBe("failure");
  });

  test("a change cannot switch to it by adding a platform's file", async () => {
    expect((await reviewChange(SHOP, { "crowdin.yml": "", [EN]: { ...en, bye: "Bye" } })).conclusion).toBe("failure");
  });
});
