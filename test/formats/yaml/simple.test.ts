import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { parseFullYaml } from "../../../src/formats/yaml/full.js";
import { parseSimpleYaml } from "../../../src/formats/yaml/simple.js";

const WORDS = ["a", "b c", "é", "1", "~", "\u00a0", "\u2028", "😀", "a few words that fold"];
const SPACES = [" ", "  ", "\t", "\n", "\n\n", "\n ", "\n  ", "\n    ", "\r\n"];
const ESCAPES = ["\\", "\\n", "\\ ", "\\\n  ", "\\_", "\\x41", "\\U0001F600", "'", '"'];
const INDICATORS = [":", ": ", "#", " #", "-", "- ", "?", "? ", "|", "|-", "|+", "|2", ">", "---", "..."];
const UNSUPPORTED = ["{}", "[]", "{", "%", "&a ", "*a", ",", "<<"];
const PIECES = [...WORDS, ...SPACES, ...ESCAPES, ...INDICATORS, ...UNSUPPORTED];

test.each([
  ["folded plain text", "a: one two\n  three\n\n  four\nb: x\n"],
  ["folded quoted text", "a: 'one\n  it''s\n\n  '\nb: \"one\\\n  \\ two\n  three\\_\\U0001F600\"\n"],
  ["text that starts on the next line", 'a:\n  one\n  two\nb:\n  "three"\n'],
  ["lists", "a:\n- one\n- \n- :two\nb:\n  - id: x\n    other: y\n  - - z\nc: []\n"],
  ["a list at the top", "- id: x\n  translation:\n    one : y\n"],
  ["blocks", "a: |2-\n    one\n  two\nb: >\n\n  one\n  two\n\n   three\n  \n  four\nc: |+\n  one\n\nd: x\n"],
  ["long keys", "? one two\n  three\n: four\n? five\n: one: x\n  other: y\n"],
  ["symbols and escapes in keys", ':a: x\n:@b: y\n"c\\"d": z\n'],
  ["a header and document markers", "# Messages\n---\nde:\n  a: x # note\n...\n"],
])("reads %s as the yaml package does, with either line end", (_, text) => {
  for (const candidate of [text, text.replaceAll("\n", "\r\n")]) {
    expect(parseSimpleYaml(candidate)).toEqual(parseFullYaml(candidate));
  }
});

test("agrees with the yaml package on whatever it accepts", () => {
  const text = fc.string({ unit: fc.constantFrom(...WORDS, ...PIECES), maxLength: 5 });
  const key = fc.oneof({ arbitrary: fc.constantFrom("a", "b", "c d", "1", "no", ":a"), weight: 6 }, text);
  const { group } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, text, text, fc.constant(null), tie("group"), tie("list")),
    list: fc.array(tie("value"), { maxLength: 2 }),
    group: fc.dictionary(key, tie("value"), { minKeys: 1, maxKeys: 3 }),
  }));
  const style = fc.record({
    lineWidth: fc.constantFrom(0, 12),
    minContentWidth: fc.constant(0),
    doubleQuotedMinMultiLineLength: fc.constantFrom(0, 40),
    indentSeq: fc.boolean(),
    nullStr: fc.constantFrom("", "~"),
    defaultKeyType: fc.constantFrom("PLAIN", "PLAIN", null),
    defaultStringType: fc.constantFrom("PLAIN", "QUOTE_SINGLE", "QUOTE_DOUBLE", "BLOCK_FOLDED", "BLOCK_LITERAL"),
  });
  const damage = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom("", ...SPACES, ...PIECES));
  let accepted = 0;
  fc.assert(
    fc.property(group, style, fc.array(damage, { minLength: 2, maxLength: 2 }), (value, options, damages) => {
      const candidates = [stringify(value, options)];
      for (const [place, removed, inserted] of damages) {
        const last = candidates.at(-1);
        const at = place % (last.length + 1);
        candidates.push(last.slice(0, at) + inserted + last.slice(at + removed));
      }
      for (const candidate of candidates) {
        const quick = parseSimpleYaml(candidate);
        if (!quick?.members.length) continue;
        accepted++;
        expect(quick, JSON.stringify(candidate)).toEqual(parseFullYaml(candidate));
      }
    }),
    { seed: Number(process.env.SEED ?? 3), numRuns: Number(process.env.RUNS ?? 1500) },
  );
  expect(accepted).toBeGreaterThan(1500);
});
