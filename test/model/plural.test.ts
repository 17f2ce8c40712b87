import { expect, test } from "vitest";
import { EVERYDAY_NUMBERS } from "../../src/model/plural.js";

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
const LANGUAGES = Intl.PluralRules.supportedLocalesOf(
  LETTERS.flatMap((first) => LETTERS.map((second) => first + second)),
);

test.each(["cardinal", "ordinal"])(
  "the sample of numbers shows every %s category, and whether it has several",
  (type) => {
    const sizesOf = (rules, numbers) => {
      const sizes = {};
      for (const category of numbers.map((n) => rules.select(n)))
        sizes[category] = category in sizes ? "several" : "one";
      return sizes;
    };
    const differing = LANGUAGES.filter((language) => {
      const rules = new Intl.PluralRules(language, { type });
      const [sampled, all] = [EVERYDAY_NUMBERS, [...Array(1001).keys()]].map((numbers) => sizesOf(rules, numbers));
      return Object.keys(all).some((category) => sampled[category] !== all[category]);
    });
    expect([LANGUAGES.length > 100, differing]).toEqual([true, []]);
  },
);
