import { expect, test } from "vitest";
import { entriesIn, readFile } from "../../support/documents.js";
import { fixPair, fixRenamed, lines } from "../../support/fix.js";
import { catalogsIn } from "../../support/platforms.js";

const PATHS = ["lang/en.ini", "lang/de.ini"];

test.each([
  ["a=1\n; note\n[s] ; note\nb c = x; y = z ", ["a=1@1:3", "s.b c=x; y = z@4:7"]],
  ['a = "say \\"hi\\"" ; note', ['a=say "hi"@1:5']],
  ['a = "%s" is open', ['a="%s" is open@1:5']],
  ["a = `one\r\nb = two`\r\nc =", ["a=one\nb = two@1:5", "c=@3:4"]],
  ['a = """one\n[two]"""', ["a=one\n[two]@1:5"]],
  ["a = `git` is lost\nb = `hg` too", ["a=`git` is lost@1:5", "b=`hg` too@2:5"]],
  ["a = one\n  two\n  b = 2", ["a=one\n  two@1:5", "b=2@3:7"]],
])("reads %j", async (text, expected) => {
  expect(await entriesIn("de.ini", text)).toEqual(expected);
});

test("a stray line is a doubt, and a legacy encoding is none", async () => {
  const { entries, faults } = await readFile("de.ini", Buffer.from("[open\na = Grüß %s\n", "latin1"));
  expect([entries, faults]).toMatchObject([[{ text: "Grüß %s" }], [{ line: 1, isDoubtful: true }]]);
});

test.each([
  [
    ["language/en-GB/en-GB.shop.ini", "language/de-DE/de-DE.shop.ini"],
    ["language/{locale}/{locale}.{namespace}.ini en-GB: de-DE"],
  ],
  [["conf/en.ini", "conf/de.ini", "php.ini"], ["conf/{locale}.ini en: de"]],
])("finds the catalogs of %s", async (paths, expected) => {
  expect(await catalogsIn(Object.fromEntries(paths.map((path) => [path, 'TITLE="The shop"\n'])))).toEqual(expected);
});

test("fix repairs and prunes", async () => {
  const german = lines("[a]", 'hi = "\\"Hallo\\" {wer}"', "old = Alt");
  expect(await fixPair(PATHS, lines("[a]", "hi = Hi {name}"), german)).toBe(lines("[a]", 'hi = "\\"Hallo\\" {name}"'));
});

test("fix moves a translation to its key's new name or section", async () => {
  const before = lines("[a]", "x = The shop", "y = Pay now", "[b]", "z = Leave");
  const after = lines("[a]", "w = The shop", "[b]", "y = Pay now", "z = Leave");
  const german = lines("[a]", "x = Laden", "y = Zahlen", "[b]", "z = Gehen");
  expect(await fixRenamed(PATHS, before, after, german)).toBe(
    lines("[a]", "w = Laden", "[b]", "y = Zahlen", "z = Gehen"),
  );
});
