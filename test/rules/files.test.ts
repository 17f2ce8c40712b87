import { expect, test } from "vitest";
import { brief, scanFiles } from "../support/engine.js";

const en = { a: "A {{x}}", b: "B" };

test.each([
  [{ "locales/de.json": '{\n"a": oops }' }, ["error invalid-file locales/de.json:2:6"]],
  [{ "locales/de.json": '{"a": "{{x}}",\n"b": "B",\n"b": "C"}' }, ["warning duplicate-key locales/de.json:3:1"]],
  [
    { "locales/de.json": '{"a": "A",\n"b": "B",}' },
    ["error invalid-file locales/de.json:2:9", "error placeholder-mismatch locales/de.json:1:7"],
  ],
  [{ "locales/de.json": { de: en } }, ["error invalid-file locales/de.json:1:1"]],
  [{ "locales/de.json": "[1]" }, ["error invalid-file locales/de.json:1:1"]],
  [{ "locales/de.json": en, "locales/en.json": "{" }, ["error invalid-file locales/en.json:1:2"]],
])("%j", async (files, expected) => {
  expect(brief((await scanFiles({ "locales/en.json": en, ...files })).diagnostics)).toEqual(expected);
});

test("an unreadable file covers nothing, and the other files are still checked", async () => {
  const { catalogs, diagnostics } = await scanFiles({
    "locales/en.json": en,
    "locales/de.json": "{",
    "locales/fr.json": { ...en, a: "A" },
  });
  expect(catalogs[0].locales[0]).toMatchObject({ locale: "de", coverage: 0, missing: 0 });
  expect(diagnostics.map(({ rule }) => rule)).toEqual(["invalid-file", "placeholder-mismatch"]);
});

test("comments do not block a translation whose source has them too", async () => {
  const text = '{ // note\n"a": "A" }';
  const { diagnostics } = await scanFiles({ "locales/en.json": text, "locales/de.json": text });
  expect(brief(diagnostics).at(-1)).toBe("warning invalid-file locales/de.json:1:3");
});

test("a Rails file under another locale's root key is reported", async () => {
  const { diagnostics } = await scanFiles({
    "locales/en.yml": "en:\n  a: A\n",
    "locales/de.yml": "en:\n  a: B\n",
    "locales/pt-BR.yml": "pt:\n  a: C\n",
  });
  expect(brief(diagnostics)).toEqual(["error invalid-file locales/de.yml:1:1"]);
});

const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");
const po = (text: string) => `msgid "A day"\nmsgstr "${text}"\n`;

test.each([
  ["po", po(""), `\ufeff${po("Tag")}`, ["error de"]],
  ["po", po(""), utf16(po("Tag")), ["error de"]],
  ["po", `\ufeff${po("")}`, `\ufeff${po("Tag")}`, ["warning en", "warning de"]],
  ["properties", "a=A", "\ufeffa=B", ["error de"]],
  ["properties", "a=A", "\ufeff# Note\na=B", []],
  ["properties", "a=A", "\ufeff\na=B", []],
  ["properties", "a=A", utf16("a=B"), ["error de"]],
  ["json", '{"a":"A"}', '\ufeff{"a":"B"}', []],
  ["json", '{"a":"A"}', utf16('{"a":"B"}'), ["error de"]],
  ["json", utf16('{"a":"A"}'), utf16('{"a":"B"}'), ["warning en", "warning de"]],
  ["strings", '"a"="A";', utf16('"a"="B";'), []],
])(
  "an encoding is reported where its loader refuses it, and the file is still read: %s %#",
  async (extension, source, german, expected) => {
    const { diagnostics, catalogs } = await scanFiles({
      [`locales/en.${extension}`]: source,
      [`locales/de.${extension}`]: german,
    });
    expect(diagnostics.map(({ severity, locale }) => `${severity} ${locale}`)).toEqual(expected);
    expect(diagnostics.filter(({ rule }) => rule !== "invalid-file")).toEqual([]);
    expect(catalogs[0].locales[0].coverage).toBe(100);
  },
);
