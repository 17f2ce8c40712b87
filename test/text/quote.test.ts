import { expect, test } from "vitest";
import { counted, listed } from "../../src/text/phrases.js";
import { LineIndex } from "../../src/text/position.js";
import { quote } from "../../src/text/quote.js";

test.each([
  ["cart.hello", "`cart.hello`"],
  ["", "` `"],
  ["a `` b", "``` a `` b ```"],
  ["one\ntwo\u001b[31m\u202e", "`one\\ntwo\\u001b[31m\\u202e`"],
])("quotes %j as a code span that it cannot leave", (text, expected) => {
  expect(quote(text)).toBe(expected);
});

test("cuts a long text without splitting a character", () => {
  expect(quote("abc😀def", 5)).toBe("`abc…`");
});

test("counts and lists", () => {
  expect([counted(1, "key"), counted(1234567, "key")]).toEqual(["1 key", "1,234,567 keys"]);
  expect([listed(["a"]), listed(["a", "b", "c"]), listed(["a", "b", "c"], 2)]).toEqual([
    "a",
    "a, b and c",
    "a, b and 1 more",
  ]);
});

test("finds lines after every kind of line end, in any order", () => {
  const lines = new LineIndex("a\r\nb\rc\nd");
  expect([7, 0, 3, 5, 4].map((offset) => Object.values(lines.positionAt(offset)).join(":"))).toEqual([
    "4:1",
    "1:1",
    "2:1",
    "3:1",
    "2:2",
  ]);
});
