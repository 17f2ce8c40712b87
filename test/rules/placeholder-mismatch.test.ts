import { describe, expect, test } from "vitest";
import { findingsIn, PLURAL_FORMS, poEntry, poFile, scanPair, verdicts } from "../support/catalogs.js";
import { brief, scanFiles } from "../support/engine.js";

const ERROR = ["error placeholder-mismatch"];
const WARNING = ["warning placeholder-mismatch"];
const INFO = ["info placeholder-mismatch"];
const ICU_FILES = "{n, plural, one {# file} other {# files}}";
const files = { m_one: "{{count}} file in {{dir}}", m_other: "{{count}} files in {{dir}}" };
const russian = (one) => ({ m_one: one, m_few: "{{count}} {{dir}}", m_many: "{{count}} {{dir}}" });

describe("valid", () => {
  test.each([
    ["i18next", "{{a}} {{b, number(minimumFractionDigits: 2)}}", "de", "{{ b, number, uppercase }} {{- a}}"],
    ["i18next", files, "de", { m_one: "Eine Datei in {{dir}}", m_other: "{{count}} in {{dir}}" }],
    ["i18next", files, "ja", { m_one: "{{unreachable}}", m_other: "{{count}} {{dir}}" }],
    ["i18next", files, "fr", { m_zero: "Aucun {{dir}}", m_one: "Un {{dir}}", m_other: "{{count}} {{dir}}" }],
    ["i18next", { m_one: "{{shown}} post", m_other: "{{shown}} posts" }, "ja", { m_other: "{{shown}}" }],
    [
      "i18next",
      { m_one: "{{formattedCount}} x", m_other: "{{formattedCount}} xs" },
      "de",
      { m_one: "Ein", m_other: "{{count}}" },
    ],
    [
      "i18next",
      { m: "Items", m_one: "{{count}} item", m_other: "{{count}} items" },
      "de",
      { m: "Dinge", m_one: "Eins", m_other: "{{count}}" },
    ],
    ["icu", ICU_FILES, "de", "{n} {n, plural, one {Datei} other {Dateien}}"],
    ["icu", ICU_FILES, "ja", "{n, number}件"],
    ["icu", ICU_FILES, "ru", "{n, plural, =1 {Один} one {# a} few {# b} many {# c} other {# d}}"],
    ["icu", "{n} files", "de", "{n, plural, one {Eine Datei} other {# Dateien}}"],
    ["icu", "{n, plural, one {{who} types} other {Several type}}", "ja", "入力中"],
    ["icu", "{g, select, female {She met {x}} other {They met {x}}}", "tr", "{x}"],
    [
      "icu",
      "{n, plural, offset:1 =1 {{a}} one {{a} and one} other {{a} and #}}",
      "de",
      "{n, plural, offset:1 =1 {{a}} one {{a} und eins} other {{a} und #}}",
    ],
    [
      "icu",
      { a: "{n, plural, other {{counter}}}", b: "{counter} known" },
      "ja",
      { a: "{counter}", b: "{n, plural, other {{counter}}}" },
    ],
    ["vue-i18n", "one | {n} cars", "de", "ein Auto | {count} Autos"],
    ["vue-i18n", "one | {n} cars", "ru", "нет | один | {n} a | {n} b"],
    ["rails", "%{n} at 100%%{x}", "de", "%<n>d"],
    [
      "rails",
      { errors: { messages: { blank: "is blank" } } },
      "de",
      { errors: { messages: { blank: "%{attribute} fehlt" } } },
    ],
    ["rails", "%b %d, %Y", "de", "%d. %B"],
    ["symfony", "One|%count% apples", "de", "{0} Keine|{1} Einer|]1,Inf[ %count% Äpfel"],
    ["mediawiki", "$1 edited", "ru", "$1 {{GENDER:$2|a|b}} [[x|y]]"],
    ["mediawiki", "{{PLURAL:$1|A page|$1 pages}}", "ja", "{{PLURAL:$1|ページ|$1ページ}}"],
    [
      "go-i18n",
      { m: { one: "1 min", other: "{{ .Count }} min" } },
      "de",
      { m: { one: "1 Minute", other: "{{.Count}} Minuten" } },
    ],
    ["generic", "${amount} at {share}%", "tr", "{amount} $ %{share}"],
    ["generic", "%s of %d", "de", "%2$d von %1$s"],
    ["generic", "100% sure, 20%off, a%20d", "de", "100%sicher"],
    ["generic", "%.1f s, %i files, level %s, %d", "ja", "%.1f秒%i个1%sです%2d"],
    ["generic", "%.1f km", "de", "%.1fkm"],
    ["i18next", { g: "Hi {{name}}", m: "$t(g)!" }, "de", { g: "Hallo {{name}}", m: "Hallo {{name}}!" }],
    ["i18next", { m: "Item", m_other: "Items" }, "ru", { m_one: "A", m_few: "B", m_many: "C" }],
    ["i18n-js", { m: { one: "1 file", other: "{{count}} files" } }, "ja", { m: { other: "%{count}" } }],
    ["symfony", "See https://a.test/", "ru", "https://a.test/%D0%B0"],
    ["generic", "By {name}", "fr", "D'{name}"],
  ])("%s: %j in %s as %j", async (syntax, source, locale, translation) => {
    expect(await verdicts(syntax, source, locale, translation)).toEqual([]);
  });
});

