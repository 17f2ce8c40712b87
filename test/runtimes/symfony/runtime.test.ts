import { expect, test } from "vitest";
import { verdicts } from "../../support/catalogs.js";

test.each([
  ["Write a name|code pair", "Podaj nazwę|kod", []],
  ["[Beta] Moss|#335533", "[Beta] Mech|#335533", []],
  ["Apple|Apples", "Jabłko|Jabłka", ["plural-forms"]],
  ["{{ limit }} letter|{{ limit }} letters", "{{ limit }} znak|{{ limit }} znaki", ["plural-forms"]],
])("whether %s is a plural", async (source, translation, expected) => {
  const rules = (found) => found.map((it) => it.split(" ")[1]);
  expect(rules(await verdicts("symfony", source, "pl", translation))).toEqual(expected);
});
