import { expect, test } from "vitest";
import { findingsIn, verdictsIn } from "../../support/catalogs.js";
import { reviewChange, scanFiles } from "../../support/engine.js";

const settings = (more = {}) => ({
  "project.inlang/settings.json": {
    baseLocale: "en",
    locales: ["en", "de", "pl", "ja"],
    "plugin.inlang.messageFormat": { pathPattern: "./i18n/{locale}.json" },
    ...more,
  },
});
const PLURAL = ["input count", "local n = count: plural"];
const variants = (match, declarations = PLURAL) => ({ m: [{ declarations, match }] });
const HIVES = variants({ "n=one": "{count} hive", "n=other": "{count} hives" });
const MISMATCH = ["error placeholder-mismatch"];

test.each([
  ["ja", { m: "{count}個" }, []],
  ["ja", { m: "個" }, MISMATCH],
  ["de", variants({ "n=one": "ein Stock", "n=*": "{count} Stöcke" }), []],
  ["de", variants({ "n=one": "ein Stock", "n=other": "{count} Stöcke" }, []), []],
  ["de", variants({ "count=1": "ein Stock", "count=*": "{count} Stöcke" }, []), []],
  ["de", variants({ "count=0, n=*": "keiner", "count=*, n=one": "einer", "count=*, n=*": "{count}" }), []],
  ["de", variants({ "n=one": "ein Stock", "n=other": "Stöcke" }), MISMATCH],
  ["de", variants({ "count=one": "ein Stock", "count=other": "{count} Stöcke" }), ["error plural-forms"]],
  ["pl", variants({ "n=one": "ul", "n=few": "{count} ule", "n=many": "{count} uli" }), []],
  ["pl", variants({ "n=one": "ul", "n=other": "{count} uli" }), ["error plural-forms"]],
  ["pl", variants({ "n=one": "ul", "n=*": "{count} uli" }), ["warning plural-forms"]],
])("variants in %s: %j", async (locale, translation, expected) => {
  expect(await verdictsIn(settings(), HIVES, locale, translation)).toEqual(expected);
});

test("a select and a plural combine, and a finding is on its variant's line", async () => {
  const message = (few) => variants({ "g=f, n=one": "{who}", "g=f, n=*": few, "g=*, n=*": "{who} {count}" });
  const project = (few) => ({ ...settings(), "i18n/en.json": message("{who} {count}"), "i18n/ja.json": message(few) });
  expect(await findingsIn(project("{count}"))).toContain("error placeholder-mismatch i18n/ja.json:10");
  expect(await findingsIn(project("{#}"))).toEqual(["error invalid-message i18n/ja.json:10"]);
});

test.each([
  ["Hi {name}", "Hallo { name }", MISMATCH],
  ["Hi {name}", "Hallo \\{name\\}", MISMATCH],
  ["Hi {name}", "l'{name} {", []],
  ["Hi {name}", "Hallo {{name}}", ["error invalid-message"]],
  ["{#b}Hi{/b}{#icon/}", "{#icon /}{#b}Hallo{/b}", []],
  ["Hi", "{#b}Hallo{/b}", []],
  ["{#b}Hi{/b}", "{#fett}Hallo{/fett}", ["error markup-mismatch"]],
  ["{#a to=$url rel=|a}b|}Hi{/a}", "{#a to=$adresse}Hallo{/a}", MISMATCH],
  ["{#a}Hi{/a}", "{#a to}Hallo{/a}", ["error invalid-message"]],
])("%s as %s", async (source, translation, expected) => {
  expect(await verdictsIn(settings(), source, "de", translation)).toEqual(expected);
});

test("the settings name the catalog, its source and its locales", async () => {
  const { catalogs, notes } = await scanFiles({
    "web/app.inlang/settings.json": {
      sourceLanguageTag: "de",
      languageTags: ["de", "en"],
      "plugin.inlang.messageFormat": { pathPattern: ["../copy/text-{languageTag}.json"] },
    },
    ...Object.fromEntries(["de", "en", "fr"].map((locale) => [`copy/text-${locale}.json`, { m: "Text" }])),
  });
  expect(catalogs).toMatchObject([
    { pattern: "copy/text-{locale}.json", syntax: "paraglide", sourceLocale: "de", locales: [{ locale: "en" }] },
  ]);
  expect(notes.join()).toContain("`copy/text-fr.json`");
});

test("a change to the settings alone is reviewed", async () => {
  const files = { ...settings({ locales: ["en", "de"] }), "i18n/en.json": { m: "{a}" }, "i18n/de.json": { m: "{a}" } };
  const { introduced } = await reviewChange({ ...files, "i18n/pl.json": { m: "{b}" } }, settings());
  expect(introduced.map(({ rule }) => rule)).toEqual(["placeholder-mismatch"]);
});

test("variants with many selectors are refused, not multiplied out", async () => {
  const match = Object.fromEntries([...Array(60).keys()].map((n) => [`s${n % 30}=v${n}`, "y"]));
  expect(await verdictsIn(settings(), { m: "x" }, "de", variants(match))).toEqual(["error invalid-message"]);
});
