import { expect, test } from "vitest";
import { dependingOn, scanFiles } from "../../support/engine.js";

test.each([
  ["{n:number} file{{s}}", "{n} Datei{{en}}", true],
  ["{{1 folder | ?? folders}}", "{{ein Ordner | ?? Ordner}}", true],
  ["{n} file{{s}}", "{{n:eine Datei|?? Dateien}}", true],
  ["Hi {name?:string|upper}", "Hallo { name }", true],
  ["{who|{male: He, *: They}} left", "{who|{male: Er, *: Sie}} ging", true],
  ["Page {}", "Seite {0}", true],
  ["Hi {name:string}", "Hallo {Name}", false],
  ["Hi {name}", "Hallo {{name}}", false],
  ["{n} file{{s}}", "{{eine Datei|?? Dateien}}", false],
  ["{{1 folder | ?? folders}}", "{{Ordner|Ordner}}", false],
])("%s as %s is sound: %s", async (source, german, isSound) => {
  const files = { ...dependingOn("typesafe-i18n"), "i18n/en.json": { m: source }, "i18n/de.json": { m: german } };
  const { catalogs, diagnostics } = await scanFiles(files);
  expect(catalogs.map(({ syntax }) => syntax)).toEqual(["typesafe-i18n"]);
  expect(diagnostics.map(({ severity, rule }) => `${severity} ${rule}`)).toEqual(
    isSound ? [] : ["error placeholder-mismatch"],
  );
});