describe("invalid", () => {
  test.each([
    ["i18next", "Hi {{name}}", "de", "Hallo {{Name}}", ERROR],
    ["i18next", "Hi {{name}}", "de", "Hallo {{name}", ERROR],
    ["i18next", "Hi", "de", "Hallo {{name}}", ERROR],
    ["i18next", "Saved to {file}", "de", "Gespeichert", WARNING],
    ["i18next", files, "de", { m_one: "Eine Datei", m_other: "{{count}} in {{dir}}" }, ERROR],
    ["i18next", files, "ru", russian("Один {{dir}}"), ERROR],
    ["i18next", files, "fr", { m_one: "Un {{dir}}", m_other: "{{count}} {{dir}}" }, WARNING],
    [
      "i18next",
      { m: "{{count}} x", m_plural: "{{count}} xs" },
      "ru",
      { m_0: "Один", m_1: "{{count}}", m_2: "{{count}}" },
      ERROR,
    ],
    ["icu", "By {name}", "fr", "D'{name}", ERROR],
    ["icu", ICU_FILES, "de", "{anzahl, plural, one {# Datei} other {# Dateien}}", ERROR],
    ["icu", ICU_FILES, "de", "{n, plural, one {Eine} other {Viele}}", ERROR],
    ["icu", ICU_FILES, "ja", "ファイル", ERROR],
    ["icu", "{d, date}", "de", "{d, number}", ERROR],
    ["icu", "{g, select, female {She} other {They}}", "de", "{g, select, weiblich {Sie} other {Die}}", ERROR],
    ["icu", "{n, plural, =0 {None} other {# in {dir}}}", "ja", "{n}", ERROR],
    ["icu", "{name}", "de", "{name, date}", ERROR],
    ["icu", "{share, number, percent}", "de", "{share}", WARNING],
    ["vue-i18n", { a: "{v} item | {v} items", b: "in {n}d" }, "de", { a: "{v} | {v}", b: "in {v} T" }, INFO],
    ["i18next", files, "de", { m_one: "{count} Datei in {{dir}}", m_other: "{{count}} in {{dir}}" }, ERROR],
    ["vue-i18n", "Hi {name}", "de", "Hallo {0}", ERROR],
    ["vue-i18n", "one | {n} cars", "de", "eins | viele", ERROR],
    [
      "vue-i18n",
      { a: "{v} item | {v} items", b: "{n} day | {n} days" },
      "de",
      { a: "{v} | {v}", b: "{v} Tag | {v} Tage" },
      INFO,
    ],
    ["vue-i18n-8", "Hi {name} @ home", "de", "Hallo @ daheim", ERROR],
    [
      "rails",
      { m: { one: "%{people} person", other: "%{people} people" } },
      "de",
      { m: { one: "Eine", other: "%{people}" } },
      INFO,
    ],
    ["rails", "Hi %{name}", "de", "Hallo {name}", ERROR],
    ["symfony", "At most {{ limit }}", "de", "Höchstens {{limit}}", ERROR],
    ["mediawiki", "$1 edited $2", "de", "$1 bearbeitete", ERROR],
    ["go-i18n", "{{ .Name }}", "de", "{{ .Nom }}", ERROR],
    ["generic", "%s of %d", "de", "%d von %s", ERROR],
    ["generic", "Hi {{name}}", "de", "Hallo {name}", ERROR],
    ...["{name}", "{0}", "${value}", "%{name}", "%s", "%1$d", "%5.2f", "%-10s", "%(name)s", "%name%"].map((it) => [
      "generic",
      `A ${it}`,
      "de",
      "B",
      ERROR,
    ]),
  ])("%s: %j in %s as %j", async (syntax, source, locale, translation, expected) => {
    expect(await verdicts(syntax, source, locale, translation)).toEqual(expected);
  });
});

