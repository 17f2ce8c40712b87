import { expect, test } from "vitest";
import { entriesIn, readFile } from "../../support/documents.js";
import { catalogsIn, findingsIn, INVALID, MISMATCH } from "../../support/platforms.js";

const POSTS = '[m]\ndescription = "Posts"\none = "One post"\nother = "{{ .Count }} posts"\n';
const site = (source: string, locale: string, translation: string) => ({
  "i18n/en.toml": source,
  [`i18n/${locale}.toml`]: translation,
});

test("reads tables, dotted and quoted keys, arrays and every kind of string", async () => {
  const text = `a.b = 'x\\n'\n"c d" = ["y", { e = 1 }]\n[a.f]\ng = """\nz\\u00e9"""\n[[h]]\ni = "j"`;
  expect(await entriesIn("de.toml", text)).toEqual([
    "a.b=x\\n@1:7",
    "a.f.g=zé@4:5",
    "c d.0=y@2:10",
    "c d.1.e=1@2:21",
    "h.0.i=j@7:5",
  ]);
});

test.each([
  ['b = "open', 2],
  ['a = "again"', 2],
  ["b = bare", 2],
  [`b = ${"[".repeat(100)}${"]".repeat(100)}`, 2],
  [`${"b.".repeat(100)}c = 1`, 2],
  [`b = ${"{c=".repeat(50_000)}1${"}".repeat(50_000)}`, 2],
  [`b = "${"x".repeat(200_000)}"`, 2],
])("refuses case %#", async (line, at) => {
  expect((await readFile("de.toml", `a = "1"\n${line}\n`)).faults).toMatchObject([{ line: at, isFatal: true }]);
});

test.each([
  [POSTS, "de", '[m]\nhash = "sha1-0"\none = "Ein Beitrag"\nother = "{{.Count}} Beiträge"', []],
  [POSTS, "ja", '[m]\nother = "{{ .Count }} 件"', []],
  ['[m]\nother = "Home"', "ru", '[m]\nother = "Главная"', []],
  ['[m]\nother = "Home"', "de", 'm = "Start"', []],
  ['m = "Home"', "ru", '[m]\nother = "Главная"', []],
  ['[m]\nother = "By {{ .Name }}"', "ru", '[m]\nother = "От {{ .Name }}"', []],
  [POSTS, "de", '[m]\none = "Ein Beitrag"\nother = "{{ .Anzahl }} Beiträge"', MISMATCH],
  [POSTS, "de", '[m]\none = "Ein Beitrag"\nother = "{{ Count }} Beiträge"', INVALID],
  [POSTS, "pl", '[m]\none = "Wpis"\nother = "{{ .Count }} wpisów"', ["warning plural-forms m"]],
])("%j in %s as %j", async (source, locale, translation, findings) => {
  expect(await findingsIn(site(source, locale, translation))).toEqual(findings);
});

test("go-i18n's active files are a catalog; its pending files and Hugo's settings are none", async () => {
  const paths = [
    "active.en",
    "active.es",
    "translate.es",
    "config/menus.en",
    "config/menus.es",
    "config/languages.en",
    "config/languages.es",
  ];
  const files = Object.fromEntries(paths.map((path) => [`${path}.toml`, POSTS]));
  expect(await catalogsIn(files)).toEqual(["{namespace}.{locale}.toml en: es"]);
});

test.each([
  ['[m]\nOne = "A post"\nOther = "{{ .Count }} posts"', '[m]\none = "Eins"\nother = "{{ .Count }} Beiträge"', []],
  [`m = '{{ printf "%d" .N }} posts'`, 'm = "{{ .N }} Beiträge"', []],
  ['m = "{{ if .N }}New{{ end }}"', 'm = "{{ if .N }}Neu"', INVALID],
])("reads %j and %j as go-i18n does", async (source, translation, findings) => {
  expect(await findingsIn(site(source, "de", translation))).toEqual(findings);
});
