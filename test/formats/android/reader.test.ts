import { expect, test } from "vitest";
import { readFile } from "../../support/documents.js";
import { brief, scanFiles } from "../../support/engine.js";
import { androidFile, androidPlural, androidString } from "../../support/format-samples.js";
import { catalogsIn, DOUBT, findingsIn, INVALID, MISMATCH } from "../../support/platforms.js";

const project = (source: string[], translation: string[], qualifier = "de") => ({
  "res/values/strings.xml": androidFile(...source),
  [`res/values-${qualifier}/strings.xml`]: androidFile(...translation),
});
const ONE = androidFile(androidString("a", "Text"));

test.each([
  [String.raw`it\'s \"so\"\n\u00e9 \@`, 'it\'s "so"\né @'],
  ["  a \n  b  ", "a b"],
  [`"it's  so"`, "it's  so"],
  ['<xliff:g id="n" example="5">%d</xliff:g> <b>new</b>', "%d <b>new</b>"],
  ["<![CDATA[<i>a</i>]]> &lt;br>", "<i>a</i> <br>"],
])("%s is compiled to %j", async (written, text) => {
  expect((await readFile("strings.xml", androidFile(androidString("a", written)))).entries).toMatchObject([
    { text, flags: [] },
  ]);
});

test.each([
  ["Hi %1$s, %2$d new", "%2$d neue, %1$s", []],
  ["Hi %s, %d new", "%2$d neue, %1$s", []],
  ["%d new", "%s neue", []],
  ["%,d of %.1f%%", "%d von %.2f %%", []],
  ["%1$tY, %&lt;tB", "%1$tB %1$tY", []],
  ["100% sure", "100%ig sicher, 5% des", []],
  ["Save 5%", "Spare %5", []],
  ["See https://a.test/a%20d%C3%A9", "Siehe https://a.test/", []],
  ["%d.%m.%Y", "%Y/%m", []],
  ["Hi %s", "@string/other", []],
  ["@string/other", "Hallo %s", []],
  ["Hi %s", "Hallo", MISMATCH],
  ["Hi", "Hallo %s", MISMATCH],
  ["Hi %s, %d new", "%d neue, %s", MISMATCH],
  ["%1$d new", "%1$f neue", MISMATCH],
  ["{n, plural, one {# cat} other {# cats}}", "{m, plural, one {# Katze} other {# Katzen}}", MISMATCH],
  ["Hi {name}", "Hallo", DOUBT],
  ["Hi %1$s", "Hallo %1$ s", INVALID],
  ["Hi %s", "Hallo % s", INVALID],
  ["%d%% done", "%d% fertig%", INVALID],
  ["Fine", "Geht's", INVALID],
  ["Fine", "Geht&apos;s", INVALID],
  ["Fine", "<![CDATA[Geht's]]>", INVALID],
  ["Fine", String.raw`\u12 x`, INVALID],
  ["&lt;b>Fine&lt;/b>", "&lt;b>Gut&lt;b>", ["warning markup-mismatch m"]],
])("%s translated as %s", async (source, translation, findings) => {
  expect(await findingsIn(project([androidString("m", source)], [androidString("m", translation)]))).toEqual(findings);
});

test("an unformatted string has no directives, unless they are all that the attribute can be for", async () => {
  const pair = (source, text) =>
    findingsIn(project([androidString("m", source, ' formatted="false"')], [androidString("m", text)]));
  expect(await pair("Type %d for the day, or 5%", "Tippe %t")).toEqual([]);
  expect(await pair("%s of %s", "%s")).toEqual(DOUBT);
});

test.each([
  ["de", { one: "Eine Datei", other: "%d Dateien" }, []],
  ["ja", { other: "%d 件" }, []],
  [
    "ru",
    { one: "Один файл", few: "%d файла", many: "%d файлов", other: "%d файла" },
    ["error placeholder-mismatch res/values-ru/strings.xml:4:22"],
  ],
  ["ru", { one: "%d файл", other: "%d файлов" }, ["warning plural-forms res/values-ru/strings.xml:4:22"]],
  [
    "de",
    { eins: "%d Datei", one: "%d Datei", other: "%d Dateien" },
    ["error invalid-message res/values-de/strings.xml:4:23"],
  ],
])("a plural in %s with %j", async (locale, forms, findings) => {
  const source = androidPlural("m", { one: "%d file", other: "%d files" });
  expect(brief((await scanFiles(project([source], [androidPlural("m", forms)], locale))).diagnostics)).toEqual(
    findings,
  );
});

test("a plural may show a number that the source does not, and may share its name with a string", async () => {
  const both = (forms) => [androidString("m", "Files"), androidPlural("m", forms)];
  expect(
    await findingsIn(project(both({ one: "File", other: "Files" }), both({ one: "Datei", other: "%d Dateien" }))),
  ).toEqual([]);
});

