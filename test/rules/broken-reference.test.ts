import { expect, test } from "vitest";
import { verdicts } from "../support/catalogs.js";
import { brief, dependingOn, scanFiles } from "../support/engine.js";

async function findingsFor(text: string) {
  const shop = (m) => ({ m, own: "Own", pet_cat: "Cat", group: { a: "A" }, n_one: "{{count}}", n_other: "{{count}}" });
  const shared = (locale) => ({
    [`locales/${locale}/common.json`]: { brand: "Acme" },
    [`locales/${locale}/admin.json`]: { far: "Far" },
  });
  const files = {
    ...dependingOn("i18next"),
    ...shared("en"),
    ...shared("de"),
    "locales/en/shop.json": shop("{{k}}"),
    "locales/de/shop.json": shop(`{{k}} ${text}`),
  };
  return brief((await scanFiles(files)).diagnostics);
}

test.each([
  "$t(own)",
  '$t(none, {"defaultValue": "x"})',
  '$t(pet, {"context": "{{k}}"})',
  "$t(brand)",
  "$t(admin:far)",
  '$t(far, {"ns": "admin"})',
  '$t(n, {"count": 2})',
  "$t(n_one)",
  "$t(any.{{k}})",
])("%s resolves", async (text) => expect(await findingsFor(text)).toEqual([]));

test.each([
  ["$t(eigen)", "error"],
  ["$t(admin:own)", "error"],
  ["$t(nowhere:own)", "error"],
  ["$t(own", "error"],
  ["$t (own)", "error"],
  ["$t(group)", "error"],
  ["$t(m)", "error"],
  ["$t(n, {„count“: 2})", "error"],
  ["$t(far)", "warning"],
])("%s does not", async (text, severity) => {
  expect(await findingsFor(text)).toEqual([`${severity} broken-reference locales/de/shop.json:2:8`]);
});

test("a vue-i18n link ends where the compiler ends it, and may fall back to the source", async () => {
  const source = { a: "A", m: "@:a !" };
  expect(await verdicts("vue-i18n", source, "de", { a: "A", m: "@:a!" })).toEqual(["error broken-reference"]);
  expect(await verdicts("vue-i18n", source, "en-GB", { m: "@.lower:{'a'}!" })).toEqual([]);
});
