import { expect, test } from "vitest";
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
