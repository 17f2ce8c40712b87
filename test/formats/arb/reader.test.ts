import { expect, test } from "vitest";
import { reviewChange } from "../../support/engine.js";
import { catalogsIn, findingsIn, INVALID, MISMATCH } from "../../support/platforms.js";

const project = (source: object, translation: object, locale = "de") => ({
  "lib/l10n/app_en.arb": source,
  [`lib/l10n/app_${locale}.arb`]: translation,
});
const CATS = "{n, plural, =0{No cats} =1{One cat} other{{n} cats}}";

test.each([
  ["Hi {name}", "fr", "C'est l'{name}", []],
  [CATS, "de", "{n, plural, =1{Eine Katze} other{{n} Katzen}}", []],
  [CATS, "ru", "{n, plural, =1{{n} кот} few{{n} кота} many{{n} котов} other{{n} кота}}", []],
  ["On {day, date, ::yQQQ}", "de", "Am {day, date, ::yQQQ}", []],
  ["a < b <none>", "de", "a < b <keine>", []],
  [CATS, "ru", "{n, plural, =1{Один кот} few{{n} кота} many{{n} котов} other{{n} кота}}", MISMATCH],
  [CATS, "de", "{n, plural, one{Eine Katze} other{# Katzen}}", MISMATCH],
  ["Hi {name}", "de", "Hallo {Name}", MISMATCH],
  ["Hi {name}", "de", "Hallo {name", INVALID],
  ["Hi {name}", "de", "Hallo {name}}", INVALID],
  [CATS, "de", "{n, plural, one{Eine} andere{{n}}}", INVALID],
  [CATS, "de", "{n, plural, =1{Eine} =12{Ein Dutzend} other{{n}}}", INVALID],
  ["Hi", "de", { a: "Hallo" }, INVALID],
  [CATS, "pl", "{n, plural, =1{Kot} other{{n} kotów}}", ["warning plural-forms m"]],
])("%s in %s as %j", async (source, locale, translation, findings) => {
  expect(await findingsIn(project({ m: source }, { m: translation }, locale))).toEqual(findings);
});

test("metadata is no message, and a placeholder that it declares may be used", async () => {
  const source = {
    "@@last_modified": "2020",
    m: "Welcome",
    "@m": { description: "A {", placeholders: { sex: {}, name: {} } },
  };
  expect(
    await findingsIn(project(source, { m: "{sex, select, female{Liebe} other{Lieber}} {name}", "@old": {} })),
  ).toEqual([]);
});

test("`l10n.yaml` names the template, and how apostrophes and braces are read", async () => {
  const withSettings = (settings, en, de) => ({ "l10n.yaml": settings, ...project({ m: en }, { m: de }) });
  expect(await catalogsIn(withSettings("template-arb-file: app_de.arb", "Hi", "Hallo"))).toEqual([
    "lib/l10n/{namespace}_{locale}.arb de: en",
  ]);
  expect(await findingsIn(withSettings("use-escaping: true", "It''s '{' {a}", "Geht''s '{' {a}"))).toEqual([]);
  expect(await findingsIn(withSettings("use-escaping: true", "It''s {a}", "Geht's {a}"))).toEqual(INVALID);
  expect(await findingsIn(withSettings("relax-syntax: true", "Type { {a}", "Tippe { {a}"))).toEqual([]);
});

test("`@@locale` gives the locale of a file whose name does not, and must agree with one that does", async () => {
  const files = {
    "l10n/english.arb": { "@@locale": "en", m: "Hi" },
    "l10n/brazilian.arb": { "@@locale": "pt_BR", m: "Oi" },
  };
  expect(await catalogsIn(files)).toEqual(["l10n/{locale}.arb en: pt-BR"]);
  expect(await findingsIn(project({ m: "Hi" }, { "@@locale": "en", m: "Hallo" }))).toEqual(["error invalid-file"]);
});

test("`intl_messages.arb` is the source where there is no English file", async () => {
  expect(await findingsIn({ "l10n/intl_messages.arb": { m: "Hi {a}" }, "l10n/intl_de.arb": { m: "Hallo" } })).toEqual(
    MISMATCH,
  );
});

test("a trailing comma fails the build, and the rest is still checked", async () => {
  expect(await findingsIn(project({ m: "Hi {a}" }, '{"m": "Hallo",}'))).toEqual(["error invalid-file", ...MISMATCH]);
});

test("a change to l10n.yaml alone is reviewed", async () => {
  const files = { ...project({ m: "Hi {name}" }, { m: "Hallo '{name}'" }), "l10n.yaml": "arb-dir: lib/l10n" };
  const { introduced } = await reviewChange(files, { "l10n.yaml": "arb-dir: lib/l10n\nuse-escaping: true" });
  expect(introduced).toMatchObject([{ rule: "placeholder-mismatch", key: "m" }]);
});
