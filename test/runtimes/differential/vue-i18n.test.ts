import { createCoreContext, translate } from "@intlify/core";
import { expect, test } from "vitest";
import { disagreements, rendersRightly, replaceOne, sampleCases, VALUES } from "./mistakes.js";

const EDITS = [
  [/\{(\w+)\}/g, "{ $1 }"],
  [/\{(\w+)\}/g, "d'{$1}"],
  [/\{count\}/g, "{n}"],
  [/word/g, "a{'@'}b"],
  [/@:brand/g, "@:{'brand'}"],
  [/\{(\w+)\}/g, ""],
  [/\{(\w+)\}/g, "{nom}"],
  [/\{(\w+)\}/g, "{prénom}"],
  [/\{(\w+)\}/g, "{$1"],
  [/\{(\w+)\}/g, "{{$1}}"],
  [/word/g, "a@b"],
  [/@:brand/g, "@:marque"],
  [/@:brand/g, "@:brand!"],
  [/@:brand/g, "@: brand"],
] as const;

test("a translation is reported exactly when vue-i18n throws or renders it wrongly", async () => {
  const cases = sampleCases(EDITS, 13).map(({ locale, names, isPlural, edit: [pattern, replacement], pick }) => {
    const text = (form) =>
      [form, "word @:brand", ...[...names, ...(isPlural ? ["count"] : [])].map((name) => `{${name}}`)].join(" ");
    const source = { brand: "«B»", m: isPlural ? `${text("one")} | ${text("many")}` : text("text") };
    const translation = { ...source, m: replaceOne(source.m, pattern, replacement, pick) };
    const context = createCoreContext({
      locale,
      messages: { [locale]: translation },
      missingWarn: false,
      fallbackWarn: false,
    });
    const known = Object.fromEntries(names.map((name) => [name, VALUES[name]]));
    // A variable that is not passed would leave a mere gap; this one leaves a mark.
    const values = { ...known, nom: "{unfilled}" };
    const render = (n) =>
      String(isPlural ? translate(context, "m", { ...values }, n) : translate(context, "m", values));
    return { source, locale, translation, isRight: rendersRightly(render, names, isPlural, /[{}]|^(?!.*«B»)/) };
  });
  const { differing, broken } = await disagreements("vue-i18n", cases);
  expect(differing).toEqual([]);
  expect(broken).toBeGreaterThan(100);
  expect(broken).toBeLessThan(300);
});
