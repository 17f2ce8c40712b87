import { expect, test } from "vitest";
import { entriesIn, readFile } from "../../support/documents.js";
import { brief, scanFiles } from "../../support/engine.js";
import { stringsdictFile, stringsFile } from "../../support/format-samples.js";
import { catalogsIn, DOUBT, findingsIn, MISMATCH } from "../../support/platforms.js";

const table = (folder: string, texts: object, name = "Localizable") => ({
  [`App/${folder}.lproj/${name}.strings`]: stringsFile(texts),
});
const plurals = (folder: string, format: string, variables: object) => ({
  [`App/${folder}.lproj/Localizable.stringsdict`]: stringsdictFile("m", format, variables),
});

test("reads comments, bare words, escapes and a key that stands alone", async () => {
  const text =
    '/* "x" = "y"; */ "a" = "1\\n\\"\\U00e9\\101"; // "z";\nCFBundleName = Shop;\n"alone";;\n"url" = "//a /* b */\nc";';
  expect(await entriesIn("a.strings", text)).toEqual([
    'a=1\n"éA@1:24',
    "CFBundleName=Shop@2:16",
    "alone=alone@3:1",
    "url=//a /* b */\nc@4:9",
  ]);
});

test("reads a table that is written as an XML property list", async () => {
  const text = '<?xml version="1.0"?>\n<plist><dict><key>a</key><string>b</string></dict></plist>';
  expect(await entriesIn("a.strings", text)).toEqual(["a=b@2:34"]);
});

test.each([
  ['"b" = "2"', "does not end with"],
  ['"b" = "2;', "does not end with"],
  ['"b" = "say "hi"";', "does not end with"],
  ['"b" = “2”;', "stands where a text should"],
  ["/* open", "never closed"],
])("names the line of %s", async (line, cause) => {
  const { faults } = await readFile("a.strings", `"a" = "1";\n${line}\n"c" = "3";\n`);
  expect(faults).toMatchObject([{ line: 2, isFatal: true, cause: expect.stringContaining(cause) }]);
});

test("a compiled table is left unread", async () => {
  const compiled = { "App/de.lproj/Localizable.strings": Buffer.from("bplist00\xd1\x01\x02", "latin1") };
  expect(await findingsIn({ ...table("en", { a: "A" }), ...compiled })).toEqual([]);
});

test("a key with no value in a `.stringsdict` is named", async () => {
  const { faults } = await readFile(
    "a.stringsdict",
    "<plist><dict>\n<key>a</key>\n<key>b</key><string/></dict></plist>",
  );
  expect(faults).toMatchObject([{ line: 2, cause: expect.stringContaining("`a` has no value") }]);
});

test.each([
  ["%@ has %lld", "%2$lld hat %1$@", []],
  ["%d new", "%ld neue", []],
  ["100% sure", "100% sicher", []],
  ["%d%% done", "%d %% fertig", []],
  ["%d% done", "%d%% fertig", []],
  ["%@ has %lld", "%lld hat %@", MISMATCH],
  ["Hi %@", "Hallo %s", MISMATCH],
  ["Hi %1$(name)@", "Hallo", MISMATCH],
  ["Hi %1$@", "Hallo %1$", MISMATCH],
  ["Hi", "Hallo %@", MISMATCH],
  ["%d%% done", "%d% der Zeit", MISMATCH],
  ["Open ${applicationName}", "Öffnen", DOUBT],
])("%s translated as %s", async (source, translation, findings) => {
  expect(await findingsIn({ ...table("en", { m: source }), ...table("de", { m: translation }) })).toEqual(findings);
});

const FILES = { one: "%d file", other: "%d files" };

