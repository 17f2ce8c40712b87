import { expect, test } from "vitest";
import { searchForKeys } from "../../../src/languages/common/search.js";

test.each(["<b>{{ Moor | tr }}</b>", "<b>[[Moor]]</b>", "<b data-translate>\n  Moor\n</b>", "<b data-i18n=Moor></b>"])(
  "a key of one word is found in %s",
  (text) => expect(searchForKeys(text).mentions).toContain("Moor"),
);

test("a word of plain text is no key", () => {
  expect(searchForKeys("<b>Moor here</b><i>Moor</i>").mentions).toEqual([]);
});
