import { describe, expect, it } from "vitest";
import { fixFiles, lines } from "../../support/fix.js";

const ALL = { prunes: true, addsMissing: true };

/** The new text of the second file. */
async function fixed([sourcePath, path], source, translation, flags: object = ALL) {
  return (await fixFiles({ [sourcePath]: source, [path]: translation }, flags)).texts[path];
}

function renamed(paths, before, after, translation) {
  return fixed(paths, after, translation, { base: { [paths[0]]: before, [paths[1]]: translation } });
}

describe("Android", () => {
  const PATHS = ["res/values/strings.xml", "res/values-pl/strings.xml"];
  const ROOT = '<resources xmlns:xliff="urn:oasis:names:tc:xliff:document:1.2">';
  const xml = (...all) => lines(ROOT, ...all.map((line) => `  ${line}`), "</resources>");
  const string = (name, text) => `<string name="${name}">${text}</string>`;
  const plurals = (text, ...forms) => [
    '<plurals name="n">',
    ...forms.map((form) => `  <item quantity="${form}">${text}</item>`),
    "</plurals>",
  ];

  it("repairs, prunes and adds", async () => {
    const text = (directive) => String.raw`\"A\" &amp; <a href="x">b</a>  <xliff:g id="n">${directive}</xliff:g>`;
    const source = xml(string("a", text("%1$s")), ...plurals("%d b", "one", "other"), string("z", "Z"));
    const polish = xml("<!-- Note -->", string("a", text("%1 $ s")), string("x", "X"));
    expect(await fixed(PATHS, source, polish)).toBe(
      xml("<!-- Note -->", string("a", text("%1$s")), ...plurals("", "one", "few", "many", "other"), string("z", "")),
    );
  });

  it("escapes an apostrophe", async () => {
    const file = (text) => xml(string("a", `${text} l\\'b <a href='x'>c</a>`));
    expect(await fixed(PATHS, file("A"), file("L'a"))).toBe(file("L\\'a"));
  });

  it("fills a file with no resources, and leaves an array out", async () => {
    const source = xml(string("a", "A"), '<string-array name="l"><item>One</item></string-array>');
    expect(await fixed(PATHS, source, "<resources/>\n")).toBe(
      lines("<resources>", `    ${string("a", "")}`, "</resources>"),
    );
  });

  it("renames", async () => {
    expect(await renamed(PATHS, xml(string("a", "A")), xml(string("b", "A")), xml(string("a", "Ą")))).toBe(
      xml(string("b", "Ą")),
    );
  });
});

describe("Apple", () => {
  const PATHS = ["en.lproj/Localizable.strings", "de.lproj/Localizable.strings"];
  const table = (...pairs) =>
    pairs.map(([key, text]) => lines(`/* About ${key} */`, `"${key}" = "${text}";`)).join("\n");

  it("edits a table, notes and all", async () => {
    const source = table(["a", "Hi %1$@"], ["b", "B"], ["c", "C"]);
    expect(await fixed(PATHS, source, table(["a", "\\U00dc; %1 $ @"], ["x", "X"], ["c", "C"]))).toBe(
      table(["a", "\\U00dc; %1$@"], ["b", ""], ["c", "C"]),
    );
    expect(await renamed(PATHS, '"a" = "A";', '"b" = "A";', '"a"="Ä"; // Note')).toBe('"b"="Ä"; // Note');
  });

  it("repairs each locale of a String Catalog, in a plural too, and adds nothing", async () => {
    const unit = (value) => ({ stringUnit: { state: "translated", value } });
    const plural = (other) => ({ variations: { plural: { one: unit("1"), other: unit(other) } } });
    const catalog = (directive) => ({
      sourceLanguage: "en",
      strings: {
        "Hi %2$@ %1$d": { localizations: { de: unit(`Hallo ${directive} %1$d`), nl: unit(`Hoi ${directive} %1$d`) } },
        "%1$d of %2$@": { localizations: { en: plural("%1$d of %2$@"), de: plural(`%1$d von ${directive}`) } },
      },
    });
    const { texts, left } = await fixFiles({ "Localizable.xcstrings": catalog("%2 $ @") }, ALL);
    expect([JSON.parse(texts["Localizable.xcstrings"]), left]).toEqual([catalog("%2$@"), ["%1$d of %2$@: format"]]);
  });

  it("repairs a form in a stringsdict", async () => {
    const dictionary = (other) =>
      `<plist><dict><key>n</key><dict><key>NSStringLocalizedFormatKey</key><string>%#@n@</string><key>n</key><dict><key>NSStringFormatValueTypeKey</key><string>d</string><key>one</key><string>1</string><key>other</key><string>${other}</string></dict></dict></dict></plist>`;
    const paths = PATHS.map((path) => `${path}dict`);
    expect(await fixed(paths, dictionary("%d in %2$@"), dictionary("%d &amp; %2 $ @"))).toBe(
      dictionary("%d &amp; %2$@"),
    );
  });
});

