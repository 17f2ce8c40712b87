import { expect, test } from "vitest";
import { findingsIn, poEntry, poFile } from "../../support/catalogs.js";

const TEMPLATE = "nplurals=INTEGER; plural=EXPRESSION;";

test.each([
  [TEMPLATE, true],
  ["", true],
  ["nplurals=1;", true],
  ["nplurals=2; plural = (n != 1);", true],
  ["nplurals=2; plural=(n != 1", true],
  ["nplurals=INTEGER; plural=0", false],
  ["nplurals=2; plural=n>1;", false],
])("Python refuses the header %j: %s", async (header, isRefused) => {
  const path = "locale/ms/LC_MESSAGES/django.po";
  const found = await findingsIn({ [path]: poFile(poEntry("Basket", "Bakul"), header) });
  expect(found).toEqual(isRefused ? [`error invalid-file ${path}:4`] : []);
});

test("the header is a warning in other Python projects, and no fault elsewhere", async () => {
  const project = (flag) => ({ "po/ms.po": poFile(poEntry("A %s", "B %s", flag), TEMPLATE) });
  expect(await findingsIn(project("python-format"))).toEqual(["warning invalid-file po/ms.po:4"]);
  expect(await findingsIn(project("c-format"))).toEqual([]);
});

test.each([
  ["es", ["Un huevo", "%{count} huevos"], []],
  ["pl", ["Jajko", "%{count} jajka"], ["warning plural-forms"]],
  ["ru", ["Яйцо", "%{count} яйца", "%{count} яиц"], ["placeholder-mismatch"]],
])("Elixir picks the forms of %s with no header", async (locale, forms, expected) => {
  const entry = poEntry(["One egg", "%{count} eggs"], forms, "elixir-format");
  const found = await findingsIn({ "mix.exs": "", [`priv/gettext/${locale}/LC_MESSAGES/default.po`]: entry });
  expect(found).toEqual(expected.map((it) => expect.stringContaining(it)));
});
