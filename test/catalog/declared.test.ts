import { expect, test } from "vitest";
import { reviewChange, scanFiles } from "../support/engine.js";

const english = { save: "Save", close: "Close" };
const project = {
  "locales/default.json": { ...english, hello: "Hello {name}" },
  "locales/en.json": english,
  "locales/de.json": { save: "Speichern", close: "Schließen", hello: "Hallo {name}" },
};
const rulesIn = (findings) => findings.map(({ rule, locale }) => `${rule} ${locale}`);

test("a template that is ahead of the English file is the source", async () => {
  const { catalogs, diagnostics } = await scanFiles(project);
  expect(catalogs).toMatchObject([{ sourceLocale: "en", keys: 3 }]);
  expect(diagnostics).toEqual([]);
});

test("a translation is compared with a text that only the template has", async () => {
  const { introduced } = await reviewChange(project, {
    "locales/de.json": { ...project["locales/de.json"], hello: "Hallo {Name}" },
  });
  expect(rulesIn(introduced)).toEqual(["placeholder-mismatch de"]);
});

test("the English file catching up changes nothing", async () => {
  const { introduced, fixed } = await reviewChange(project, { "locales/en.json": project["locales/default.json"] });
  expect([introduced, fixed]).toEqual([[], []]);
});

test.each(["locales/default.json", "locales/en.json"])("breaking %s is one finding", async (path) => {
  const { introduced } = await reviewChange(project, { [path]: '{ "save": ' });
  expect(rulesIn(introduced)).toEqual(["invalid-file en"]);
});

test.each([
  ["is in another language", { save: "Opslaan", close: "Sluiten", hello: "Hallo {name}" }],
  ["is behind", { save: "Save" }],
])("English stays the source beside a template that %s", async (_, template) => {
  const { catalogs } = await scanFiles({ ...project, "locales/default.json": template });
  expect(catalogs).toMatchObject([{ sourceLocale: "en", keys: 2 }]);
});
