import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { deserialize } from "node:v8";
import { expect, onTestFinished, test } from "vitest";
import { parseInChild } from "../../src/parsers/child-process.js";

const PARSER = new URL("../support/crashing-parser.js", import.meta.url);

test.each([
  ["once is parsed by the next", 1, "parsed"],
  ["every time is given up after the second", 9, undefined],
])("a file whose child ends %s", async (_, crashes, expected) => {
  const dir = mkdtempSync(join(tmpdir(), "crashing-parser-"));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  const tally = join(dir, "tally");
  const answer = await parseInChild(PARSER, { tally, crashes });
  expect(answer && deserialize(answer)).toBe(expected);
  expect(statSync(tally).size).toBe(2);
});
