import { describe, expect, test } from "vitest";
import { review } from "../../src/review/review.js";
import { poEntry, poFile } from "../support/catalogs.js";
import { brief, reviewChange } from "../support/engine.js";
import { snapshotOf } from "../support/snapshots.js";

const [EN, DE, FR, CONFIG] = ["locales/en.json", "locales/de.json", "locales/fr.json", ".i18n-doctor.yml"];
const en = { title: "Shop", hello: "Hello {{name}}", pay: "Pay" };
const de = { title: "Laden", hello: "Hallo {{name}}", pay: "Zahlen" };
const SHOP = { [EN]: en, [DE]: de, [FR]: de };
const BROKEN = { [DE]: { ...de, hello: "Hallo" } };
const LATER = { ...SHOP, [CONFIG]: "translations: later\n" };
const { pay: _, ...deWithoutPay } = de;

test("a break fails, and its repair is counted as fixed", async () => {
  const broken = await reviewChange(SHOP, BROKEN);
  expect([broken.conclusion, broken.base.score.total, broken.head.score.total]).toEqual(["failure", 100, 97]);
  expect(brief(broken.remarks)).toEqual(["error placeholder-mismatch locales/de.json:3:12"]);
  expect(await reviewChange({ ...SHOP, ...BROKEN }, SHOP)).toMatchObject({
    conclusion: "success",
    introduced: [],
    fixed: [{ key: "hello" }],
  });
});

test("an irrelevant change reads nothing, and a project with no catalog is neutral", async () => {
  const [base, head] = [snapshotOf(SHOP), snapshotOf({ ...SHOP, "README.md": "x" })];
  expect(await review({ base, head })).toMatchObject({ outcome: "irrelevant", conclusion: "success" });
  expect([...base.reads, ...head.reads]).toEqual([]);
  expect(await reviewChange({}, { "README.md": "x" })).toMatchObject({ outcome: "no-catalog", conclusion: "neutral" });
});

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
    "error missing-translations locales/it.json:1:1",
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

test("a break in a file that the change did not touch is caught", async () => {
  const { remarks } = await reviewChange(
    { [EN]: en, [DE]: { ...de, pay: "$t(title)" } },
    { [EN]: { hello: en.hello, pay: "Pay" }, [DE]: { hello: de.hello, pay: "$t(title)" } },
  );
  expect(brief(remarks)).toEqual(["error broken-reference locales/de.json:3:10"]);
});

test("a renamed key is said once", async () => {
  const { introduced, renames, conclusion } = await reviewChange(SHOP, {
    [EN]: { title: "Shop", hello: en.hello, buy: "Pay" },
  });
  expect([conclusion, brief(introduced)]).toEqual(["failure", ["error missing-translations locales/en.json:4:10"]]);
  expect(introduced[0].message).toBe("`pay` is now `buy`; 2 locales still have `pay` (`de` and `fr`).");
  expect(renames).toMatchObject([{ from: { key: "pay" }, to: { key: "buy" }, locales: ["de", "fr"] }]);
});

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

describe("the config", () => {
  const OFF = "rules: { placeholder-mismatch: off }\n";

  test("of the change is validated and applies after the merge", async () => {
    expect(await reviewChange(SHOP, { ...BROKEN, [CONFIG]: OFF })).toMatchObject({
      conclusion: "failure",
      changesConfig: true,
    });
    const { conclusion, remarks } = await reviewChange(SHOP, { [CONFIG]: "\nrule: {}\n" });
    expect([conclusion, brief(remarks)]).toEqual(["failure", ["error invalid-config .i18n-doctor.yml:2:1"]]);
  });

  test("of the base branch's tip judges", async () => {
    const sides = {
      base: snapshotOf(SHOP),
      head: snapshotOf({ ...SHOP, ...BROKEN }),
      baseTip: snapshotOf({ [CONFIG]: OFF }),
    };
    expect((await review(sides)).conclusion).toBe("success");
  });

  test("of the head stands in for an invalid one, and else nothing blocks", async () => {
    const base = { ...SHOP, [CONFIG]: "rule: {}\n" };
    expect((await reviewChange(base, { ...BROKEN, [CONFIG]: OFF })).conclusion).toBe("success");
    expect(await reviewChange(base, BROKEN)).toMatchObject({
      conclusion: "neutral",
      notes: expect.arrayContaining([expect.stringContaining("is invalid")]),
    });
  });

  test.each([
    ["failOn: never", BROKEN, "success"],
    ["failOn: error", { [DE]: { ...de, old: "Alt" } }, "success"],
    ["failOn: warning", { [DE]: { ...de, old: "Alt" } }, "failure"],
    ["failOn: score", BROKEN, "success"],
    ["failOn: score\nthreshold: 98", BROKEN, "failure"],
  ])("%j", async (config, changes, conclusion) => {
    expect((await reviewChange({ ...SHOP, [CONFIG]: config }, changes)).conclusion).toBe(conclusion);
  });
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

test.each([
  [{ [EN]: null }, "removes `en`, the source locale"],
  [{ [EN]: null, [DE]: null, [FR]: null }, "removes the catalog"],
])("a change that leaves nothing to compare with does not claim success", async (changes, note) => {
  const { conclusion, notes } = await reviewChange(SHOP, changes);
  expect([conclusion, notes[0]]).toEqual(["neutral", expect.stringContaining(note)]);
});

test("a renamed plural is said once too, whatever forms each locale has", async () => {
  const forms = (key, ...labels) =>
    Object.fromEntries(labels.map((label) => [`${key}_${label}`, `{{count}} ${label}`]));
  const files = { [EN]: forms("a", "one", "other"), "locales/ru.json": forms("a", "one", "few", "many") };
  const { introduced } = await reviewChange(files, { [EN]: forms("b", "one", "other") });
  expect(introduced.map(({ message }) => message)).toEqual(["`a` is now `b`; 1 locale still has `a` (`ru`)."]);
});
