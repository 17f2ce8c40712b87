import { expect, test } from "vitest";
import { fixPair } from "../../support/fix.js";
import { androidFile, androidPlural, androidString } from "../../support/format-samples.js";
import { catalogsIn, findingsIn, INVALID, MISMATCH } from "../../support/platforms.js";

const ROOT = "shared/src/commonMain/moko-resources";
const text = (value: string) => androidFile(androidString("m", value));
const plural = (forms: object) => androidFile(androidPlural("m", forms).replaceAll("plurals", "plural"));

test.each([
  [ROOT, {}],
  ["src/commonMain/resources/MR", {}],
  [ROOT, { ".i18n-doctor.yml": { catalogs: [{ pattern: `${ROOT}/{locale}/{namespace}.xml` }] } }],
])("`base` is the source in %s with the config %j", async (root, config) => {
  const files = ["base", "de", "pt-rBR", "b+sr+Latn", "colors"].map((it) => [
    `${root}/${it}/strings.xml`,
    text("Shop"),
  ]);
  expect(await catalogsIn({ ...config, ...Object.fromEntries(files) })).toEqual([
    `${root}/{locale}/{namespace}.xml en: de pt-BR sr-Latn`,
  ]);
});

test.each([
  [text("At %1$s"), text("Geht's um %1$s?"), []],
  [text("At %1$s"), text("Dann"), MISMATCH],
  [text("%1$d cats"), text("%1$ d Katzen"), []],
  [text("At %1$s"), text("Um %1$"), INVALID],
  [plural({ one: "A cat", other: "%d cats" }), plural({ one: "Eine Katze", other: "%d Katzen" }), []],
  [plural({ one: "A cat", other: "%d cats" }), plural({ one: "Eine Katze", other: "Katzen" }), MISMATCH],
])("case %#", async (base, german, expected) => {
  expect(await findingsIn({ [`${ROOT}/base/strings.xml`]: base, [`${ROOT}/de/strings.xml`]: german })).toEqual(
    expected,
  );
});

test("fix prunes a plural", async () => {
  const german = androidFile(
    androidString("m", "Laden"),
    '<plural name="old"><item quantity="other">Alt</item></plural>',
  );
  const paths = [`${ROOT}/base/strings.xml`, `${ROOT}/de/strings.xml`];
  expect(await fixPair(paths, text("Shop"), german)).toBe(text("Laden"));
});
