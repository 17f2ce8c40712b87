import { setupI18n } from "@lingui/core";
import { compileMessageOrThrow } from "@lingui/message-utils/compileMessage";
import { expect, test } from "vitest";
import { verdictsIn } from "../../support/catalogs.js";
import { dependingOn } from "../../support/engine.js";
import { categoriesOf, rendersRightly, replaceOne, sampleCases, VALUES } from "./mistakes.js";

const EDITS = [
  [/\{(name|place)\}/g, "{ $1 }"],
  [/\{(name|place)\}/g, "d''{$1}"],
  [/\{(name|place)\}/g, "d'{$1}"],
  [/\{(name|place)\}/g, "d'{$1} d'ici"],
  [/\{(name|place)\}/g, "'{$1}'"],
  [/<0>/g, "l'<0>"],
  [/#/g, "d'#"],
  [/#/g, ""],
  [/\{(name|place)\}/g, ""],
  [/\{(name|place)\}/g, "{nom}"],
  [/\{(name|place)\}/g, "{$1"],
  [/\{(name|place)\}/g, "{{$1}}"],
] as const;

test("a translation is reported exactly when Lingui refuses it or renders it wrongly", async () => {
  const differing = [];
  let broken = 0;
  for (const { locale, names, isPlural, edit, pick } of sampleCases(EDITS, 31)) {
    const text = (word) => [`<0>${word}</0>`, ...names.map((name) => `{${name}}`)].join(" ");
    function message(code, edited = (it) => it) {
      if (!isPlural) return edited(text("text"));
      const categories = categoriesOf(code);
      const branches = edited(categories.map((category) => `${category} {${text(category)} #}`).join(" "));
      return `{n, plural, ${branches}${categories.includes("other") ? "" : ` other {${text("other")} #}`}}`;
    }
    const translation = message(locale, (it) => replaceOne(it, ...edit, pick));
    const values = Object.fromEntries(names.map((name) => [name, VALUES[name]]));
    let i18n: ReturnType<typeof setupI18n>;
    function render(n) {
      const tag = `${locale}-u-nu-latn`;
      i18n ??= setupI18n({ locale: tag, messages: { [tag]: { m: compileMessageOrThrow(translation) } } });
      return i18n._("m", { ...values, n });
    }
    const isRight = rendersRightly(render, names, isPlural, /[{}]/);
    const found = await verdictsIn(dependingOn("@lingui/core"), message("en"), locale, translation);
    if (isRight === found.some((verdict) => !verdict.startsWith("info"))) differing.push({ translation, found });
    broken += Number(!isRight);
  }
  expect(differing).toEqual([]);
  expect(broken).toBeGreaterThan(80);
  expect(broken).toBeLessThan(300);
});
