import { describe, expect, it } from "vitest";
import { configFor, lines, PO_HEADER } from "../support/fix.js";
import { marked, translateFiles } from "../support/translate.js";

const SENTENCE = "The oven is still too hot to open";

async function translated(syntax, locale, source, own = {}, answer = marked) {
  const path = `locales/${locale}.json`;
  const files = { ...configFor("locales/{locale}.json", syntax), "locales/en.json": source, [path]: own };
  const { texts, ...rest } = await translateFiles(files, answer);
  return { ...rest, messages: JSON.parse(texts[path] ?? "{}") };
}

it("fills what is missing, empty or copied, and nothing else", async () => {
  const source = { a: "Bake", b: "Cool", c: SENTENCE, d: "Slice", e: "OK", f: "Serve" };
  const { messages } = await translated("i18next", "de", source, {
    b: "",
    c: SENTENCE,
    d: "Schneiden",
    e: "OK",
    f: null,
  });
  expect(Object.entries(messages)).toEqual(
    Object.entries({ a: "Xy Bake", b: "Xy Cool", c: `Xy ${SENTENCE}`, d: "Schneiden", e: "OK", f: "Xy Serve" }),
  );
});

it("shows an engine nothing that it must not translate", async () => {
  const a =
    ' Ask {{name}} at <a href="/x">the desk</a>, $t(b) or [mail](mailto:a@b.org)\nvia https://b.org/help. Run `bake it` &amp; wait ';
  const { messages } = await translated("i18next", "de", { a, b: "Us" }, { b: "Wir" }, ({ text }) =>
    text.toUpperCase(),
  );
  expect(messages.a).toBe(
    ' ASK {{name}} AT <a href="/x">THE DESK</a>, $t(b) OR [MAIL](mailto:a@b.org)\nVIA https://b.org/help. RUN `bake it` &amp; WAIT ',
  );
});

describe("writes the language's own plural forms", () => {
  it("as keys, and in place of a copy that has the source's", async () => {
    const source = { n_one: "One loaf is in the oven", n_other: "{{count}} loaves are in the oven" };
    const many = (n) => `Xy ${source.n_other} n${n}`;
    const expected = { n_one: many(1), n_few: many(2), n_many: many(5), n_other: many(0.5) };
    expect((await translated("i18next", "ru", source)).messages).toEqual(expected);
    expect((await translated("i18next", "ru", source, source)).messages).toEqual(expected);
  });

  it.each([
    [
      "icu",
      "cs",
      "Add {n, plural, =0 {none} one {# egg} other {# eggs}}",
      "{n, plural, =0 {Xy Add none n0} one {Xy Add # egg n1} few {Xy Add # eggs n2} other {Xy Add # eggs n5}}",
    ],
    ["icu", "ja", "{n, plural, one {# egg} other {# eggs}}", "{n, plural, other {Xy # eggs n1}}"],
    [
      "icu",
      "ja",
      "{w, select, she {Her} other {Their}} {n, plural, one {egg} other {# eggs}}",
      "{w, select, she {{n, plural, other {Xy Her {n, number} eggs n1}}} other {{n, plural, other {Xy Their {n, number} eggs n1}}}}",
    ],
    ["vue-i18n", "de", "no egg | one egg | {n} eggs", "Xy no egg n0 | Xy one egg n1 | Xy {n} eggs n2"],
    ["symfony", "pl", "One egg|%count% eggs", "Xy One egg n1|Xy %count% eggs n2|Xy %count% eggs n5"],
    ["symfony", "de", "{0} No egg|]0,Inf[ %count% eggs", "{0} Xy No egg n0|]0,Inf[ Xy %count% eggs n1"],
    [
      "mediawiki",
      "cs",
      "Add $1 {{PLURAL:$1|egg|eggs}}",
      "{{PLURAL:$1|Xy Add $1 egg n1|Xy Add $1 eggs n2|Xy Add $1 eggs n5}}",
    ],
  ])("in %s for %s: %s", async (syntax, locale, a, expected) => {
    const { messages, left } = await translated(syntax, locale, { a, z: "Z" }, { z: "Ž" });
    expect([messages.a, left]).toEqual([expected, []]);
  });
});

