import { expect, test } from "vitest";
import { entriesIn, readFile } from "../../support/documents.js";

test.each([
  ["return ['a' => ['b' => 'It\\'s \\n']];", ["a.b=It's \\n@2:24"]],
  ['return array("a" => "x\\t\\$y" . \'z\');', ["a=x\t$yz@2:21"]],
  ["return ['a', 5 => 'b', 'c'];", ["0=a@2:9", "5=b@2:19", "6=c@2:24"]],
  ["return ['a' => <<<X\n  one\n  two\n  X];", ["a=one\ntwo@2:16"]],
  ["namespace App; $lang = ['a' => 'b']; return $lang ?>", ["a=b@2:32"]],
  ["// Nothing yet.", []],
])("reads %s", async (code, expected) => {
  expect(await entriesIn("a.php", `<?php\n${code}`)).toEqual(expected);
});

test.each([
  ["return ['a' => env('A'), 'b' => 'B'];", ["a"]],
  ["return ['g' => [...$more], 'b' => 'B'];", ["g"]],
  ["return ['a' => \"Hi $name\", 'b' => 'B'];", ["a"]],
  ["return array_merge(require 'base.php', ['b' => 'B']);", [""]],
  ["$l = ['b' => 'B']; $l['c'] = 'C'; return $l;", [""]],
])("names the code in %s, and reads the rest", async (code, keys) => {
  const { entries, unread } = await readFile("a.php", `<?php\n${code}`);
  expect([entries.map(({ key }) => key), unread.map(({ key }) => key)]).toEqual([["b"], keys]);
});

test.each([
  ["return [\n'a' => 'l'eau',\n];", 3, "not valid PHP"],
  ["return [\n'a' => 'A',,\n];", 3, "two commas"],
  ["return [\n'a' => 'A',\n]\n", 4, "lacks its `;`"],
  [`return ${"[".repeat(70)}${"]".repeat(70)};`, 2, "nested more deeply"],
  [`return ${"[".repeat(50_000)}`, 1, "nested more deeply"],
])("refuses bad input %#", async (code, line, cause) => {
  const { faults } = await readFile("a.php", `<?php\n${code}`);
  expect(faults).toMatchObject([{ line, isFatal: true, cause: expect.stringContaining(cause) }]);
});

test("a class holds no messages", async () => {
  expect((await readFile("a.php", "<?php class German {}")).isForeign).toBe(true);
});
