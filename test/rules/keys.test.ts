import { expect, test } from "vitest";
import { poEntry, poFile, scanPair } from "../support/catalogs.js";
import { brief, scanFiles } from "../support/engine.js";

test.each([
  [{ a: "A", b: "B" }, { a: "A" }, ["error missing-translations locales/en.json:3:8"]],
  [{ a: "A", blank: "", bullet: "•" }, { a: "A" }, []],
  [{ a: { b: "B" } }, { "a.b": "B" }, []],
  [{ a: "A" }, { a: "A", b: "B" }, ["warning extra-keys locales/de.json:3:8"]],
  [
    { a: "A", b: "B", c: "" },
    { a: "", b: null, c: "" },
    ["error untranslated locales/de.json:2:8", "error untranslated locales/de.json:3:8"],
  ],
  [
    { m_one: "{{count}}", m_other: "{{count}}" },
    { m_one: "Eins", m_other: "" },
    ["error untranslated locales/de.json:3:14"],
  ],
  [{ m_one: "{{count}}", m_other: "{{count}}" }, { m_one: "Eins", m_many: "", m_other: "{{count}}" }, []],
  [{ a: "A" }, { a: { b: "B", c: "C" } }, ["error structure-mismatch locales/de.json:2:3"]],
  [{ a: { b: "B", c: "C" } }, { a: "A" }, ["error structure-mismatch locales/de.json:2:8"]],
  [{ a: { b: "B" } }, { a: null }, ["error missing-translations locales/en.json:3:10"]],
])("%j beside %j", async (source, translation, expected) => {
  expect(brief((await scanPair("i18next", source, "de", translation)).diagnostics)).toEqual(expected);
});

test("a locale falls back to its parent language and to the source's, but not to a sibling", async () => {
  const full = { a: "A", b: "B" };
  const files = { en: full, "en-GB": {}, de: full, "de-CH": { a: "A" }, "pt-PT": full, "pt-BR": { a: "A" } };
  const { diagnostics } = await scanFiles(
    Object.fromEntries(Object.entries(files).map(([code, it]) => [`locales/${code}.json`, it])),
  );
  expect(diagnostics).toMatchObject([{ rule: "missing-translations", locale: "pt-BR", key: "b" }]);
});

test("namespaces are kept apart, except where the runtime merges a locale's files", async () => {
  const json = await scanFiles({
    "locales/en/a.json": { k: "K" },
    "locales/en/b.json": { k: "K" },
    "locales/de/a.json": { k: "K" },
  });
  expect(json.diagnostics).toMatchObject([{ rule: "missing-translations", namespace: "b", key: "k" }]);
  const rails = await scanFiles({
    "locales/en.yml": "en:\n  a: A\n",
    "locales/x.en.yml": "en:\n  b: B\n",
    "locales/de.yml": "de:\n  a: A\n  b: B\n",
  });
  expect(rails.diagnostics).toEqual([]);
});

test("a template is the source of a PO catalog, and a fuzzy entry is not compared", async () => {
  const { diagnostics } = await scanFiles({
    "po/app.pot": poFile([poEntry("Hi %s", ""), poEntry("New text", "")].join("\n")),
    "po/de.po": poFile([poEntry("Hi %s", "Hallo", "fuzzy"), poEntry("Old text", "Alt")].join("\n")),
  });
  expect(brief(diagnostics)).toEqual([
    "warning untranslated po/de.po:8:8",
    "warning missing-translations po/app.pot:9:7",
    "warning extra-keys po/de.po:11:8",
  ]);
});

test("with no template, a msgid that only other locales have does not block", async () => {
  const { diagnostics } = await scanFiles({ "po/de.po": poFile(poEntry("Some text", "Text")), "po/fr.po": poFile("") });
  expect(diagnostics).toMatchObject([{ rule: "missing-translations", severity: "warning", locale: "fr" }]);
});

test("a locale that stands in for an absent source is not trusted over the others", async () => {
  const other = { a: "%{x}", b: "B" };
  const { diagnostics, notes } = await scanFiles({
    "locales/de.json": { a: "A" },
    "locales/es.json": other,
    "locales/fr.json": other,
  });
  expect(new Set(diagnostics.map(({ severity }) => severity))).toEqual(new Set(["warning", "info"]));
  expect(notes[0]).toContain("`de` stands in");
});

test.each([
  [
    "an ignored parent may hold the key",
    {
      ".i18n-doctor.yml": "ignore: { locales: [de] }",
      "locales/en.json": { a: "A" },
      "locales/de.json": { a: "A" },
      "locales/de-CH.json": {},
    },
    [],
  ],
  [
    "another script is no fallback",
    { ".i18n-doctor.yml": "sourceLocale: zh-CN", "locales/zh-CN.json": { a: "A" }, "locales/zh-TW.json": {} },
    ["missing-translations"],
  ],
  [
    "a space can translate a sign",
    { "locales/en.json": { a: ",", b: "B" }, "locales/fr.json": { a: " ", b: " " } },
    ["untranslated"],
  ],
  ["a Ruby symbol is the same key", { "locales/en.yml": "en:\n  a: A\n", "locales/de.yml": "de:\n  :a: A\n" }, []],
  ["a symbolic msgid says nothing of placeholders", { "po/de.po": poFile(poEntry("user.greeting", "Hallo %s")) }, []],
])("%s", async (_, files, rules) => {
  expect((await scanFiles(files)).diagnostics.map(({ rule }) => rule)).toEqual(rules);
});

test.each(["\u200b", "16:9", "640 × 480"])("a source that is only %j needs no translation", async (text) => {
  const { diagnostics } = await scanFiles({
    "locales/en.json": { a: "A", after: text },
    "locales/de.json": { a: "Ä" },
  });
  expect(diagnostics).toEqual([]);
});

test("a file named base is the source, and a key that only a stand-in for it has is no error", async () => {
  const files = { "locales/de.json": { a: "Ä", b: "Bä" }, "locales/fr.json": { a: "À" } };
  const severities = async (more) => (await scanFiles({ ...files, ...more })).diagnostics.map((it) => it.severity);
  expect(await severities({})).toEqual(["warning"]);
  expect(await severities({ "locales/base.json": { a: "A", b: "B" } })).toEqual(["error"]);
});

test("an empty _other beside a key that ends in _one makes no plural", async () => {
  const texts = (repeat) => ({ repeat, repeat_one: `${repeat} 1`, repeat_other: "" });
  const files = { "locales/en.json": texts("repeat"), "locales/pl.json": texts("powtórz") };
  const manifest = { "package.json": { dependencies: { i18next: "23.0.0" } } };
  expect((await scanFiles({ ...files, ...manifest })).diagnostics).toEqual([]);
});
