import { expect, test } from "vitest";
import { scan } from "../../../src/scan/scan.js";
import { reviewChange, scanFiles } from "../../support/engine.js";
import { lineOf, localized, stringCatalog, unit, variedBy } from "../../support/format-samples.js";
import { catalogsIn, findingsIn, MISMATCH } from "../../support/platforms.js";
import { snapshotOf } from "../../support/snapshots.js";

const PATH = "App/Localizable.xcstrings";
const project = (strings: object, source?: string) => ({ [PATH]: stringCatalog(strings, source) });
const plural = (forms: object) => variedBy("plural", forms);
const substituted = (text: string, argNum: number, forms: object) => ({
  ...unit(text),
  substitutions: { n: { argNum, formatSpecifier: "lld", ...plural(forms) } },
});
const FILES = plural({ one: "%lld file", other: "%lld files" });
const OWNED = substituted("%1$@ has %#@n@", 2, { one: "%arg file", other: "%arg files" });

test("one file, read once, gives every locale and names its source", async () => {
  const snapshot = snapshotOf(project({ Laden: localized({ en: "Shop", "pt-BR": "Loja" }) }, "de"));
  expect((await scan(snapshot)).catalogs).toMatchObject([
    { pattern: PATH, sourceLocale: "de", files: [PATH], locales: [{ locale: "en" }, { locale: "pt-BR" }] },
  ]);
  expect(snapshot.reads).toEqual([PATH]);
});

test("states decide what needs a translation, and an unreviewed one is still checked", async () => {
  const strings = {
    Missing: {},
    Stale: { extractionState: "stale" },
    "Stale %@": localized({ de: "Alt" }, { extractionState: "stale" }),
    Brand: { shouldTranslate: false },
    "%lld • %@": {},
    "": {},
    "Review %@": localized({ de: unit("Prüfen", "needs_review") }),
    own: localized({ en: unit("Own", "new"), de: "Eigen" }),
    "greeting.title": localized({ de: "Hallo %@" }),
  };
  expect(await findingsIn(project(strings))).toEqual([
    "error placeholder-mismatch Review %@",
    "warning missing-translations Missing",
    "warning untranslated Review %@",
  ]);
});

test.each([
  ["a plural that words its singular", FILES, "de", plural({ zero: "Keine", one: "Eine", other: "%lld Dateien" }), []],
  ["a text for a plural", FILES, "ja", "%lld 件", []],
  ["a plural for a text", "%@ has %lld", "de", plural({ one: "%@ hat eine", other: "%@ hat %lld" }), []],
  ["a substitution for a plural", FILES, "de", substituted("%#@n@", 1, { one: "Eine", other: "%arg Dateien" }), []],
  ["a plural for a substitution", OWNED, "de", plural({ one: "%@ hat eine", other: "%@ hat %lld" }), []],
  ["a number that the source does not show", plural({ one: "File", other: "Files" }), "de", FILES, []],
  ["devices for a text", "Tap %@", "de", variedBy("device", { mac: "Klicke %@", other: "Tippe %@" }), []],
  ["a text for devices", variedBy("device", { mac: "Click", other: "Tap %@" }), "de", "Wähle", []],
  ["plurals by device", FILES, "de", variedBy("device", { mac: FILES, other: FILES }), []],
  ["a text that drops the number", FILES, "ja", "件", MISMATCH],
  ["too few forms", FILES, "ru", FILES, ["warning plural-forms m"]],
  [
    "an unreviewed form",
    FILES,
    "de",
    plural({ one: unit("Eine", "needs_review"), other: "%lld" }),
    ["warning untranslated m"],
  ],
])("%s", async (_, en, locale, translation, findings) => {
  expect(await findingsIn(project({ m: localized({ en, [locale]: translation }) }))).toEqual(findings);
});

test.each([
  ["a form", FILES, plural({ one: "Eine", other: "Falsch" })],
  ["a device", "Tap %@", variedBy("device", { mac: "Falsch", other: "Tippe %@" })],
  ["a substitution", OWNED, substituted("%1$@ hat %#@n@", 2, { one: "eine", other: "Falsch" })],
  ["the text around a substitution", OWNED, substituted("Falsch %#@n@", 2, { one: "eine", other: "%arg" })],
])("a fault in %s is on its own line", async (_, en, de) => {
  const files = project({ m: localized({ en, de }) });
  expect((await scanFiles(files)).diagnostics).toMatchObject([
    { rule: "placeholder-mismatch", line: lineOf(files[PATH], "Falsch") },
  ]);
});

test("a review blames a new key once, and not the debt in the same file", async () => {
  const strings = { "Hi %@": localized({ de: "Hallo", fr: "Salut %@" }) };
  const head = project({ Added: {}, ...strings });
  const { remarks } = await reviewChange(project(strings), head);
  expect(remarks).toMatchObject([{ rule: "missing-translations", count: 2, line: lineOf(head[PATH], "Added") }]);
});

test("a file that is no String Catalog is one finding", async () => {
  expect(await findingsIn({ [PATH]: '{"strings": {}}' })).toEqual(["error invalid-file"]);
});

test("its pattern in the config needs no locale, and ignored locales apply", async () => {
  const config = 'catalogs:\n  - pattern: "**/{namespace}.xcstrings"\nignore: { locales: [fr] }\nsourceLocale: de';
  const files = project({ Shop: localized({ de: "Laden", fr: "Boutique" }) });
  expect(await catalogsIn({ ...files, ".i18n-doctor.yml": config })).toEqual([`${PATH} en: de`]);
});
