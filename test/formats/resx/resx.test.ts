import { expect, test } from "vitest";
import { readFile } from "../../support/documents.js";
import { fixPair, fixRenamed } from "../../support/fix.js";
import { resxFile } from "../../support/format-samples.js";
import { catalogsIn, findingsIn } from "../../support/platforms.js";

const PATHS = ["App/Texts.resx", "App/Texts.de.resx"];
const TITLE = resxFile({ Title: "Shop" });

test("only strings are read, and of a form only what people read needs a translation", async () => {
  const file = resxFile({
    "&gt;&gt;pay.Name": "pay",
    '<data name="pay.Size" type="System.Drawing.Size, System.Drawing"><value>1, 2</value></data>': "",
    '<data name="logo" mimetype="application/x-microsoft.net.object.binary.base64"><value>AA</value></data>': "",
    '<data name="a.Text"><value>Acme</value><comment>{Locked}</comment></data>': "",
    "pay.Text": "&amp;Pay",
    "pay.ImageKey": "coin.png",
    "label1.Text": "label1",
  });
  const { entries } = await readFile("form.resx", file);
  expect(entries.map(({ key, text, state }) => [key, text, state])).toEqual([
    ["a.Text", "Acme", "exempt"],
    ["pay.Text", "&Pay", undefined],
    ["pay.ImageKey", "coin.png", "exempt"],
    ["label1.Text", "label1", "exempt"],
  ]);
});

test("of two resources with one name, the first counts", async () => {
  const { entries, duplicates } = await readFile(
    "a.resx",
    resxFile({ A: "1", '<data name="A"><value>2</value></data>': "" }),
  );
  expect([entries, duplicates]).toMatchObject([[{ text: "1" }], [{ line: 4, firstLine: 3 }]]);
});

test.each([
  [["A/Main.resx", "A/Main.zh-Hans.resx", "A/Icons.resx"], ["A/{namespace}.{locale}.resx en: zh-Hans"]],
  [["Strings/en-US/R.resw", "Strings/de/R.resw"], ["Strings/{locale}/{namespace}.resw en-US: de"]],
  [["samples/cs/Form.resx", "A/Form_id.resx"], []],
])("finds the catalogs of %s", async (paths, expected) => {
  expect(await catalogsIn(Object.fromEntries(paths.map((path) => [path, TITLE])))).toEqual(expected);
});

test("with no neutral file, keys are their own text", async () => {
  expect(await findingsIn({ "Resources/Home.de.resx": resxFile({ "Hello {0}": "Hallo {1}" }) })).toEqual([
    "error placeholder-mismatch Hello {0}",
  ]);
});

test("fix repairs, prunes and renames", async () => {
  const german = resxFile({ Hi: "&lt;3 {1}", Old: "Alt" });
  expect(await fixPair(PATHS, resxFile({ Hi: "Hi {0}" }), german)).toBe(resxFile({ Hi: "&lt;3 {0}" }));
  const renamed = await fixRenamed(PATHS, TITLE, resxFile({ Name: "Shop" }), resxFile({ Title: "Laden" }));
  expect(renamed).toBe(resxFile({ Name: "Laden" }));
});
