import { expect, test } from "vitest";
import { findUnreadSets } from "../../src/catalog/unread-sets.js";
import { scan } from "../../src/scan/scan.js";
import { reviewChange } from "../support/engine.js";
import { snapshotOf } from "../support/snapshots.js";

function patternsFor(template: string, codes: string) {
  const files = codes.split(" ").map((code) => ({ path: template.replace("*", code), id: code, size: 1 }));
  return findUnreadSets(files).map(({ pattern }) => pattern);
}

test.each([
  ["game/lang/*.phrases", "en_GB nb_NO", "game/lang/{locale}.phrases"],
  ["res/ui_*.tbl", "en de ja", "res/{namespace}_{locale}.tbl"],
  ["i18n/*/menu.lua", "en cs", "i18n/{locale}/{namespace}.lua"],
  ["languages/*.txt", "english German", "languages/{locale}.txt"],
  ["words/*.py", "en de pt_BR", "words/{locale}.py"],
  ["config/locales/*.yml", "i18n", "config/locales/i18n.yml"],
  ["assets/*.csv", "translations", "assets/translations.csv"],
  ["Viewer/*.config", "Translations", "Viewer/Translations.config"],
])("%s is named", (template, codes, pattern) => {
  expect(patternsFor(template, codes)).toEqual([pattern]);
});

test.each([
  ["i18n/flags/*.svg", "en de fr"],
  ["dictionaries/*/LICENSE", "en_GB de_DE"],
  ["lib/l10n/generated/intl_*.dart", "en de fr"],
  ["lib/l10n/app_localizations_*.dart", "en de fr"],
  ["README.*.md", "en de fr"],
  ["docs/*/menu.cfg", "en de fr"],
  ["locale/*/LC_MESSAGES/app.mo", "en de fr"],
  ["fastlane/metadata/android/*/title.txt", "en-US de-DE fr-FR"],
  ["vendor/picker/lang/*.phrases", "en de fr"],
  ["assets/rules/*.srs", "de es fr ru"],
  ["assets/geoip/*.list", "de es fr ru"],
  ["maps/*.geojson", "de es fr ru"],
  ["src/*/main.zig", "io os it ts"],
])("%s is not", (template, codes) => {
  expect(patternsFor(template, codes)).toEqual([]);
});

const PROJECT = { "locales/en.json": { a: "Oar" }, "lang/en.phrases": "a", "lang/de.phrases": "b" };

test("a review that changes only such a file says that it was not read", async () => {
  const { outcome, notes } = await reviewChange(PROJECT, { "lang/de.phrases": "c" });
  expect([outcome, ...notes]).toEqual(["irrelevant", expect.stringContaining("`lang/{locale}.phrases` (2 files)")]);
  expect((await reviewChange(PROJECT, { "notes.txt": "c" })).notes).toEqual([]);
});

test("symbolic links are named, those among translations first", async () => {
  const links = async () => ["a.md", "locales/pt.json", "node_modules/.bin/x"];
  expect((await scan({ ...snapshotOf(PROJECT), links })).notes).toContain(
    "Symbolic links are not followed: `locales/pt.json` and `a.md`.",
  );
});