test.each([
  ["de", "%@ hat %#@k@", { k: { zero: "nichts", one: "eine Datei", other: "%d Dateien" } }, []],
  ["de", "%2$#@n@", { n: { one: "%1$@ hat eine", other: "%1$@ hat %2$d" } }, []],
  [
    "ru",
    "%@ %#@n@",
    { n: { one: "файл", few: "%d файла", many: "%d файлов", other: "%d" } },
    ["error placeholder-mismatch 6"],
  ],
  ["de", "%2$#@n@", { n: { one: "%@ hat eine", other: "%@ hat %d" } }, []],
  ["de", "Hat %2$#@n@", { n: FILES }, ["error placeholder-mismatch 4"]],
  ["de", "%@ hat %#@anzahl@", { n: FILES }, ["error invalid-message 4"]],
  ["pl", "%@ ma %#@n@", { n: FILES }, ["warning plural-forms 4"]],
  ["de", "%@ hat %#@n@", { n: { one: "%#@n@", other: "%d Dateien" } }, []],
])("a plural in %s as %s with %j", async (locale, format, variables, findings) => {
  const { diagnostics } = await scanFiles({
    ...plurals("en", "%@ has %#@n@", { n: FILES }),
    ...plurals(locale, format, variables),
  });
  expect(diagnostics.map(({ severity, rule, line }) => `${severity} ${rule} ${line}`)).toEqual(findings);
});

test("a table's two files are one, so that a language with no plurals needs no `.stringsdict`", async () => {
  const files = { ...table("en", { m: "Files", a: "A" }), ...plurals("en", "%#@n@", { n: FILES }) };
  expect(await findingsIn({ ...files, ...table("ja", { m: "%d 件", a: "あ" }) })).toEqual([]);
  expect(brief((await scanFiles({ ...files, ...table("ja", { m: "件", a: "あ" }) })).diagnostics)).toEqual([
    "error placeholder-mismatch App/ja.lproj/Localizable.strings:1:7",
  ]);
});

test("`Base` is the source of each table that English lacks", async () => {
  const files = {
    ...table("Base", { m: "Hi %@" }, "Menu"),
    ...table("Base", { a: "A", old: "Old" }),
    ...table("en", { a: "A" }),
    ...table("German", { m: "Hallo" }, "Menu"),
    ...table("German", { a: "Ä" }),
  };
  expect(await catalogsIn(files)).toEqual(["App/{locale}.lproj/{namespace}.strings en: de"]);
  expect(await findingsIn(files)).toEqual(MISMATCH);
});

test("a table whose source is a storyboard has no missing or extra keys, and the report says so", async () => {
  const files = { ...table("en", { a: "A" }), ...table("de", { a: "Ä" }), ...table("fr", { a: "À" }) };
  const storyboard = table("de", { "8Bg-SZ-hDO.title": "Hilfe" }, "Main");
  const { diagnostics, notes } = await scanFiles({ ...files, ...storyboard }, { skip: { code: true } });
  expect(diagnostics).toEqual([]);
  expect(notes).toEqual([expect.stringContaining("no text for `Main`")]);
});

test("keys that are their own text are the source where English is absent or empty", async () => {
  const german = table("de", { "Hello %@": "Hallo", "Good bye": "Tschüss" });
  for (const english of [{}, { "App/en.lproj/Localizable.strings": "/* None */" }, table("en", { a: "" }, "Other")]) {
    expect(await findingsIn({ ...english, ...german })).toEqual(["error placeholder-mismatch Hello %@"]);
  }
});

test("storyboards in Base are the source, so that no translation stands in for it", async () => {
  const { catalogs, diagnostics, notes } = await scanFiles({
    "App/Base.lproj/Main.storyboard": "<document/>",
    "App/ar.lproj/Main.strings": '"a1B-cd-3ef.title" = "خبز";\n"b2C-de-4fg.title" = "كعك";',
    "App/de.lproj/Main.strings": '"a1B-cd-3ef.title" = "Brot";',
  });
  expect(catalogs).toMatchObject([{ sourceLocale: "en" }]);
  expect(diagnostics).toEqual([]);
  expect(notes.join()).toContain("no text for `Main`");
});
