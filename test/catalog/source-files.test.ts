import { expect, test } from "vitest";
import { poEntry, poFile } from "../support/catalogs.js";
import { scanFiles } from "../support/engine.js";

const po = (entries) =>
  poFile(
    Object.entries(entries)
      .map(([id, text]) => poEntry(id, text))
      .join("\n"),
  );

async function missingIn(files) {
  const { diagnostics } = await scanFiles(files);
  return diagnostics.filter(({ rule }) => rule === "missing-translations").map(({ locale, key }) => `${locale} ${key}`);
}

test("a msgid that one file has left over is not missing in those that list all the others", async () => {
  const files = {
    "po/de.po": po({ "Open it": "Öffnen", "Close it": "" }),
    "po/fr.po": po({ "Open it": "", "Close it": "Fermer" }),
    "po/nl.po": po({ "Open it": "Openen", "Old text": "" }),
  };
  expect(await missingIn(files)).toEqual(["nl Close it"]);
});

test("where files hold only what is translated, a msgid of any one is missing in the others", async () => {
  const files = {
    "po/de.po": po({ "Open it": "Öffnen" }),
    "po/fr.po": po({ "Open it": "Ouvrir" }),
    "po/nl.po": po({ "Open it": "Openen", "Close it": "Sluiten" }),
  };
  expect(await missingIn(files)).toEqual(["de Close it", "fr Close it"]);
});

test("a key that a storyboard may have is not extra, though its English table lacks it", async () => {
  const { diagnostics } = await scanFiles({
    "App/Base.lproj/Main.storyboard": "<document/>",
    "App/en.lproj/Main.strings": '"a1.title" = "Open";\n"b2.title" = "Quit";',
    "App/de.lproj/Main.strings": '"a1.title" = "Öffnen";\n"c3.title" = "Hilfe";',
    "App/en.lproj/Localizable.strings": '"save" = "Save";',
    "App/de.lproj/Localizable.strings": '"save" = "Sichern";\n"old" = "Alt";',
  });
  expect(diagnostics.map(({ rule, key }) => `${rule} ${key}`).sort()).toEqual([
    "extra-keys old",
    "missing-translations b2.title",
  ]);
});

test("a Qt file is found under a code that only has a locale's shape", async () => {
  const qt = (text) =>
    `<TS><context><name>W</name><message><source>Open %1</source><translation>${text}</translation></message></context></TS>`;
  const { diagnostics } = await scanFiles({
    "ui/app_de_DE.ts": qt("%1 öffnen"),
    "ui/app_fr_FR.ts": qt("Ouvrir %1"),
    "ui/app_cz_CZ.ts": qt("Otevřít"),
  });
  expect(diagnostics.map(({ rule, filePath }) => `${rule} ${filePath}`)).toEqual([
    "placeholder-mismatch ui/app_cz_CZ.ts",
  ]);
});

test.each([
  ["sentences", "Hello {{name}}", ["placeholder-mismatch"]],
  ["ids", "hello", ["extra-keys"]],
])("beside an empty source file, keys that are %s", async (_, key, rules) => {
  const { diagnostics } = await scanFiles({ "locales/en.json": "{\n}\n", "locales/de.json": { [key]: "Hallo" } });
  expect(diagnostics.map(({ rule }) => rule)).toEqual(rules);
});

test.each([
  [1, "en-GB"],
  [10, "en-US"],
])("with %i of the 20 British texts in American English, the source is %s", async (count, expected) => {
  const texts = (length) => Object.fromEntries(Array.from({ length }, (_, n) => [`k${n}`, `Colour ${n}`]));
  const files = { "locales/en-GB.json": texts(20), "locales/en-US.json": texts(count), "locales/de.json": texts(20) };
  expect((await scanFiles(files)).catalogs.map(({ sourceLocale }) => sourceLocale)).toEqual([expected]);
});

test.each([
  ["sentences", "Open file", []],
  ["ids", "open", ["extra-keys"]],
])("beside a source of one entry, many keys that are %s", async (_, key, rules) => {
  const de = Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`${key}${n}`, `Datei ${n} öffnen`]));
  const { diagnostics } = await scanFiles({ "locales/en.json": { [`${key}0`]: "Open" }, "locales/de.json": de });
  expect([...new Set(diagnostics.map(({ rule }) => rule))]).toEqual(rules);
});
