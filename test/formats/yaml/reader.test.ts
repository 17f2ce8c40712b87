import { expect, test } from "vitest";
import { entriesIn, readFile } from "../../support/documents.js";

test("takes off a root locale, and keeps words and numbers as written", async () => {
  const text = "---\nno:\n  answer:\n    yes: Ja # note\n    no: 'It''s'\n  v: 1.10\n  none: ~\n  list:\n    - a\n";
  expect(await entriesIn("no.yml", text, "no")).toEqual([
    "answer.yes=Ja@4:10",
    "answer.no=It's@5:9",
    "v=1.10@6:6",
    "none=@7:9",
    "list.0=a@9:7",
  ]);
});

test("resolves aliases and merge keys, and an override is no duplicate", async () => {
  const text = "a: &base\n  x: 1\n  y: &word eins\nb:\n  y: zwei\n  <<: *base\nc: *word\n";
  const document = await readFile("de.yml", text);
  expect(document.entries.map(({ key, text }) => `${key}=${text}`)).toEqual([
    "a.x=1",
    "a.y=eins",
    "b.x=1",
    "b.y=zwei",
    "c=eins",
  ]);
  expect(document.duplicates).toEqual([]);
});

test("reads quoted text whose later lines are not indented, as Ruby writes it", async () => {
  const document = await readFile("de.yml", "de:\n  a: 'eins\n\n'\n  b: \"zwei\ndrei\"\n  c: vier\n");
  expect(document.faults).toEqual([]);
  expect(document.entries.map(({ key, text, line }) => [key, text.trim(), line])).toEqual([
    ["a", "eins", 2],
    ["b", "zwei drei", 5],
    ["c", "vier", 7],
  ]);
});

test.each([
  ["a: x\nb: 'open\nc: 'y'\n", 2, "not valid YAML"],
  ["a: x\nb: Note: this\n", 2, "not valid YAML"],
  ["a:\n\tb: x\n", 2, "not valid YAML"],
  ["a: x\nb: *nothing\n", 2, "has no anchor"],
  ["a: &self\n  b: *self\n", 2, "has no anchor"],
  ["a: x\nb: {{name}}\n", 2, "unquoted `{{name}}`"],
])("refuses %j on line %i", async (text, line, cause) => {
  expect((await readFile("de.yml", text)).faults).toMatchObject([
    { line, isFatal: true, cause: expect.stringContaining(cause) },
  ]);
});

test.each([
  ["on the group", "base: &base\n  a: eins\nde:\n  <<: *base\n  b: zwei\n", ["a=eins@2:6", "b=zwei@5:6"]],
  ["further down", "words:\n  a: &a eins\nde:\n  b: *a\n", ["b=eins@2:9"]],
  ["on a text", "brand: &brand Laden\nde:\n  b: *brand\n", ["b=Laden@1:15"]],
  ["nowhere", "words:\n  a: eins\nde:\n  b: zwei\n", ["words.a=eins@2:6", "de.b=zwei@4:6"]],
])("reads a key beside the root locale with an anchor %s", async (_, text, entries) => {
  expect(await entriesIn("de.yml", text, "de")).toEqual(entries);
});
