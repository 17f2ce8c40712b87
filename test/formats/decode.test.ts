import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { poFile } from "../support/catalogs.js";
import { entriesIn, readFile } from "../support/documents.js";

const FILES = {
  "de.json": '{\n  "a": "Größe",\n  "b": "zwei"\n}\n',
  "de.yml": "a: Größe\nb: |\n  zwei\n  drei\n",
  "de.po": poFile('msgid "a"\nmsgstr "Größe"\n\nmsgid "b"\nmsgstr ""\n"zwei"'),
};
const SAVED_AS = {
  "UTF-8 with a byte-order mark": (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "CR alone": (text) => text.replaceAll("\n", "\r"),
  "UTF-16LE": (text) => iconv.encode(text, "utf-16le", { addBOM: true }),
  "UTF-16BE": (text) => iconv.encode(text, "utf-16be", { addBOM: true }),
  "UTF-16LE with no mark": (text) => iconv.encode(text, "utf-16le"),
  "UTF-32LE": (text) => iconv.encode(text, "utf-32le", { addBOM: true }),
};

describe.each(Object.entries(FILES))("%s", (name, text) => {
  test.each(Object.entries(SAVED_AS))("saved as %s reads like a clean file", async (_, save) => {
    const clean = await entriesIn(name, text);
    expect(clean).toHaveLength(2);
    expect(await entriesIn(name, save(text))).toEqual(clean);
  });

  test.each(["", " \n", "\ufeff"])("with nothing but %j has no entries and no fault", async (empty) => {
    expect(await readFile(name, empty)).toMatchObject({ entries: [], faults: [] });
  });

  test("with a merge conflict says so, on its line", async () => {
    const { faults } = await readFile(name, text.replace("\n", '\n<<<<<<< HEAD\n"x\n=======\n>>>>>>> other\n'));
    expect(faults).toMatchObject([{ line: 2, cause: "The file holds an unresolved merge conflict" }]);
  });
});

test("bytes that are not UTF-8 are named, with their line", async () => {
  const { faults, entries } = await readFile("de.json", iconv.encode(FILES["de.json"], "windows-1252"));
  expect(entries).toEqual([]);
  expect(faults).toMatchObject([{ line: 2, column: 11, isFatal: true, remedy: "Save the file as UTF-8." }]);
  expect(faults[0].cause).toContain("0xF6");
});

test.each([
  ["ISO-8859-1", "Größe"],
  ["windows-1252", "5 € – „gut“"],
  ["KOI8-R", "Размер"],
  ["Shift_JIS", "表示"],
])("a PO file in its declared charset %s is decoded", async (charset, text) => {
  const bytes = iconv.encode(poFile(`msgid "a"\nmsgstr "${text}"`, undefined, charset), charset);
  expect(await entriesIn("de.po", bytes)).toEqual([`a=${text}@7:8`]);
});

test("a charset that does not exist is named", async () => {
  const { faults } = await readFile("de.po", poFile("", undefined, "UTF-9"));
  expect(faults[0].cause).toContain("`utf-9`");
});
