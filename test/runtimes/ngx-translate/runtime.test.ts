import { expect, test } from "vitest";
import { verdictsIn } from "../../support/catalogs.js";
import { dependingOn } from "../../support/engine.js";

const PLAIN = dependingOn("@ngx-translate/core");
const ICU = dependingOn("@ngx-translate/core", "ngx-translate-messageformat-compiler");
const MISMATCH = ["error placeholder-mismatch"];

test.each([
  ["{{ name }}", []],
  ["{{name }}", []],
  ["{{  name }}", MISMATCH],
  ["{{- name}}", MISMATCH],
  ["{{name, upper}}", MISMATCH],
  ["{{Name}}", MISMATCH],
  ["{name}", MISMATCH],
  ["{{name}} $t(none)", []],
])("{{name}} as %s", async (translation, expected) => {
  expect(await verdictsIn(PLAIN, "Hi {{name}}", "de", translation)).toEqual(expected);
});

test.each([
  ["Hi {name}", "Salut {name}", []],
  ["Hi {name}", "Salut l'{name}", []],
  ["Hi {name}", "Salut l'{name} d'ici", MISMATCH],
  ["Hi {name}", "Salut {name", ["error invalid-message"]],
  ["Hi {{name}}", "Salut {{name}}", []],
  ["{n, plural, other {# bees}}", "{n, pluriel, other {# abeilles}}", ["error invalid-message"]],
])("with the ICU compiler, %s as %s", async (source, translation, expected) => {
  expect(await verdictsIn(ICU, source, "fr", translation)).toEqual(expected);
});
