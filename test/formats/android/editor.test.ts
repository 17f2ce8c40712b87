import { expect, it } from "vitest";
import { fixPair, fixRenamed, lines } from "../../support/fix.js";

const PATHS = ["res/values/strings.xml", "res/values-pl/strings.xml"];
const ROOT = '<resources xmlns:xliff="urn:oasis:names:tc:xliff:document:1.2">';
const xml = (...all) => lines(ROOT, ...all.map((line) => `  ${line}`), "</resources>");
const string = (name, text) => `<string name="${name}">${text}</string>`;
const plurals = (text, ...forms) => [
  '<plurals name="n">',
  ...forms.map((form) => `  <item quantity="${form}">${text}</item>`),
  "</plurals>",
];

it("repairs, prunes and adds", async () => {
  const text = (directive) => String.raw`\"A\" &amp; <a href="x">b</a>  <xliff:g id="n">${directive}</xliff:g>`;
  const source = xml(string("a", text("%1$s")), ...plurals("%d b", "one", "other"), string("z", "Z"));
  const polish = xml("<!-- Note -->", string("a", text("%1 $ s")), string("x", "X"));
  expect(await fixPair(PATHS, source, polish)).toBe(
    xml(
      "<!-- Note -->",
      string("a", text("%1$s")),
      ...plurals("%d b", "one", "few", "many", "other"),
      string("z", "Z"),
    ),
  );
});

it("escapes an apostrophe", async () => {
  const file = (text) => xml(string("a", `${text} l\\'b <a href='x'>c</a>`));
  expect(await fixPair(PATHS, file("A"), file("L'a"))).toBe(file("L\\'a"));
});

it("fills a file with no resources, and leaves an array out", async () => {
  const source = xml(string("a", "A"), '<string-array name="l"><item>One</item></string-array>');
  expect(await fixPair(PATHS, source, "<resources/>\n")).toBe(
    lines("<resources>", `    ${string("a", "A")}`, "</resources>"),
  );
});

it("renames", async () => {
  expect(await fixRenamed(PATHS, xml(string("a", "A")), xml(string("b", "A")), xml(string("a", "Ą")))).toBe(
    xml(string("b", "Ą")),
  );
});
