import { IntlMessageFormat } from "intl-messageformat";
import { expect, test } from "vitest";
import { categoriesOf, disagreements, rendersRightly, replaceOne, sampleCases, VALUES } from "./mistakes.js";

const EDITS = [
  [/\{(name|place)\}/g, "{ $1 }"],
  [/\{(name|place)\}/g, "d''{$1}"],
  [/\{(name|place)\}/g, "d’{$1}"],
  [/\{(name|place)\}/g, "l'ami {$1}"],
  [/#/g, "{n, number}"],
  [/\{(name|place)\}/g, "d'{$1}"],
  [/\{(name|place)\}/g, ""],
  [/\{(name|place)\}/g, "{nom}"],
  [/\{(name|place)\}/g, "{$1"],
  [/\{(name|place)\}/g, "{{$1}}"],
  [/\{(name|place)\}/g, "$1}"],
  [/#/g, ""],
  [/plural/g, "pluriel"],
  [/other \{/g, "autre {"],
  [/\{n,/g, "{nombre,"],
  [/<\/b>/g, "<b>"],
  [/<b>(\w+)<\/b>/g, "<gras>$1</gras>"],
  [/<b>(\w+)<\/b>/g, "$1"],
] as const;

test("a translation is reported exactly when FormatJS throws or renders it wrongly", async () => {
  const cases = sampleCases(EDITS, 12).map(({ locale, names, isPlural, edit: [pattern, replacement], pick }) => {
    const text = (word) => [`<b>${word}</b>`, ...names.map((name) => `{${name}}`)].join(" ");
    function message(code, edited = (it) => it) {
      if (!isPlural) return edited(text("text"));
      const categories = categoriesOf(code);
      const branches = edited(
        `{n, plural, ${categories.map((category) => `${category} {${text(category)} #}`).join(" ")}`,
      );
      // A form for fractions alone is left intact, since only whole numbers are rendered here.
      return `${branches}${categories.includes("other") ? "" : ` other {${text("other")} #}`}}`;
    }
    const translated = message(locale, (it) => replaceOne(it, pattern, replacement, pick));
    const values = { ...Object.fromEntries(names.map((name) => [name, VALUES[name]])), b: (parts) => `«${parts}»` };
    let format: IntlMessageFormat;
    function render(n) {
      format ??= new IntlMessageFormat(translated, `${locale}-u-nu-latn`);
      return String(format.format({ ...values, ...(isPlural && { n }) }));
    }
    return {
      source: { m: message("en") },
      locale,
      translation: { m: translated },
      isRight: rendersRightly(render, names, isPlural, /[{}]|^[^«]/),
    };
  });
  const { differing, broken } = await disagreements("icu", cases);
  expect(differing).toEqual([]);
  expect(broken).toBeGreaterThan(100);
  expect(broken).toBeLessThan(300);
});
