import fc from "fast-check";
import { expect, test } from "vitest";
import { flatten } from "../../../src/formats/common/flatten.js";
import { parseFullJson } from "../../../src/formats/json/full.js";
import { readPlainJson } from "../../../src/formats/json/plain.js";
import { parseSimpleJson } from "../../../src/formats/json/simple.js";
import { entriesIn, readFile } from "../../support/documents.js";

test("flattens groups and arrays, and keeps dots, numbers and booleans", async () => {
  const text = '{\n  "a": { "b": "x\\n" },\n  "c.d": ["y", 1.50],\n  "__proto__": false,\n  "e": null\n}';
  expect(await entriesIn("de.json", text)).toEqual([
    "a.b=x\n@2:15",
    "c.d.0=y@3:11",
    "c.d.1=1.50@3:16",
    "__proto__=false@4:16",
    "e=@5:8",
  ]);
});

test("the later of two equal keys wins, as in JSON.parse, with all that is below it", async () => {
  const document = await readFile("de.json", '{\n"a": {"b": "1"},\n"a": {"c": "2"},\n"a.c": "3"\n}');
  expect(document.entries).toMatchObject([{ key: "a.c", text: "3" }]);
  expect(document.duplicates).toMatchObject([
    { key: "a", line: 3, firstLine: 2 },
    { key: "a.c", line: 4, firstLine: 3 },
  ]);
});

test.each([
  ['{\n  "a": Hallo\n}', 2, "is not in double quotes"],
  ['{\n  "a": "x"\n  "b": "y"\n}', 3, "where a comma should"],
  ['{\n  "a": "x\n}', 2, "no closing quotation mark"],
  ['{\n  "a": "\\d"\n}', 2, "starts no escape"],
  ['{\n  "a": "x"\n\n', 2, "the end of the file"],
  ['{"a": "x"}\n}', 2, "follows the end"],
])("refuses %j on line %i", async (text, line, cause) => {
  expect((await readFile("de.json", text)).faults).toMatchObject([
    { line, isFatal: true, cause: expect.stringContaining(cause) },
  ]);
});

test.each([
  ['{\n  // note\n  "a": "x"\n}', "comment"],
  ['{\n  "a": "x",\n}', "trailing comma"],
])("%j is read, with a fault that .jsonc and .json5 do not get", async (text, what) => {
  const strict = await readFile("de.json", text);
  expect(strict).toMatchObject({
    entries: [{ key: "a" }],
    faults: [{ line: 2, isFatal: false, cause: expect.stringContaining(what) }],
  });
  for (const name of ["de.jsonc", "de.json5"])
    expect(await readFile(name, text)).toMatchObject({ entries: [{ key: "a" }], faults: [] });
});

test("reads JSON5, and names the line of a fault in it", async () => {
  expect(await entriesIn("de.json5", "{\n  a: { 'b': 'x', n: [0x10] },\n}")).toEqual(["a.b=x@2:13", "a.n.0=0x10@2:22"]);
  expect((await readFile("de.json5", "{\n  a: 'x'\n  b: 'y'\n}")).faults).toMatchObject([{ line: 3, isFatal: true }]);
});

test.each([
  ["FormatJS descriptors", "de.json", { a: { defaultMessage: "x", description: "d" } }, ["a"], "formatjs"],
  [
    "a group that merely has a defaultMessage",
    "de.json",
    { a: { defaultMessage: "x" }, b: "y" },
    ["a.defaultMessage", "b"],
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

test("the quick parser agrees with jsonc-parser on whatever it accepts, and accepts plain files", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "é", '"', "\\", "\n", "{", "}", ",", ":", "😀"), maxLength: 5 });
  const { group } = fc.letrec((tie) => ({
    group: fc.dictionary(text, fc.oneof({ maxDepth: 3 }, text, tie("group")), { maxKeys: 4 }),
  }));
  const damage = fc.tuple(
    fc.nat(),
    fc.nat(2),
    fc.constantFrom("", ",", '"', "}", "{", "\\", " ", "\t", "1", "//", "\n", "\r", "\n\n"),
  );
  fc.assert(
    fc.property(group, fc.constantFrom(0, 2, "\t"), damage, (value, indent, [at, removed, inserted]) => {
      const clean = JSON.stringify(value, null, indent);
      expect(parseSimpleJson(clean)).toEqual(parseFullJson(clean));
      const damaged = clean.slice(0, at % clean.length) + inserted + clean.slice((at % clean.length) + removed);
      const quick = parseSimpleJson(damaged);
      if (!quick) return;
      expect(() => JSON.parse(damaged)).not.toThrow();
      expect(quick).toEqual(parseFullJson(damaged));
    }),
    { seed: 2, numRuns: 1500 },
  );
});

test("reading straight to entries agrees with flattening a tree", () => {
  const name = fc.oneof(
    { arbitrary: fc.constantFrom("a", "b", "a.b", "", "a long name, which is a slice", 'é"'), weight: 3 },
    fc.constantFrom("de", ":fr", "$schema", "@metadata", "message", "defaultMessage", "string", "translation", "notes"),
  );
  const gap = fc.constantFrom("", " ", "\n", "\n  ", "\r\n\t", " \n\n ");
  const text = fc.constantFrom('"x"', '""', '"ü\\n"');
  // Written member by member, so that a name can be there twice.
  const { group } = fc.letrec((tie) => ({
    group: fc
      .tuple(fc.array(fc.tuple(gap, name, fc.oneof({ maxDepth: 2 }, text, tie("group")), gap), { maxLength: 3 }), gap)
      .map(([members, last]) => {
        const written = members.map(
          ([before, key, value, after]) => `${before}${JSON.stringify(key)}: ${value}${after}`,
        );
        return `{${written.join(",")}${last}}`;
      }),
  }));
  let read = 0;
  fc.assert(
    fc.property(fc.array(group, { maxLength: 4 }), fc.constantFrom("de.json", "messages.json"), (files, fileName) => {
      const options = { name: fileName, locale: "de" };
      for (const json of files) {
        const quick = readPlainJson(json, options);
        if (!quick) continue;
        read++;
        expect(quick).toEqual(flatten(parseFullJson(json), json, options));
      }
    }),
    { seed: 3, numRuns: 1500 },
  );
  expect(read).toBeGreaterThan(1500);
});

test.each([
  ["CRLF", '{\r\n  "a": {\r\n    "b": "x"\r\n  }\r\n}\r\n'],
  ["empty lines and trailing space", '{\n\n  "a": { \n\n\n    "b": "x" \n  }\n}\n\n'],
  ["one line", '{"a":{"b":"x"}}'],
  ["a name of a dialect in one group of several", '{"a": {"b": "x"}, "wait": {"defaultMessage": "y"}}'],
])("a file with %s is read straight to entries", (_, json) => {
  expect(readPlainJson(json, { name: "de.json", locale: "de" }).entries[0]).toMatchObject({ key: "a.b", text: "x" });
});
