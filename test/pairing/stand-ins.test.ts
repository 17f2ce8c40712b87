import { expect, test } from "vitest";
import { verdicts } from "../support/catalogs.js";

const VOTES = "{n, plural, one {<0>{0}</0> vote} other {<1>{1}</1> votes}}";
const DAYS = "{n, plural, one {{0} posts in 1 day} other {{1} posts in {2} days}}";
const russian = (one, rest) => `{n, plural, one {${one}} few {${rest}} many {${rest}} other {${rest}}}`;

test.each([
  ["the singular's number in a form for 1 and 21", VOTES, russian("<0>{0}</0> голос", "<1>{1}</1> голосов"), []],
  ["the singular's number and tag in every form", VOTES, russian("<0>{0}</0> голос", "<0>{0}</0> голосов"), []],
  ["neither number", VOTES, russian("<0>один</0> голос", "<1>{1}</1> голосов"), ["error placeholder-mismatch"]],
  ["one value in the place of two", DAYS, russian("{0} за 1 день", "{1} за {2} дней"), ["error placeholder-mismatch"]],
  [
    "a named value from another form",
    "{n, plural, one {{who} votes} other {# vote}}",
    russian("{who} голосует", "# голосуют"),
    ["error placeholder-mismatch"],
  ],
])("a translation with %s", async (_, source, translation, expected) => {
  expect(await verdicts("icu-html", source, "ru", translation)).toEqual(expected);
});
