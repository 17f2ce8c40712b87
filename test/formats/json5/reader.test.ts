import { expect, test } from "vitest";
import { entriesIn, readFile } from "../../support/documents.js";

test("reads JSON5, and names the line of a fault in it", async () => {
  expect(await entriesIn("de.json5", "{\n  a: { 'b': 'x', n: [0x10] },\n}")).toEqual(["a.b=x@2:13", "a.n.0=0x10@2:22"]);
  expect((await readFile("de.json5", "{\n  a: 'x'\n  b: 'y'\n}")).faults).toMatchObject([{ line: 3, isFatal: true }]);
});
