import { expect, test } from "vitest";
import { tokensIn } from "../../../src/runtimes/common/styles.js";

test.each([
  ["[b]Hello[/b] [name]", ["[name]"]],
  ["{{link}}Read{{/link}} it, {{name}}", ["{{name}}"]],
  ["[user] is in [/users]", ["[user]"]],
])("a word that is closed like a tag is no placeholder: %s", (text, expected) => {
  expect(tokensIn(text).map(({ raw }) => raw)).toEqual(expected);
});
