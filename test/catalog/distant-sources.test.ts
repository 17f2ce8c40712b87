import { expect, test } from "vitest";
import { brief, reviewChange, scanFiles } from "../support/engine.js";

const SOURCE = "ui/src/i18n/en.json";
const translations = {
  "resources/i18n/de.json": { hello: "Hallo {name}", bye: "Tschüss" },
  "resources/i18n/fr.json": { hello: "Salut", bye: "Au revoir" },
};
const project = { ...translations, [SOURCE]: { hello: "Hello {name}", bye: "Bye" } };

test("a source in another folder joins the translations that have its keys", async () => {
  const { catalogs, diagnostics } = await scanFiles(project);
  expect(catalogs.map(({ pattern, sourceLocale }) => [pattern, sourceLocale])).toEqual([
    ["resources/i18n/{locale}.json", "en"],
  ]);
  expect(diagnostics.map(({ rule, locale }) => `${rule} ${locale}`)).toEqual(["placeholder-mismatch fr"]);
});

test("a source with other keys stays a catalog of its own", async () => {
  const { catalogs } = await scanFiles({ ...translations, [SOURCE]: { title: "Admin", save: "Save" } });
  expect(catalogs.map(({ sourceLocale }) => sourceLocale)).toEqual(["de", "en"]);
});

test("breaking the source is one finding, and does not part the two", async () => {
  const { introduced } = await reviewChange(project, { [SOURCE]: '{ "hello": ' });
  expect(brief(introduced)).toEqual([expect.stringContaining("invalid-file")]);
});

test("a source in another format joins the translations beside it", async () => {
  const source = '// For translators\n{ hello: "Hello {name}", bye: "Bye" }';
  const { catalogs, diagnostics } = await scanFiles({ ...translations, "resources/i18n/en.json5": source });
  expect(catalogs.map(({ sourceLocale }) => sourceLocale)).toEqual(["en"]);
  expect(diagnostics.map(({ rule, locale }) => `${rule} ${locale}`)).toEqual(["placeholder-mismatch fr"]);
});

const TABLES = {
  "App/Translations/ar.lproj/Main.strings": '"hello" = "أهلا %@";\n"bye" = "وداعا";\n',
  "App/Translations/de.lproj/Main.strings": '"hello" = "Hallo";\n"bye" = "Tschüss";\n',
};

test.each(["Base", "en"])("%s.lproj is the source of the tables in another folder that have its keys", async (name) => {
  const { catalogs, diagnostics } = await scanFiles({
    ...TABLES,
    [`App/Addon/${name}.lproj/Main.strings`]: '"title" = "Add-on";\n',
    [`App/Resources/${name}.lproj/Main.strings`]: '"hello" = "Hello %@";\n"bye" = "Bye";\n',
  });
  expect(catalogs).toMatchObject([
    { pattern: "App/Translations/{locale}.lproj/{namespace}.strings", sourceLocale: "en" },
  ]);
  expect(diagnostics.map(({ rule, locale }) => `${rule} ${locale}`)).toEqual(["placeholder-mismatch de"]);
});

test("a storyboard in another folder makes English the source", async () => {
  const { catalogs } = await scanFiles({ ...TABLES, "App/Views/Base.lproj/Main.storyboard": "<document/>" });
  expect(catalogs).toMatchObject([{ sourceLocale: "en" }]);
});
