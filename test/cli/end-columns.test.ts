import { expect, test } from "vitest";
import { findEndColumns } from "../../src/cli/end-columns.js";
import { runCli } from "../support/cli.js";
import { snapshotOf } from "../support/snapshots.js";
import { WorkTree } from "../support/work-tree.js";

test.for([
  ["a string, on a line with many", '{"a":"x \\" y","b":"z"}', 1, 6, '"x \\" y"'],
  ["a line with no quotes", "a: 1\r\nb: Größe 😀  \r\n", 2, 4, "Größe 😀"],
  ["a string that goes on below", "a: 'one\n  two'", 1, 4, "'one"],
  ["an empty file", "", 1, 1, ""],
])("a finding ends with %s", async ([, text, line, column, marked]) => {
  for (const content of [text, Buffer.from(`\uFEFF${text}`, "utf16le")]) {
    const finding = { filePath: "a", line, column };
    const end = (await findEndColumns(snapshotOf({ a: content }), [finding])).get(finding);
    expect(end - column).toBe(marked.length);
  }
});

test("SARIF gives a key that two locales lack once, with the whole of its place", async () => {
  const files = {
    "locales/en.json": '{"a":"Yes","b":"Pay now"}',
    "locales/de.json": { a: "Ja" },
    "locales/fr.json": { a: "Oui" },
  };
  const { stdout } = await runCli(new WorkTree(files).dir, ["scan", "--format", "sarif"]);
  const regions = JSON.parse(stdout).runs[0].results.map(({ locations }) => locations[0].physicalLocation.region);
  expect(regions).toEqual([{ startLine: 1, startColumn: 16, endLine: 1, endColumn: 25 }]);
});
