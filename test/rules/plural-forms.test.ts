import { expect, test } from "vitest";
import { PLURAL_FORMS, poEntry, poFile, scanPair, verdicts } from "../support/catalogs.js";
import { brief, scanFiles } from "../support/engine.js";

const suffixed = (...labels) => Object.fromEntries(labels.map((label) => [label ? `m_${label}` : "m", "{{count}}"]));
const icu = (...labels) => `{n, plural, ${labels.map((label) => `${label} {#}`).join(" ")}}`;
const BUNS = "{n, plural, one {# bun} other {# buns}}";
const rails = (...labels) => ({ m: Object.fromEntries(labels.map((label) => [label, "%{count}"])) });

test.each([
  ["i18next", suffixed("one", "other"), "ru", suffixed("one", "few", "many")],
  ["i18next", suffixed("one", "other"), "cs", suffixed("one", "few", "other")],
  ["i18next", suffixed("one", "other"), "fr", suffixed("one", "other")],
  ["i18next", suffixed("one", "other"), "zh", suffixed("")],
  ["i18next", suffixed("one", "other"), "en-GB", suffixed("other")],
  ["i18next", suffixed("one", "other"), "cn", suffixed("other")],
  ["i18next", suffixed(""), "pl", suffixed("one", "few", "many")],
  ["i18next", suffixed("", "plural"), "ru", suffixed("0", "1", "2")],
  ["i18next", suffixed("", "plural"), "ja", suffixed("0")],
  [
    "i18next",
    { step_one: "A", step_two: "B", step_other: "C" },
    "ru",
    { step_one: "A", step_two: "B", step_other: "C" },
  ],
  [
    "i18next",
    { line_1: "A", line_2: "B", arrow_one: "C", arrow_many: "D" },
    "ar",
    { line_1: "A", line_2: "B", arrow_one: "C", arrow_many: "D" },
  ],
  ["icu", icu("one", "other"), "de", icu("=1", "other")],
  ["rails", { m: { spam: "Spam", other: "Other" } }, "ru", { m: { spam: "Спам", other: "Другое" } }],
  ["rails", rails("one", "other"), "ja", { m: "%{count}" }],
])("valid in %s: %j in %s as %j", async (syntax, source, locale, translation) => {
  expect(await verdicts(syntax, source, locale, translation)).toEqual([]);
});

test.each([
  ["i18next", suffixed("one", "other"), "cs", suffixed("one", "other"), "warning", "`_few` (for 2, 3, 4) in Czech"],
  ["i18next", suffixed("one", "other"), "de", suffixed("other"), "warning", "`_one` (for 1)"],
  ["i18next", suffixed("", "plural"), "de", suffixed("plural"), "warning", "the singular"],
  ["i18next", suffixed("", "plural"), "de", suffixed(""), "warning", "`_plural`"],
  ["vue-i18n", { m: "Home - Shop" }, "de", { m: "Start | Laden" }, "warning", "only a part"],
  ["i18next", suffixed("", "plural"), "ru", suffixed("0", "1"), "warning", "`_2`"],
  [
    "i18next",
    suffixed("ordinal_one", "ordinal_two", "ordinal_few", "ordinal_other"),
    "fr",
    suffixed("ordinal_other"),
    "warning",
    "`_one`",
  ],
  ["icu", { m: icu("one", "other") }, "pl", { m: icu("one", "other") }, "warning", "`few` (for 2, 3, 4, …) and `many`"],
  ["icu", { m: icu("one", "other") }, "es", { m: icu("uno", "other") }, "warning", "`one`"],
  ["icu", { m: icu("one", "other") }, "ru", { m: icu("one", "few", "other") }, "info", "`many`"],
  ["icu", { m: icu("one", "other") }, "fr", { m: icu("=1", "other") }, "info", "`one` (for 0)"],
  ["icu", { m: BUNS }, "pl", { m: BUNS }, "info", "`few`"],
  ["icu", { m: BUNS }, "pl", { m: "{n, plural, one {# bułka} other {# bułek}}" }, "warning", "`few`"],
  ["icu", { m: icu("one", "other") }, "tr", { m: icu("other") }, "info", "`one`"],
  ["rails", rails("one", "other"), "ar", rails("one", "other"), "warning", "`two`"],
  ["symfony", { m: "%count% a|%count% b" }, "pl", { m: "%count% a|%count% b" }, "warning", "form 3"],
])("invalid in %s: %j in %s as %j", async (syntax, source, locale, translation, severity, lacking) => {
  const { diagnostics } = await scanPair(syntax, source, locale, translation);
  expect(diagnostics).toMatchObject([
    { rule: "plural-forms", severity, locale, message: expect.stringContaining(lacking) },
  ]);
});

test.each([
  [PLURAL_FORMS.ru, ["%d", "%d"], "header declares 3"],
  [PLURAL_FORMS.ru, ["%d", "%d", "%d", "%d"], "header declares 3"],
  [PLURAL_FORMS.de, ["%d", "%d"], "the language needs 3"],
  ["", ["%d", "%d"], "no valid `Plural-Forms`"],
])("a Russian PO file with the header %j and the forms %j", async (header, strings, message) => {
  const { diagnostics } = await scanFiles({ "locale/ru.po": poFile(poEntry(["%d a", "%d b"], strings), header) });
  expect(brief(diagnostics)).toEqual(["warning plural-forms locale/ru.po:8:11"]);
  expect(diagnostics[0].message).toContain(message);
});

test("a plural is one key, in the source too", async () => {
  const { catalogs, diagnostics } = await scanPair("i18next", { ...suffixed("one", "other"), b: "B" }, "de", {
    b: "B",
  });
  expect([catalogs[0].keys, catalogs[0].locales[0].coverage, diagnostics.map(({ key }) => key)]).toEqual([
    2,
    50,
    ["m"],
  ]);
  expect(brief((await scanFiles({ "locales/en.json": suffixed("one") })).diagnostics)).toEqual([
    "warning plural-forms locales/en.json:2:12",
  ]);
});
