import { expect, test } from "vitest";
import { scanFiles } from "../../support/engine.js";
import { qtFile, qtMessage } from "../../support/format-samples.js";

const MISMATCH = ["error placeholder-mismatch"];

test.each([
  ["%1 of %2", "de", "%L2, davon %1", []],
  ["Open %1", "de", "%2 öffnen", []],
  ["Zoom to 100%", "tr", "%100 yakınlaştır", []],
  ["Ink at 5-15%", "tr", "%5-15 mürekkep", []],
  ["Fill %1 from 40 percent", "tr", "%1 için %40 ile %100 arası", []],
  ["Fill %1 at 40%", "tr", "%40 ile %50 arası", MISMATCH],
  ["Open %1", "de", "%1 mit %22 öffnen", MISMATCH],
  ["Cannot open %s", "de", "Kann %1 nicht öffnen", ["warning placeholder-mismatch"]],
  ["Cannot open %1", "de", "Kann %s nicht öffnen", MISMATCH],
  ["Cannot open it", "de", "Kann %1 nicht öffnen", MISMATCH],
  ["See https://a.example/b%20c", "de", "Siehe https://a.example/%E6%8F", []],
  ["Tilt by 45%1", "de", "Um 45° neigen", []],
  ["Tilt %1 by 45%2", "de", "%1 um 45 Grad neigen", []],
  ["Tilt by 45%1", "de", "Um 45% neigen", MISMATCH],
  ["Tilt by 45%1", "de", "Neigen", MISMATCH],
  ["By 45%1 for %2", "de", "Um 45° für %2", MISMATCH],
  ["Size %1%2", "de", "Größe %1 kB", MISMATCH],
  ["%1 of %2", "de", "von %2", MISMATCH],
  ["Open %1", "de", "%1 mit %2 öffnen", MISMATCH],
  ["Open %1", "de", "% 1 öffnen", MISMATCH],
  ["%n cat(s)", "de", ["Eine Katze", "%Ln Katzen"], []],
  ["Cat(s)", "de", ["Katze", "%n Katzen"], []],
  ["%n cat(s)", "hu", ["%n macska"], []],
  ["%n cat(s)", "de", ["Eine Katze", "Katzen"], MISMATCH],
  ["%n cat(s)", "ru", ["Один кот", "%n кота", "%n котов"], MISMATCH],
  ["%n cat(s)", "ru", ["%n кот", "%n кота"], ["warning plural-forms"]],
  ["%n cat(s)", "de", ["Eine Katze", ""], ["warning untranslated"]],
])("%s in %s as %s", async (source, locale, translation, expected) => {
  const { diagnostics } = await scanFiles({ [`i18n/app_${locale}.ts`]: qtFile(qtMessage(source, translation)) });
  expect(diagnostics.map(({ severity, rule }) => `${severity} ${rule}`)).toEqual(expected);
});

test("a template in a folder named `src` is no Sardinian translation", async () => {
  const { catalogs, diagnostics } = await scanFiles({
    "translations/app_de.ts": qtFile(qtMessage("Open", "Öffnen")),
    "translations/src/app.ts": qtFile(qtMessage("Open", "")),
  });
  expect(catalogs).toMatchObject([{ locales: [{ locale: "de" }] }]);
  expect(diagnostics).toEqual([]);
});

test.each([
  [["Feed the cat", "Feed the cats"], "warning"],
  [["Feed %n cat", "Feed the cats"], "error"],
])("English forms %j", async (forms, severity) => {
  const { diagnostics } = await scanFiles({
    "i18n/app_de.ts": qtFile(qtMessage("Feed %n cat(s)", ["Katze füttern", "Katzen füttern"])),
    "i18n/app_en.ts": qtFile(qtMessage("Feed %n cat(s)", forms) + qtMessage("Open", "")),
  });
  const found = diagnostics.filter(({ rule }) => rule === "placeholder-mismatch");
  expect(found.map((it) => `${it.severity} ${it.locale}`).sort()).toEqual(["error de", `${severity} en`]);
});

test("a file with `template` in the place of a locale is the source", async () => {
  const { catalogs, notes } = await scanFiles({
    "translations/app_de.ts": qtFile(qtMessage("Open", "Öffnen")),
    "translations/app_template.ts": qtFile(qtMessage("Open", "") + qtMessage("Close", "")),
  });
  expect(catalogs).toMatchObject([{ keys: 2 }]);
  expect(notes.join()).not.toContain("was not parsed");
});

test("a copy of Qt's own translations is named, and not checked", async () => {
  const broken = qtFile(qtMessage("Open %1", "Öffnen"));
  const { diagnostics, notes } = await scanFiles({
    "translations/app_de.ts": broken,
    "translations/qtbase_de.ts": broken,
    "translations/qtbase_pt_BR.ts": broken,
  });
  expect(diagnostics.map(({ filePath }) => filePath)).toEqual(["translations/app_de.ts"]);
  expect(notes.filter((note) => note.includes("qtbase"))).toEqual([
    expect.stringMatching(/copied into the project.*`translations\/qtbase_\{locale\}\.ts`/),
  ]);
});
