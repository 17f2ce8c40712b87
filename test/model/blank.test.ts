import { expect, test } from "vitest";
import { isBlank } from "../../src/model/blank.js";

test("a text of one character is blank just where `trim` removes it", () => {
  const all = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  expect(all.filter((text) => isBlank({ text }))).toEqual(all.filter((text) => text.trim() === ""));
});
