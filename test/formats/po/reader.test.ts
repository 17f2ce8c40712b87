import fc from "fast-check";
import { po } from "gettext-parser";
import { expect, test } from "vitest";
import { PLURAL_FORMS, poFile } from "../../support/catalogs.js";
import { readFile } from "../../support/documents.js";

test("reads contexts, continued strings, plurals and flags, and leaves obsolete entries out", async () => {
  const body = [
    'msgctxt "verb"\nmsgid "Fish"\nmsgstr ""\n"An"\n"geln"\n',
    '#, fuzzy, c-format\nmsgid "%d fish"\nmsgid_plural "%d fishes"\nmsgstr[0] "a"\nmsgstr[1] "b\\t\\"c\\""\n',
    '#, fuzzy\n#~ msgid "Old"\n#~ msgstr "Alt"\n',
    'msgid "Last"\nmsgstr "" # to do',
  ];
  const document = await readFile("de.po", poFile(body.join("\n")));
  expect(document.pluralForms).toBe(PLURAL_FORMS.de);
  expect(document.entries).toMatchObject([
    { key: "Fish", context: "verb", text: "Angeln", line: 8, column: 8, original: { text: "Fish", line: 7 } },
    { key: "%d fish", form: "0", text: "a", state: "fuzzy", flags: ["c-format"], original: { plural: "%d fishes" } },
    { key: "%d fish", form: "1", text: 'b\t"c"', line: 16 },
    { key: "Last", text: "", state: undefined },
  ]);
});

test("reports an entry that is written twice", async () => {
  const { duplicates } = await readFile("de.po", poFile('msgid "a"\nmsgstr "1"\nmsgid "a"\nmsgstr "2"'));
  expect(duplicates).toMatchObject([{ key: "a", line: 8, firstLine: 6 }]);
});

test.each([
  ['msgid "a"\nmsgstr "open', 7, "no closing quotation mark"],
  ['msgid "a"\nmsgstr "say "hi" now"', 7, "neither a keyword"],
  ['msgid "a"\n\nmsgid "b"\nmsgstr ""', 6, "has no `msgstr`"],
  ['msgctxt "a"\nmsgstr ""', 6, "has no `msgid`"],
])("refuses %j on line %i", async (body, line, cause) => {
  expect((await readFile("de.po", poFile(body))).faults).toMatchObject([
    { line, isFatal: true, cause: expect.stringContaining(cause) },
  ]);
});

test.each([
  ['msgid "a"\nmsgid_plural "b"\nmsgstr[0] "x"\nmsgstr[2] "y"', "lacks `msgstr[1]`"],
  ['msgid "a"\nmsgstr[0] "x"', "no `msgid_plural`"],
  ['msgid "a"\nmsgstr "l\\\'eau"', "unknown escape"],
])("marks the entry in %j that msgfmt refuses", async (body, fault) => {
  expect((await readFile("de.po", poFile(body))).entries.at(-1).fault).toContain(fault);
});

test("reads back whatever gettext-parser writes", async () => {
  const text = fc.string({
    unit: fc.constantFrom("a", "word ", "é", '"', "\\", "\n", "\t", "#", "msgid"),
    minLength: 1,
    maxLength: 30,
  });
  await fc.assert(
    fc.asyncProperty(fc.uniqueArray(fc.tuple(text, text), { selector: ([id]) => id, maxLength: 5 }), async (pairs) => {
      const entries = Object.fromEntries(pairs.map(([msgid, string]) => [msgid, { msgid, msgstr: [string] }]));
      const bytes = po.compile(
        { charset: "utf-8", headers: { "Content-Type": "text/plain" }, translations: { "": entries } },
        { foldLength: 20 },
      );
      expect((await readFile("de.po", bytes)).entries.map(({ key, text }) => [key, text])).toEqual(pairs);
    }),
    { seed: 4, numRuns: 200 },
  );
});
