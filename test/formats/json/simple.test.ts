import fc from "fast-check";
import { expect, test } from "vitest";
import { parseFullJson } from "../../../src/formats/json/full.js";
import { parseSimpleJson } from "../../../src/formats/json/simple.js";

test("the quick parser agrees with jsonc-parser on whatever it accepts, and accepts plain files", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "é", '"', "\\", "\n", "{", "}", ",", ":", "😀"), maxLength: 5 });
  const { group } = fc.letrec((tie) => ({
    group: fc.dictionary(text, fc.oneof({ maxDepth: 3 }, text, tie("group")), { maxKeys: 4 }),
  }));
  const damage = fc.tuple(
    fc.nat(),
    fc.nat(2),
    fc.constantFrom("", ",", '"', "}", "{", "\\", " ", "\t", "1", "//", "\n", "\r", "\n\n"),
  );
  fc.assert(
    fc.property(group, fc.constantFrom(0, 2, "\t"), damage, (value, indent, [at, removed, inserted]) => {
      const clean = JSON.stringify(value, null, indent);
      expect(parseSimpleJson(clean)).toEqual(parseFullJson(clean));
      const damaged = clean.slice(0, at % clean.length) + inserted + clean.slice((at % clean.length) + removed);
      const quick = parseSimpleJson(damaged);
      if (!quick) return;
      expect(() => JSON.parse(damaged)).not.toThrow();
      expect(quick).toEqual(parseFullJson(damaged));
    }),
    { seed: 2, numRuns: 1500 },
  );
});
