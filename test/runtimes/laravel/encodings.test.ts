import { expect, test } from "vitest";
import { findingsIn } from "../../support/catalogs.js";

const MARKED = { "lang/en.json": '{ "Shop": "Shop" }', "lang/de.json": '\ufeff{ "Shop": "Laden" }' };

test("an app throws on JSON with a byte-order mark, which JavaScript would take off", async () => {
  expect(await findingsIn({ ...MARKED, artisan: "" })).toEqual(["error invalid-file lang/de.json:1"]);
  const inScripts = { ...MARKED, "package.json": { dependencies: { "laravel-vue-i18n": "*" } } };
  expect(await findingsIn(inScripts)).toEqual([]);
});

test("PHP does not run a file in UTF-16", async () => {
  const array = (text: string) => `<?php return ['shop' => '${text}'];`;
  const files = { "lang/en/a.php": array("Shop"), "lang/de/a.php": Buffer.from(`\ufeff${array("Laden")}`, "utf16le") };
  expect(await findingsIn(files)).toEqual(["error invalid-file lang/de/a.php:1"]);
});
