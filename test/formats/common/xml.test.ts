import { expect, test } from "vitest";
import { entriesIn, readFile } from "../../support/documents.js";
import { androidFile, androidString } from "../../support/format-samples.js";

const withDoctype = (declarations: string, text: string) =>
  `<!DOCTYPE resources [${declarations}]>\n<resources>${androidString("a", text)}</resources>`;
const faultIn = async (content) =>
  (await readFile("strings.xml", content)).faults.map(({ line, cause }) => `${line}: ${cause}`).join();
const textIn = async (content) => (await readFile("strings.xml", content)).entries[0].text;

test("expands character references and the file's own entities", async () => {
  const declarations = `<!ENTITY brand "Acme"><!ENTITY app '&brand; &#x53;hop'>`;
  expect(await textIn(withDoctype(declarations, "&app; &amp; &#233; <![CDATA[&app;]]>"))).toBe("Acme Shop & é &app;");
});

test("leaves an external entity as it is written", async () => {
  const own = JSON.stringify(import.meta.url);
  expect(await textIn(withDoctype(`<!ENTITY file SYSTEM ${own}>`, "a &file;"))).toBe("a &file;");
  expect(await textIn(withDoctype(`<!ENTITY % more SYSTEM ${own}> %more;`, "a &brand;"))).toBe("a &brand;");
});

test.each([
  ["multiply", [...Array(12).keys()].map((n) => `<!ENTITY e${n} "${`&e${n + 1};`.repeat(10)}">`).join(""), "&e0;"],
  ["refer to themselves", '<!ENTITY e "&e;">', "&e;"],
  ["are long and used often", `<!ENTITY e "${"x".repeat(10_000)}">`, "&e;".repeat(101)],
])("refuses entities that %s", async (_, declarations, text) => {
  expect(await faultIn(withDoctype(declarations, text))).toMatch(/^2: .*limit of 1,000,000 characters/);
});

test.each([
  ["Tom & Jerry", /^4: .*`&` starts no entity/],
  ["a&nbsp;b", /^4: .*undefined entity/],
  ["a &constructor; b", /^4: .*undefined entity/],
  ["<b>bold", /^4: .*closing tag does not match/],
  ["1 < 2", /^4: The file is not valid XML/],
  ["<b>".repeat(100), /^4: .*nested more deeply/],
])("names the line and the cause for %s", async (text, fault) => {
  expect(await faultIn(androidFile("<!-- R & D -->", androidString("a", text), androidString("b", "c;")))).toMatch(
    fault,
  );
});

test("reads a file in its declared encoding, and counts columns in UTF-16", async () => {
  const latin = Buffer.from(androidFile(androidString("a", "Grüße")).replace("utf-8", "ISO-8859-1"), "latin1");
  expect(await entriesIn("strings.xml", latin)).toEqual(["a=Grüße@3:18"]);
  expect(await entriesIn("strings.xml", androidFile(androidString("a", "😀") + androidString("b", "x")))).toEqual([
    "a=😀@3:18",
    "b=x@3:46",
  ]);
  expect(await faultIn(Buffer.from(androidFile(androidString("a", "Grüße")), "latin1"))).toMatch(
    /^3: .*not valid UTF-8/,
  );
});
