import { expect, test } from "vitest";
import { reviewChange, scanFiles } from "../support/engine.js";

const FILES = { "locales/en.json": { a: "Apple" }, "locales/de.json": { a: "Apfel" } };
const notesWith = async (files) => (await scanFiles({ ...FILES, ...files })).configNotes;

test.each([
  "i18n-doctor.yml",
  ".i18ndoctor.yaml",
  ".i18n-docter.yml",
  ".i18n_doctor.yml",
  ".I18N-Doctor.yml",
  ".i18n-doctorrc",
  ".i18n-doctor.json",
  "i18n-doctor.config.ts",
  ".i18n-doctor.yml.txt",
  ".github/i18n-doctors.yml",
])("says that %s is not read", async (path) => {
  expect(await notesWith({ [path]: "" })).toEqual([expect.stringContaining(`\`${path}\` is not read`)]);
});

test.each(["i18n-doctor.json", "i18n.config.ts", ".i18nrc", ".github/workflows/i18n-doctor.yml", ".i18n-doctor.yml"])(
  "has nothing to say of %s",
  async (path) => expect(await notesWith({ [path]: "" })).toEqual([]),
);

test("says which of two configs is read", async () => {
  expect(await notesWith({ ".i18n-doctor.yml": "", ".i18n-doctor.yaml": "" })).toEqual([
    "`.i18n-doctor.yaml` is not read. `.i18n-doctor.yml` is the config.",
  ]);
});

test("says that no file has the source locale, in a review too", async () => {
  const files = { ...FILES, ".i18n-doctor.yml": "sourceLocale: fr" };
  const note =
    "`sourceLocale` is `fr`, which `locales/{locale}.json` does not have, so `de` is taken as its source. It has `de` and `en`.";
  expect((await scanFiles(files)).notes).toContain(note);
  expect((await reviewChange(files, { "locales/de.json": { a: "Äpfel" } })).notes).toContain(note);
  expect(await notesWith({ ".i18n-doctor.yml": "sourceLocale: en_US" })).toEqual([]);
});
