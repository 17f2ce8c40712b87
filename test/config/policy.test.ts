import { expect, test } from "vitest";
import { scanFiles } from "../support/engine.js";

const FILES = {
  "locales/en/app.json": { "debug.a": "A", b: "<b>B</b>" },
  "locales/de/app.json": { b: "B" },
  "locales/pt_BR/app.json": { b: "<b>B</b>" },
};
const DROPPED_TAG = "warning markup-mismatch de";
const [MISSING_DE, MISSING_PT] = ["error missing-translations de", "error missing-translations pt-BR"];

test.each([
  ["", [MISSING_DE, MISSING_PT, DROPPED_TAG]],
  ["rules: { missing-translations: off, markup-mismatch: error }", ["error markup-mismatch de"]],
  ["ignore: { keys: [debug.*] }", [DROPPED_TAG]],
  ["ignore: { keys: ['app:debug.a'] }", [DROPPED_TAG]],
  ["ignore: { locales: [pt_br] }", [MISSING_DE, DROPPED_TAG]],
  ["ignore: { paths: [locales/de] }", [MISSING_PT]],
  ["translations: later", ["warning missing-translations de", DROPPED_TAG, "warning missing-translations pt-BR"]],
  [
    "translations: later\noverrides: [{ locales: [de], rules: { missing-translations: error } }]",
    [MISSING_DE, DROPPED_TAG, "warning missing-translations pt-BR"],
  ],
  ["overrides: [{ paths: ['**/pt_BR'], rules: { missing-translations: off } }]", [MISSING_DE, DROPPED_TAG]],
  [
    "overrides: [{ locales: [de], keys: [b], rules: { missing-translations: off } }]",
    [MISSING_DE, MISSING_PT, DROPPED_TAG],
  ],
  [
    "overrides: [{ keys: ['*'], rules: { missing-translations: off } }, { locales: [pt-*], rules: { missing-translations: info } }]",
    [DROPPED_TAG, "info missing-translations pt-BR"],
  ],
])("%j", async (config, expected) => {
  const { diagnostics } = await scanFiles({ ...FILES, ".i18n-doctor.yml": config });
  expect(diagnostics.map(({ severity, rule, locale }) => `${severity} ${rule} ${locale}`)).toEqual(expected);
});

test("an ignored key does not count against coverage", async () => {
  const { catalogs } = await scanFiles({ ...FILES, ".i18n-doctor.yml": "ignore: { keys: [debug.*] }" });
  expect(catalogs[0].locales.map(({ coverage }) => coverage)).toEqual([100, 100]);
});