it("ARB: a key's description goes where the key goes", async () => {
  const paths = ["lib/l10n/app_en.arb", "lib/l10n/app_de.arb"];
  const note = { description: "Note" };
  const german = { "@@locale": "de", a: "Hallo {Name}", "@a": note, x: "X", "@x": note };
  const entriesOf = (text) => Object.entries(JSON.parse(text));
  expect(entriesOf(await fixed(paths, { a: "Hi {name}", b: "B" }, german))).toEqual(
    Object.entries({ "@@locale": "de", a: "Hallo {name}", "@a": note, b: "" }),
  );
  expect(JSON.parse(await renamed(paths, { a: "A" }, { b: "A" }, { a: "Ä", "@a": note }))).toEqual({
    b: "Ä",
    "@b": note,
  });
});

describe("XLIFF", () => {
  const PATHS = ["src/locale/messages.xlf", "src/locale/messages.de.xlf"];
  const xliff = (...units) =>
    lines(
      '<xliff version="1.2"><file source-language="en" original="ng2.template"><body>',
      ...units,
      "</body></file></xliff>",
    );
  const PLACEHOLDER = '<x id="INTERPOLATION" equiv-text="{{ a > b }}"/>';
  const unit = (id, target = "") =>
    `  <trans-unit id="${id}">\n    <source>Hi ${PLACEHOLDER}</source>${target && `<target>${target}</target>`}\n  </trans-unit>`;

  it("mends the id of a placeholder, and prunes", async () => {
    const german = xliff(unit("x", PLACEHOLDER), unit("a", `&lt;3 ${PLACEHOLDER.replace("ATION", "IERUNG")}`));
    expect(await fixed(PATHS, xliff(unit("a"), unit("b")), german)).toBe(xliff(unit("a", `&lt;3 ${PLACEHOLDER}`)));
  });

  it("never writes a placeholder as text", async () => {
    expect(await fixed(PATHS, xliff(unit("a")), xliff(unit("a", "Hallo {Name}")))).toBeUndefined();
  });
});

it(".properties: doubles every apostrophe, and keeps escapes, continuations and Latin-1", async () => {
  const paths = ["src/main/resources/messages.properties", "src/main/resources/messages_fr.properties"];
  const latin = (...all) => Buffer.from(lines(...all), "latin1");
  const { bytes } = await fixFiles(
    {
      [paths[0]]: lines("a = The user {0}", "b\\ c = B", "z = Z"),
      [paths[1]]: latin("# Été", "a = L'\\u00e9lève \\", "    {0} d'ici", "x = X \\", "  Y", "z = Z"),
    },
    ALL,
  );
  expect(bytes[paths[1]]).toEqual(latin("# Été", "a = L''\\u00e9lève \\", "    {0} d''ici", "b\\ c =", "z = Z"));
});

it("TOML: edits go-i18n's tables", async () => {
  const table = (name, ...pairs) => lines(`[${name}]`, ...pairs);
  const paths = ["i18n/en.toml", "i18n/ja.toml"];
  const source = [
    table("a", 'other = "Hi {{ .Name }}"'),
    table("n", 'one = "One"', 'other = "{{ .Count }}"'),
    table("z", 'other = "Z"'),
  ];
  const japanese = (name, middle) =>
    [table("a", `other = '''\n{{ .${name} }}'''`), middle, table("z", 'other = "Z"')].join("\n");
  expect(await fixed(paths, source.join("\n"), japanese("名前", table("x", 'other = "X"')))).toBe(
    japanese("Name", table("n", 'other = ""')),
  );
});

describe("a module", () => {
  const PATHS = ["src/locales/en.ts", "src/locales/de.ts"];
  const module = (...fields) =>
    lines(
      "import type { T } from './t';",
      "const all: T = {",
      ...fields.map((field) => `  ${field},`),
      "};",
      "export { all };",
    );
  const SOURCE = module("a: 'Hi {{name}}'", "b: 'B b'", "c: 'C c'");

  it("with a plain literal is edited like JSON5", async () => {
    expect(await fixed(PATHS, SOURCE, module("a: 'Du {{Name}}'", "x: 'X'", "c: 'C'"))).toBe(
      module("a: 'Du {{name}}'", "b: ''", "c: 'C'"),
    );
  });

  it("with more than that is only repaired", async () => {
    const german = (name) => module(`a: \`Du \` +\n    \`{{${name}}}\``, "x: 'X'", "c: 'C'");
    expect(await fixed(PATHS, SOURCE, german("Name"))).toBe(german("name"));
  });
});
