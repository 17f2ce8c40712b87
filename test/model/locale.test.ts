import { expect, test } from "vitest";
import { describeLocale, isSameLanguage } from "../../src/model/locale.js";

test.each([
  ["aa", "Afar"],
  ["de", "German"],
  ["deu", "German"],
  ["nb-NO", "Norwegian Bokmål (nb-NO)"],
  ["yue-Hant", "Cantonese (yue-Hant)"],
  ["zza", "Zaza"],
  ["tw", "locale tw"],
  ["xx", "locale xx"],
  ["man", "Mandingo"],
  ["app", "locale app"],
])("%s is described as %s", (code, description) => {
  expect(describeLocale(code)).toBe(description);
});

test("a language's old code names the same language", () => {
  expect([isSameLanguage("iw", "he"), isSameLanguage("in", "id"), isSameLanguage("in", "he")]).toEqual([
    true,
    true,
    false,
  ]);
});