test("only what is for translation is missing, in whichever file it stands", async () => {
  const array = (...items) =>
    `<string-array name="list">${items.map((item) => `<item>${item}</item>`).join("")}</string-array>`;
  const files = {
    ...project(
      [
        androidString("id", "Acme", ' translatable="false"'),
        androidString("later", "Later", ' tools:ignore="MissingTranslation"'),
        androidString("alias", "@string/id"),
        androidString("needed", "Needed"),
        array("First", "Second", "30", "dark"),
      ],
      [array("Erste"), androidString("moved", "Verschoben")],
    ),
    "res/values/config.xml": androidFile(androidString("moved", "Moved"), androidString("host", "Example")),
    "res/values/donottranslate.xml": androidFile(androidString("key", "Key")),
  };
  expect(await findingsIn(files)).toEqual(["error missing-translations needed", "error missing-translations list.1"]);
});

test("text between resources builds, and the rest is still checked", async () => {
  const files = project([androidString("m", "Hi %s")], [`${androidString("m", "Hallo")}>`]);
  expect(brief((await scanFiles(files)).diagnostics)).toEqual([
    "error placeholder-mismatch res/values-de/strings.xml:3:18",
  ]);
});

test("a qualifier is a locale only where it is nothing else", async () => {
  const qualifiers = "pt-rBR b+sr+Latn b+es+419 in iw he fil night v21 land car sw600dp de-land mcc310".split(" ");
  const files = Object.fromEntries(qualifiers.map((it) => [`app/res/values-${it}/strings.xml`, ONE]));
  files["app/res/values-ar/config.xml"] = androidFile();
  expect(
    await catalogsIn({ ...files, "app/res/values/strings.xml": ONE, "app/debug/res/values/strings.xml": ONE }),
  ).toEqual(["app/res/values-{locale}/{namespace}.xml en: es-419 fil he id iw pt-BR sr-Latn"]);
});

test("a base in another language makes English a translation", async () => {
  const texts = (...words) => words.map((word, n) => androidString(`k${n}`, word));
  const files = project(texts("Eins", "Zwei", "Drei %s", "Vier"), texts("One", "Two", "Three"), "en");
  expect(await findingsIn(files)).toEqual(["error placeholder-mismatch k2", "error missing-translations k3"]);
  expect((await scanFiles(files, { skip: { code: true } })).notes).toEqual([expect.stringContaining("is not English")]);
  const declared = files["res/values/strings.xml"].replace("<resources", '<resources tools:locale="de"');
  expect(await catalogsIn({ ...files, "res/values/strings.xml": declared })).toEqual([
    "res/values-{locale}/{namespace}.xml de: en",
  ]);
});

test("English overrides of an English base are checked against it", async () => {
  expect(await findingsIn(project([androidString("m", "Hi %s")], [androidString("m", "Hello")], "en"))).toEqual(
    MISMATCH,
  );
});

test("Compose Multiplatform needs no escapes, and fills in only numbered arguments", async () => {
  const files = (text) => ({
    "src/composeResources/values/strings.xml": androidFile(androidString("m", "It's %1$d%")),
    "src/composeResources/values-fr/strings.xml": androidFile(androidString("m", text)),
  });
  expect(await findingsIn(files("C'est %1$d %"))).toEqual([]);
  expect(await findingsIn(files("C'est %d %"))).toEqual(MISMATCH);
});

test("a configured pattern takes in the base", async () => {
  const files = {
    ...project([androidString("m", "Hi %s")], [androidString("m", "Hallo")]),
    "res/values-night/strings.xml": ONE,
  };
  expect(
    await findingsIn({ ...files, ".i18n-doctor.yml": "catalogs:\n  - pattern: res/values-{locale}/strings.xml" }),
  ).toEqual(MISMATCH);
});

test.each([
  ['<string name="m"><xliff:g>%s</xliff:g> da</string>'],
  ['<string name="m" tools:ignore="Typos">%s da</string>'],
])("a prefix that is not declared fails the build, and is said once: %s", async (written) => {
  const files = project([androidString("m", "%s here"), androidString("n", "%s there")], []);
  const translation = `<resources>${written}${written.replace('"m"', '"n"')}</resources>`;
  expect(await findingsIn({ ...files, "res/values-de/strings.xml": translation })).toEqual(INVALID);
});

test("a base with such a prefix gets a warning, and its translations are still compared with it", async () => {
  const files = project([], [androidString("m", "Hallo")]);
  const base = '<resources><string name="m">Hi <xliff:g>%s</xliff:g></string></resources>';
  const findings = await findingsIn({ ...files, "res/values/strings.xml": base });
  expect(findings.sort()).toEqual([...MISMATCH, "warning invalid-message m"]);
});

test("a base in main and translations in another source set are one catalog", async () => {
  const strings = (text: string) => `<resources><string name="port">${text}</string></resources>`;
  expect(
    await findingsIn({
      "app/src/main/res/values/strings.xml": strings("Port %1$s"),
      "app/src/full/res/values-de/strings.xml": strings("Hafen"),
    }),
  ).toEqual(["error placeholder-mismatch port"]);
});
