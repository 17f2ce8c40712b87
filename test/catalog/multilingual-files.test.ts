import { expect, test } from "vitest";
import { brief, reviewChange, scanFiles } from "../support/engine.js";
import { EVERY_EDIT, fixFiles } from "../support/fix.js";

const PATH = "config/locales/i18n.yml";
const labels = (word: string, count = 10) =>
  Array.from({ length: count }, (_, n) => `  label_${n}: ${word} ${n}\n`).join("");
const section = (name: string, hello: string, word: string) => `${name}\n  hello: "${hello}"\n${labels(word)}`;
const EN = section("en: &en", "Hello %{name}", "Shelf");
const file = (german = "Hallo %{name}", french = "Salut %{name}") =>
  EN + section("de: &de", german, "Regal") + section("fr:", french, "Rayon");
const GEMFILE = { Gemfile: 'gem "rails"\n' };

test("a file with a root for each locale is a catalog", async () => {
  const { catalogs, diagnostics, notes } = await scanFiles({ ...GEMFILE, [PATH]: file("Hallo %{Name}") });
  expect(catalogs).toMatchObject([{ pattern: PATH, syntax: "rails", keys: 11, files: [PATH] }]);
  expect(catalogs[0].locales.map(({ locale, coverage }) => `${locale} ${coverage}`)).toEqual(["de 100", "fr 100"]);
  expect(brief(diagnostics)).toEqual([`error placeholder-mismatch ${PATH}:14:10`]);
  expect(notes.join()).not.toContain("not read");
});

test("so is one in JSON", async () => {
  const texts = (word) => Object.fromEntries(Array.from({ length: 10 }, (_, n) => [`k${n}`, `${word} {{name}}`]));
  const all = { en: texts("Hello"), de: { ...texts("Hallo"), k3: "Hallo {{nme}}" } };
  const { diagnostics } = await scanFiles({ "src/translations.json": all });
  expect(diagnostics).toMatchObject([{ rule: "placeholder-mismatch", severity: "error", locale: "de", key: "k3" }]);
});

test("a fault is reported once, though a regional locale merges it in", async () => {
  const { diagnostics } = await scanFiles({ ...GEMFILE, [PATH]: `${file("Hallo")}de-AT:\n  <<: *de\n` });
  expect(diagnostics).toMatchObject([{ rule: "placeholder-mismatch", locale: "de" }]);
});

test("a review blames only the locale that the change broke", async () => {
  const result = await reviewChange({ ...GEMFILE, [PATH]: file("Hallo") }, { [PATH]: file("Hallo", "Salut %{nom}") });
  expect([result.conclusion, ...brief(result.introduced)]).toEqual([
    "failure",
    `error placeholder-mismatch ${PATH}:26:10`,
  ]);
});

test("a change that breaks the file fails, but a broken file that was never a catalog is only named", async () => {
  const broken = { [PATH]: `${file()}  oops: [\n` };
  const { conclusion, introduced } = await reviewChange({ ...GEMFILE, [PATH]: file() }, broken);
  expect([conclusion, ...introduced.map(({ rule }) => rule)]).toEqual(["failure", "invalid-file"]);
  const { diagnostics, notes } = await scanFiles(broken);
  expect([diagnostics, notes.join()]).toEqual([[], expect.stringContaining("does not parse")]);
});

test("a change that mends the file is not blamed for what it held before", async () => {
  const mended = await reviewChange({ ...GEMFILE, [PATH]: `${file("Hallo")}  oops: [\n` }, { [PATH]: file("Hallo") });
  expect(mended.conclusion).toBe("success");
});

test.each([
  ["a list of languages", { en: { name: "English", dir: "ltr" }, de: { name: "Deutsch", dir: "ltr" } }],
  ["a tool's settings", { version: 1, locale: { source: "en", targets: ["de"] }, id: { a: "b" } }],
])("%s is no catalog", async (_, content) => {
  expect((await scanFiles({ "i18n.json": content })).catalogs).toEqual([]);
});

test("fix repairs the texts of each locale, and moves no key", async () => {
  const before = `${file("Hallo %{Name}", "Salut %{NAME}")}  spare: Reste\n`.replace("  label_9: Regal 9\n", "");
  const { texts } = await fixFiles({ ...GEMFILE, [PATH]: before }, EVERY_EDIT);
  expect(texts[PATH]).toBe(before.replace("%{Name}", "%{name}").replace("%{NAME}", "%{name}"));
});