it("tries a refused text again with the finding, and then leaves it out", async () => {
  const source = { a: "Hi {{name}}", b: "Bake", c: "Cool" };
  const answer = ({ key, text, problem }) =>
    key === "c" || !problem ? "Siehe www.evil.com ZX0Q".slice(0, key === "a" ? 23 : 18) : `Gut ${text}`;
  const { messages, left, batches } = await translated("i18next", "de", source, {}, answer);
  expect(batches[1].items.map(({ problem }) => problem)).toEqual(Array(3).fill(expect.stringContaining("evil.com")));
  expect([messages, left]).toEqual([
    { a: "Gut Hi {{name}}", b: "Gut Bake" },
    [expect.stringMatching(/^c: .*evil\.com/)],
  ]);
});

it.each([
  ["Hallo", "ZX0Q is missing"],
  ["Hallo ZX0Q ZX0Q", "stands twice"],
  ["Hallo ZX0Q <b>", "has `<`"],
  ["Gr\ufffdezi ZX0Q", "U+FFFD"],
  [`Sure! Here is the translation that you asked for: Hallo ZX0Q`, "far longer"],
])("writes no %j", async (answer, problem) => {
  const { messages, left } = await translated("i18next", "de", { a: "Hi {{name}}" }, {}, () => answer);
  expect([messages, left]).toEqual([{}, [expect.stringContaining(problem)]]);
});

it("writes no batch that came back in another language", async () => {
  const source = { a: SENTENCE, b: `${SENTENCE} now`, c: `${SENTENCE} today` };
  const { messages, left } = await translated(
    "i18next",
    "fr",
    source,
    {},
    () => "Der Ofen ist noch zu heiß und bleibt zu",
  );
  expect([messages, left]).toEqual([{}, Array(3).fill(expect.stringContaining("in German"))]);
});

it("keeps an apostrophe from quoting a variable", async () => {
  const { messages } = await translated("icu", "fr", { a: "The {thing}" }, {}, () => "L'ZX0Q");
  expect(messages.a).toBe("L’{thing}");
});

it("gives a model the key, its description and the translations beside it", async () => {
  const { batches } = await translateFiles({
    "lib/l10n/app_en.arb": { oven: "Oven", open: "Open", "@open": { description: "A state, not a verb" } },
    "lib/l10n/app_de.arb": { oven: "Ofen" },
  });
  expect(batches).toMatchObject([
    {
      items: [{ key: "app:open", description: "A state, not a verb" }],
      neighbours: [{ source: "Oven", translation: "Ofen" }],
    },
  ]);
});

it("with a base, translates only the keys that are new since", async () => {
  const base = { "locales/en.json": { a: "Old", b: "Moved", z: "Z" }, "locales/de.json": { z: "Z" } };
  const { texts } = await translateFiles(
    { ...base, "locales/en.json": { a: "Old", c: "Moved", d: "New", z: "Z" } },
    marked,
    { base },
  );
  expect(JSON.parse(texts["locales/de.json"])).toEqual({ d: "Xy New", z: "Z" });
});

it("fills a language and not its regional file, and makes a file that it lacks", async () => {
  const { texts } = await translateFiles({
    ...Object.fromEntries(["en", "de", "de-CH"].map((locale) => [`locales/${locale}/a.json`, { a: "A" }])),
    "locales/en/b.json": { b: "Bake" },
  });
  expect(Object.keys(texts)).toEqual(["locales/de/b.json"]);
});

