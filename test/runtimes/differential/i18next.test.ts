import i18next from "i18next";
import { expect, test } from "vitest";
import { categoriesOf, disagreements, rendersRightly, replaceOne, sampleCases, VALUES } from "./mistakes.js";

const EDITS = [
  [/\{\{(\w+)\}\}/g, "{{ $1 }}"],
  [/\{\{(\w+)\}\}/g, "{{- $1}}"],
  [/\{\{count\}\}/g, "{{count, number(useGrouping: false)}}"],
  [/\{\{(\w+)\}\}/g, "d'{{$1}}"],
  [/\{\{(\w+)\}\}/g, ""],
  [/\{\{(\w+)\}\}/g, "{{nom}}"],
  [/\{\{(\w+)\}\}/g, "{{$1}"],
  [/\{\{(\w+)\}\}/g, "{$1}"],
  [/\{\{(\w+)\}\}/g, "{ {$1}}"],
  [/\{\{name\}\}/g, "{{Name}}"],
  [/\$t\(brand\)/g, "$t(marque)"],
  [/\$t\(brand\)/g, "$t( brand )"],
  [/"m_\w+":"[^"]*",/g, ""],
] as const;

test("a translation is reported exactly when i18next renders it wrongly", async () => {
  const cases = sampleCases(EDITS, 11).map(({ locale, names, isPlural, edit: [pattern, replacement], pick }) => {
    const text = (word) =>
      [word, "$t(brand)", ...[...names, ...(isPlural ? ["count"] : [])].map((name) => `{{${name}}}`)].join(" ");
    const file = (code) => ({
      ...Object.fromEntries(
        isPlural ? categoriesOf(code).map((category) => [`m_${category}`, text(category)]) : [["m", text("text")]],
      ),
      brand: "«B»",
    });
    const translation = JSON.parse(replaceOne(JSON.stringify(file(locale)), pattern, replacement, pick));
    const runtime = i18next.createInstance();
    runtime.init({
      lng: locale,
      fallbackLng: false,
      resources: { [locale]: { translation } },
      initAsync: false,
      showSupportNotice: false,
    });
    const values = Object.fromEntries(names.map((name) => [name, VALUES[name]]));
    const render = (count) => runtime.t("m", isPlural ? { ...values, count } : values);
    return {
      source: file("en"),
      locale,
      translation,
      isRight: rendersRightly(render, names, isPlural, /[{}]|^(?!.*«B»)/),
    };
  });
  const { differing, broken } = await disagreements("i18next", cases);
  expect(differing).toEqual([]);
  expect(broken).toBeGreaterThan(100);
  expect(broken).toBeLessThan(300);
});
