import fc from "fast-check";
import { expect, test } from "vitest";
import { flatten } from "../../../src/formats/common/flatten.js";
import { parseFullJson } from "../../../src/formats/json/full.js";
import { readPlainJson } from "../../../src/formats/json/plain.js";

test("reading straight to entries agrees with flattening a tree", () => {
  const name = fc.oneof(
    { arbitrary: fc.constantFrom("a", "b", "a.b", "", "a long name, which is a slice", 'é"'), weight: 3 },
    fc.constantFrom("de", ":fr", "$schema", "@metadata", "message", "defaultMessage", "string", "translation", "notes"),
  );
  const gap = fc.constantFrom("", " ", "\n", "\n  ", "\r\n\t", " \n\n ");
  const text = fc.constantFrom('"x"', '""', '"ü\\n"');
  // Written member by member, so that a name can be there twice.
  const { group } = fc.letrec((tie) => ({
    group: fc
      .tuple(fc.array(fc.tuple(gap, name, fc.oneof({ maxDepth: 2 }, text, tie("group")), gap), { maxLength: 3 }), gap)
      .map(([members, last]) => {
        const written = members.map(
          ([before, key, value, after]) => `${before}${JSON.stringify(key)}: ${value}${after}`,
        );
        return `{${written.join(",")}${last}}`;
      }),
  }));
  let read = 0;
  fc.assert(
    fc.property(fc.array(group, { maxLength: 4 }), fc.constantFrom("de.json", "messages.json"), (files, fileName) => {
      const options = { name: fileName, locale: "de" };
      for (const json of files) {
        const quick = readPlainJson(json, options);
        if (!quick) continue;
        read++;
        expect(quick).toEqual(flatten(parseFullJson(json), json, options));
      }
    }),
    { seed: 3, numRuns: 1500 },
  );
  expect(read).toBeGreaterThan(1500);
});

test.each([
  ["CRLF", '{\r\n  "a": {\r\n    "b": "x"\r\n  }\r\n}\r\n'],
  ["empty lines and trailing space", '{\n\n  "a": { \n\n\n    "b": "x" \n  }\n}\n\n'],
  ["one line", '{"a":{"b":"x"}}'],
  ["a name of a dialect in one group of several", '{"a": {"b": "x"}, "wait": {"defaultMessage": "y"}}'],
])("a file with %s is read straight to entries", (_, json) => {
  expect(readPlainJson(json, { name: "de.json", locale: "de" }).entries[0]).toMatchObject({ key: "a.b", text: "x" });
});
