import { expect, test } from "vitest";
import { parsePluralFormula } from "../../../src/runtimes/common/plural-formula.js";
import { PLURAL_FORMS } from "../../support/catalogs.js";

test("the Russian formula agrees with CLDR", () => {
  const { count, indexOf } = parsePluralFormula(PLURAL_FORMS.ru);
  const rules = new Intl.PluralRules("ru");
  const numbers = [...Array(300).keys()];
  expect(count).toBe(3);
  expect(numbers.map((n) => ["one", "few", "many"][indexOf(n)])).toEqual(numbers.map((n) => rules.select(n)));
});

test.each([
  "",
  "nplurals=INTEGER; plural=EXPRESSION;",
  "nplurals=2; plural=n;",
  "nplurals=2; plural=n % 0;",
  "nplurals=2; plural=process.exit(1);",
  `nplurals=2; plural=${"(".repeat(5000)}n;`,
])("refuses %.60s", (header) => {
  expect(parsePluralFormula(header)).toBeUndefined();
});
