import { expect, test } from "vitest";
import { verdicts } from "../../support/catalogs.js";
import { scanFiles } from "../../support/engine.js";

test.each([
  ["Embed: {{{https://a.test}}}", "Einbetten: {{{http://a.test}}}", []],
  ["Put it between { }", "Setze es in Klammern", []],
  ["n != 1", "n <12 || n >14", []],
  ['See <a href="/map" />the map</a>', 'Zur <a href="/map">Karte</a>', []],
  ['See <a href="/map" />the map</a>', 'Zur <a href="/map">Karte', ["error markup-mismatch"]],
])("%s as %s", async (source, translation, expected) => {
  expect(await verdicts("generic", source, "de", translation)).toEqual(expected);
});

test.each([
  ["{$user}", []],
  ["{$nutzer}", ["error placeholder-mismatch"]],
])("the variants of MessageFormat 2 are texts, here with %s", async (user, expected) => {
  const variants = (one, other) => `.input {$n :integer}\n.match $n\none {{ ${one} }}\n* {{ ${other} }}`;
  const file = (hello, one, other) => ({ a: `${hello} {$user}`, b: `${hello}, {$team}`, m: variants(one, other) });
  const { diagnostics, catalogs } = await scanFiles({
    "locales/en.json": file("Hello", "A file of {$user}", "Files of {$user}"),
    "locales/fr.json": file("Salut", "Un fichier de {$user}", "Fichiers de {$user}"),
    "locales/de.json": file("Hallo", `Eine Datei von ${user}`, `Dateien von ${user}`),
    "locales/ja.json": { ...file("やあ"), m: "{$user} のファイル" },
  });
  expect(catalogs.map(({ syntax }) => syntax)).toEqual(["generic"]);
  expect(diagnostics.map(({ severity, rule }) => `${severity} ${rule}`)).toEqual(expected);
});