test("names the key, the fault and both texts, at the value", async () => {
  const { diagnostics } = await scanPair("i18next", { a: "A", cart: { hello: "Hello, {{name}}!" } }, "de", {
    a: "A",
    cart: { hello: "Hallo!" },
  });
  expect(diagnostics).toMatchObject([
    {
      filePath: "locales/de.json",
      line: 4,
      column: 14,
      locale: "de",
      key: "cart.hello",
      message: "`cart.hello` drops `{{name}}`: source `Hello, {{name}}!`, German `Hallo!`",
    },
  ]);
});

test("says which numbers a singular serves, and shows the part of a long text that matters", async () => {
  const [singular] = (await scanPair("i18next", files, "ru", russian("Один {{dir}}"))).diagnostics;
  expect(singular.message).toContain("the singular is shown for 1, 21, 31");
  const [long] = (await scanPair("i18next", { m: `${"word ".repeat(80)}{{end}}` }, "de", { m: "Wort" })).diagnostics;
  expect(long.message).toMatch(/source `….*word \{\{end\}\}`/);
});

test.each([
  ["c-format", ["%d file in %s", "%d files in %s"], ["Eine Datei in %2$s, %1$d", "%d in %s"], "de", []],
  [
    "c-format",
    ["%d file in %s", "%d files in %s"],
    ["Eine Datei in %s", "%d in %s"],
    "de",
    ["error placeholder-mismatch locale/de.po:9:11"],
  ],
  ["c-format", ["One file", "%d files"], ["Один", "%d", "%d"], "ru", ["error placeholder-mismatch locale/ru.po:9:11"]],
  [
    "python-format",
    ["%d file", "%d files"],
    ["Eine Datei", "%d"],
    "de",
    ["error placeholder-mismatch locale/de.po:9:11"],
  ],
  ["php-format", ["%s comment", "%s comments"], ["Ein Kommentar", "%s Kommentare"], "de", []],
  [
    "python-brace-format",
    "{} of {total:>3}",
    "{0} von {gesamt}",
    "de",
    ["error placeholder-mismatch locale/de.po:8:8"],
  ],
  ["no-c-format", "50%s", "Halb", "de", []],
])("gettext %s: %j as %j", async (flag, ids, strings, locale, expected) => {
  const { diagnostics } = await scanFiles({
    [`locale/${locale}.po`]: poFile(poEntry(ids, strings, flag), PLURAL_FORMS[locale]),
  });
  expect(brief(diagnostics)).toEqual(expected);
});

test("a Chrome placeholder is the substitution that it expands to, whatever its name", async () => {
  const message = (text, name) => ({ m: { message: text, placeholders: { [name]: { content: "$1" } } } });
  const { diagnostics } = await scanFiles({
    "_locales/en/messages.json": message("Saved $TITLE$", "title"),
    "_locales/de/messages.json": message("$Titel$ gespeichert", "titel"),
    "_locales/fr/messages.json": message("Enregistré", "title"),
  });
  expect(brief(diagnostics)).toEqual(["error placeholder-mismatch _locales/fr/messages.json:3:16"]);
});

test("a form for zero may be worded without the source's variables, unless the source's own has them", async () => {
  const forms = { one: "%{names} has a party", other: "%{names} have a party" };
  const german = { m: { zero: "Niemand feiert", one: "%{names} feiert", other: "%{names} feiern" } };
  expect(await verdicts("rails", { m: forms }, "de", german)).toEqual([]);
  const withZero = { m: { zero: "None of %{names} has a party", ...forms } };
  expect(await verdicts("rails", withZero, "de", german)).toHaveLength(1);
});

test("a text that xgettext took for a format by chance is not compared as one", async () => {
  const entry = poEntry("Get 50% off", "Erhalte 50% geschenkt", "c-format");
  expect(await findingsIn({ "po/de.po": poFile(entry) })).toEqual([]);
  const refused = poEntry("Get 50% off", "Spare 50%", "c-format");
  expect(await findingsIn({ "po/de.po": poFile(refused) })).toEqual(["warning invalid-message po/de.po:8"]);
});

test.each([
  ["icu", "{v, number, ::currency/EUR}", "{v, number}"],
  ["icu", "{v, date, long}", "{v}"],
  ["i18next", "{{v, currency(EUR)}}", "{{v}}"],
  ["i18next", "{{v, datetime}}", "{{v, Datum}}"],
  ["java", "{0,number,currency}", "{0}"],
  ["java", "{0,date,long}", "{0}"],
])("in %s, %s loses its format as %s", async (syntax, source, german) => {
  const { diagnostics } = await scanFiles({
    ".i18n-doctor.yml": { catalogs: [{ pattern: "locales/{locale}.json", syntax }] },
    "locales/en.json": { a: source },
    "locales/de.json": { a: german },
  });
  expect(diagnostics).toMatchObject([{ rule: "placeholder-mismatch", severity: "warning" }]);
});
