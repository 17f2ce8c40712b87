import { expect, it } from "vitest";
import { fixFiles, fixGerman, lines, PO_HEADER } from "../../support/fix.js";

const po = (...entries: string[]) => [PO_HEADER, ...entries].join("\n");
const entry = (id: string, text = "", ...comments: string[]) => lines(...comments, `msgid "${id}"`, `msgstr "${text}"`);
const POLISH = "nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2);";

it("keeps the wrapping of a value, even inside the repair", async () => {
  const file = (text) => po(entry("Hi %(name)s", text, "#, python-format"));
  expect(await fixGerman("po", file(""), file('"\n"\\"Hallo\\" %(Vor"\n"nom)s\\tda'))).toBe(
    file('"\n"\\"Hallo\\" %(name"\n")s\\tda'),
  );
});

it("keeps a legacy charset, and leaves out a key that it cannot hold", async () => {
  const latin = (...entries) => Buffer.from(po(...entries).replace("UTF-8", "ISO-8859-1"), "latin1");
  const { bytes, left } = await fixFiles(
    { "po/en.po": po(entry("A b"), entry("Café c"), entry("Next →")), "po/de.po": latin(entry("A b", "Grüße")) },
    { addsMissing: true },
  );
  expect(bytes["po/de.po"]).toEqual(latin(entry("A b", "Grüße"), entry("Café c")));
  expect(left).toEqual(["Next →: unsafe"]);
});

it("prunes an entry with its comments, by its context, and keeps obsolete ones", async () => {
  const [kept, obsolete] = [entry("A b", "A", "# Kept"), lines('#~ msgid "Z"', '#~ msgstr "Z"')];
  const extra = `# Note\n#: a.py:1\nmsgctxt "menu"\n${entry("A b", "B")}`;
  expect(await fixGerman("po", po(entry("A b")), po(extra, kept, obsolete, entry("X y", "X")), { prunes: true })).toBe(
    po(kept, obsolete),
  );
});

it("adds an entry with the source's notes and the header's forms, in a new file too", async () => {
  const plural = (comments, forms) =>
    lines(
      ...comments,
      'msgctxt "c"',
      'msgid "%d a"',
      'msgid_plural ""',
      '"%d b"',
      ...forms.map((n) => `msgstr[${n}] ""`),
    );
  const source = plural(["# Private", "#. Note", "#: a.c:1", "#, fuzzy, c-format"], [0, 1]);
  const added = plural(["#. Note", "#: a.c:1", "#, c-format"], [0, 1, 2]);
  const header = `${PO_HEADER}"Plural-Forms: ${POLISH}\\n"\n`;
  const { texts } = await fixFiles(
    {
      "locale/en/LC_MESSAGES/app.po": po(source, entry("Z z")),
      "locale/en/LC_MESSAGES/web.po": po(source),
      "locale/pl/LC_MESSAGES/app.po": [header, entry("Z z", "Z")].join("\n"),
    },
    { addsMissing: true },
  );
  expect(texts["locale/pl/LC_MESSAGES/app.po"]).toBe([header, added, entry("Z z", "Z")].join("\n"));
  expect(texts["locale/pl/LC_MESSAGES/web.po"]).toMatch(/^msgid ""\nmsgstr ""\n"Language: pl\\n"\n/);
  expect(texts["locale/pl/LC_MESSAGES/web.po"]).toContain(`"Plural-Forms: ${POLISH}\\n"\n\n${added}`);
});

it("adds no twin of an obsolete entry, which msgfmt would refuse", async () => {
  const german = po(entry("A b", "A"), lines('#~ msgid ""', '#~ "Old "', '#~ "text"', '#~ msgstr "Alt"'));
  expect(await fixGerman("po", po(entry("A b"), entry("Old text")), german, { addsMissing: true })).toBeUndefined();
});
