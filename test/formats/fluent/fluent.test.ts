import { expect, test } from "vitest";
import { entriesIn, readFile } from "../../support/documents.js";
import { fixPair, fixRenamed, lines } from "../../support/fix.js";
import { catalogsIn } from "../../support/platforms.js";

const PATHS = ["i18n/en/app.ftl", "i18n/de/app.ftl"];

test("reads values, attributes and terms", async () => {
  const file = lines(
    "-brand = Loom",
    "  .gender = male",
    "open =",
    "  .label = Open",
    "help =",
    "  One",
    "  two",
    "empty =",
  );
  expect(await entriesIn("a.ftl", file)).toEqual([
    "-brand=Loom@1:10",
    "open.label=Open@4:12",
    "help=One\n  two@6:3",
    "empty=@8:8",
  ]);
});

test("a broken message and a stray line leave the rest readable", async () => {
  const { entries, faults } = await readFile(
    "a.ftl",
    lines("a = { $x", "b = The first line of it", "goes on", "c = C"),
  );
  expect(entries).toMatchObject([
    { key: "a", fault: expect.stringContaining("not valid") },
    { key: "b" },
    { key: "c" },
  ]);
  expect(faults).toMatchObject([{ line: 3, isFatal: false }]);
});

test.each(["{", " "])("more of %j than the parser can bear is refused", async (sign) => {
  expect((await readFile("a.ftl", `a = b${sign.repeat(50_000)}c`)).faults).toMatchObject([{ isFatal: true }]);
});

test("FreeMarker's templates are no catalog", async () => {
  const template = "<#if user??>\n<p>Hello</p>\n</#if>\n";
  expect(await catalogsIn({ "mail/en/welcome.ftl": template, "mail/de/welcome.ftl": template })).toEqual([]);
});

test("fix repairs and prunes, but keeps a message that another refers to", async () => {
  const german = lines("hi = Hallo { $wer }, { place }", "place = hier", "# Alt", "old = Alt", "  .title = Älter");
  expect(await fixPair(PATHS, lines("hi = Hi { $name }", "new = New"), german)).toBe(
    lines("hi = Hallo { $name }, { place }", "place = hier"),
  );
});

test("fix renames a message", async () => {
  expect(await fixRenamed(PATHS, "a = The shop\n", "b = The shop\n", "a = Laden\n")).toBe("b = Laden\n");
});
