import { expect, test } from "vitest";
import { verdictsIn } from "../../support/catalogs.js";

const PROJECT = { "pubspec.yaml": "dependencies:\n  easy_localization: ^3.0.7\n" };
const MISMATCH = ["error placeholder-mismatch"];
const file = (m) => ({ app: { name: "Ferry" }, m });

test.each([
  ["{} of {}", "{} von {}", []],
  ["{} of {}", "{}", MISMATCH],
  ["{} left", "{ } übrig", MISMATCH],
  ["Hi {name}", "Hallo {Name}", MISMATCH],
  ["Ferry", "@.upper:app.name und @:(app.name).", []],
  ["Ferry", "Die @:app.name.", ["error broken-reference"]],
  [{ male: "He", female: "She", other: "They" }, { male: "Er", female: "Sie", other: "Es" }, []],
])("%j as %j", async (source, translation, expected) => {
  expect(await verdictsIn(PROJECT, file(source), "de", file(translation))).toEqual(expected);
});

test.each([
  ["ja", { other: "{}日" }, []],
  ["ru", { zero: "нет", one: "день", two: "два", few: "{} дня", other: "{} дней" }, []],
  ["ru", { one: "день", few: "дня", other: "{} дней" }, MISMATCH],
  ["de", { other: "{} Tage" }, ["warning plural-forms"]],
])("a plural in %s: %j", async (locale, forms, expected) => {
  expect(await verdictsIn(PROJECT, file({ one: "{} day", other: "{} days" }), locale, file(forms))).toEqual(expected);
});
