import { expect, test } from "vitest";
import { readFile } from "../../support/documents.js";

test.each([
  ["FormatJS descriptors", "de.json", { a: { defaultMessage: "x", description: "d" } }, ["a"], "formatjs"],
  [
    "a group that merely has a defaultMessage",
    "de.json",
    { a: { defaultMessage: "x" }, b: "y" },
    ["a.defaultMessage", "b"],
    undefined,
  ],
  [
    "nested Transifex messages",
    "de.json",
    { a: { b: { string: "x", developer_comment: "d" } }, c: { string: "y" } },
    ["a.b", "c"],
    "formatjs",
  ],
  [
    "Transifex messages among plain ones",
    "de.json",
    { a: "x", b: { string: "y", developer_comment: "d" } },
    ["a", "b"],
    "formatjs",
  ],
  [
    "Lingui's JSON",
    "de.json",
    { a: { message: "x", placeholders: {}, comments: [], origin: [["a.ts", 1]], translation: "y" } },
    ["a"],
    "formatjs",
  ],
  [
    "a key that is merely named string",
    "de.json",
    { a: { b: { string: "x" }, c: "y" } },
    ["a.b.string", "a.c"],
    undefined,
  ],
  ["Chrome messages", "messages.json", { a: { message: "x", description: "d" } }, ["a"], "chrome"],
  ["the same shape in another file", "errors.json", { a: { message: "x" } }, ["a.message"], undefined],
  ["MediaWiki metadata", "de.json", { "@metadata": { authors: ["x"] }, a: "x" }, ["a"], "mediawiki"],
  ["a go-i18n list", "de.json", [{ id: "a", translation: { one: "x", other: "y" } }], ["a.one", "a.other"], "go-i18n"],
  ["a root locale", "de.json", { de: { a: "x" } }, ["a"], "locale-root"],
])("unwraps %s", async (_, name, content, keys, dialect) => {
  const document = await readFile(name, content);
  expect([document.entries.map(({ key }) => key), document.dialect]).toEqual([keys, dialect]);
});

test.each([[["en", "de"]], [{ a: [{ type: 0, value: "x" }] }]])("%j holds no messages", async (content) => {
  expect((await readFile("de.json", content)).isForeign).toBe(true);
});