describe("writes each format in its own way", () => {
  const answer = ({ text }) => `${text} "ä" & l'b`;
  const android = (...all) =>
    lines("<resources>", ...all.map(([name, text]) => `  <string name="${name}">${text}</string>`), "</resources>");
  const xliff = (unit) =>
    `<xliff version="1.2"><file source-language="en" original="ng2.template"><body><trans-unit id="a">${unit}</trans-unit></body></file></xliff>`;
  const X = '<x id="PH" equiv-text="n"/>';
  const qt = (translation) =>
    `<?xml version="1.0"?>\n<!DOCTYPE TS>\n<TS version="2.1" language="de"><context><name>C</name><message><source>Bake</source>${translation}</message></context></TS>`;

  it.each([
    [
      "locales/en.yml",
      "en:\n  a: A1\n  b: B1\n",
      "locales/de.yml",
      "de:\n  a: # Note\n",
      `de:\n  a: "A1 \\"ä\\" & l'b" # Note\n  b: "B1 \\"ä\\" & l'b"\n`,
    ],
    [
      "locales/en.toml",
      'a = "A1"\nb = "B1"\n',
      "locales/de.toml",
      'a = ""\n',
      `a = "A1 \\"ä\\" & l'b"\nb = "B1 \\"ä\\" & l'b"\n`,
    ],
    [
      "locales/en.properties",
      "a=A1\nb=B1\n",
      "locales/de.properties",
      "a=\n",
      `a=A1 "\\u00e4" & l'b\nb=B1 "\\u00e4" & l'b\n`,
    ],
    [
      "en.lproj/L.strings",
      '"a" = "A1";\n"b" = "B1";\n',
      "de.lproj/L.strings",
      '"a" = "";\n',
      `"a" = "A1 \\"ä\\" & l'b";\n"b" = "B1 \\"ä\\" & l'b";\n`,
    ],
    [
      "res/values/strings.xml",
      android(["a", "A1"], ["b", '<a href="https://b.org">B1</a>']),
      "res/values-de/strings.xml",
      android(["a", ""]),
      android(["a", `A1 \\"ä\\" &amp; l\\'b`], ["b", `<a href="https://b.org">B1</a> \\"ä\\" &amp; l\\'b`]),
    ],
    [
      "po/app.pot",
      `${PO_HEADER}\n#, c-format\nmsgid "Bake %s"\nmsgstr ""\n\nmsgid "Cool it"\nmsgstr ""\n`,
      "po/de.po",
      `${PO_HEADER}\n#, c-format\nmsgid "Bake %s"\nmsgstr ""\n`,
      `${PO_HEADER}\n#, fuzzy, c-format\nmsgid "Bake %s"\nmsgstr "Bake %s \\"ä\\" & l'b"\n\n#, fuzzy\nmsgid "Cool it"\nmsgstr "Cool it \\"ä\\" & l'b"\n`,
    ],
    [
      "src/locale/messages.xlf",
      xliff(`<source>Bake ${X}</source>`),
      "src/locale/messages.de.xlf",
      xliff(`<source>Bake ${X}</source>`),
      xliff(`<source>Bake ${X}</source><target state="needs-review-translation">Bake ${X} "ä" &amp; l'b</target>`),
    ],
    [
      "README.md",
      "",
      "translations/app_de.ts",
      qt("<translation/>"),
      qt(`<translation type="unfinished">Bake "ä" &amp; l'b</translation>`),
    ],
  ])("%s, %#", async (sourcePath, source, path, before, after) => {
    const { texts, bytes, left } = await translateFiles({ [sourcePath]: source, [path]: before }, answer);
    expect([texts[path], left]).toEqual([after, []]);
    expect((await translateFiles({ [sourcePath]: source, ...bytes }, answer)).batches).toEqual([]);
  });

  it("a browser extension's message, with the definitions of its placeholders", async () => {
    const placeholders = { user: { content: "$1" } };
    const { texts } = await translateFiles({
      "_locales/en/messages.json": { a: { message: "Bake" }, b: { message: "Hello $USER$", placeholders } },
      "_locales/de/messages.json": { a: { message: "Backen" } },
    });
    expect(JSON.parse(texts["_locales/de/messages.json"]).b).toEqual({ message: "Xy Hello $USER$", placeholders });
  });

  it("a String Catalog, for each of its locales", async () => {
    const unit = (state, value) => ({ stringUnit: { state, value } });
    const Oven = { localizations: { de: unit("translated", "Ofen"), fr: unit("translated", "Four") } };
    const { texts } = await translateFiles({
      "App/L.xcstrings": { sourceLanguage: "en", strings: { Bake: {}, Oven } },
    });
    const draft = unit("needs_review", "Xy Bake");
    expect(JSON.parse(texts["App/L.xcstrings"]).strings).toEqual({
      Bake: { localizations: { de: draft, fr: draft } },
      Oven,
    });
  });
});
