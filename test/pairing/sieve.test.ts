import { expect, test } from "vitest";
import { scanFiles } from "../support/engine.js";

const config = (pattern, syntax) => ({ ".i18n-doctor.yml": { catalogs: [{ pattern, syntax }] } });
const found = ({ diagnostics }) => diagnostics.map(({ rule, locale, key }) => `${rule} ${locale} ${key}`);

test("a reference finds a key whose translation was set aside", async () => {
  const result = await scanFiles({
    ...config("locales/{locale}.json", "i18next"),
    "locales/en.json": { a: "Shop", b: "To the $t(a)" },
    "locales/de.json": { a: "Laden", own: "Kiosk", b: "Zum $t(a) $t(none)" },
  });
  const broken = result.diagnostics.filter(({ rule }) => rule === "broken-reference");
  expect(broken).toHaveLength(1);
  expect(broken[0].message).toContain("none");
});

test("a sound text is still one plural with the forms that a locale adds beside it", async () => {
  const result = await scanFiles({
    ...config("locales/{locale}.json", "i18next"),
    "locales/en.json": { days: "{{count}} d" },
    "locales/de.json": { days: "{{count}} T" },
    "locales/ru.json": { days: "{{count}} дн.", days_few: "{{число}} дня" },
  });
  expect(found(result)).toContain("placeholder-mismatch ru days");
});

test("the later of two files that are merged is the one that is checked", async () => {
  const result = await scanFiles({
    ...config("locales/{namespace}.{locale}.yml", "rails"),
    "locales/a.en.yml": "en:\n  save: Save\n",
    "locales/b.en.yml": "en:\n  open: Open\n",
    "locales/a.de.yml": "de:\n  save: Sichern\n",
    "locales/b.de.yml": "de:\n  open: Öffnen\n  save: '%{what} sichern'\n",
  });
  expect(found(result)).toContain("placeholder-mismatch de save");
  expect(result.catalogs[0].locales).toMatchObject([{ locale: "de", coverage: 100 }]);
});
