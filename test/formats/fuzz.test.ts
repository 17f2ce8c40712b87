import fc from "fast-check";
import { expect, test } from "vitest";
import { poEntry, poFile } from "../support/catalogs.js";
import { readFile } from "../support/documents.js";

const SAMPLES = {
  "de.json": '{"a": {"b": "x\\n", "c": [1, null, {"d": true}]}, /* e */ "f": "g",}',
  "de.json5": "{a: {'b': 'x', c: [1, NaN]}, // e\n}",
  "de.yml":
    "de:\n  a: &x\n    b: 'y'\n    c: [1, {d: e}]\n  f:\n    <<: *x\n    ? g\n    : |\n      h\n  i:\n    - !!str j\n    - k: l\n",
  "de.po": poFile(`#, c-format\nmsgctxt "c"\n${poEntry(["a", "b"], ["x", "y"])}#~ msgid "z"`),
};

test.each(Object.entries(SAMPLES))(
  "no damage to %s makes its reader throw or point outside the file",
  async (name, sample) => {
    const piece = fc.oneof(fc.constantFrom(...new Set(sample)), fc.string({ unit: "binary", maxLength: 2 }));
    const edits = fc.array(fc.tuple(fc.nat(sample.length), fc.nat(6), piece), { maxLength: 5 });
    const damaged = edits.map((all) =>
      all.reduce((text, [at, removed, added]) => text.slice(0, at) + added + text.slice(at + removed), sample),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.oneof({ arbitrary: damaged, weight: 5 }, fc.uint8Array({ maxLength: 40 })),
        async (content) => {
          const { entries, faults, duplicates } = await readFile(name, content);
          for (const { line, column } of [...entries, ...faults, ...duplicates]) {
            expect(Math.min(line, column)).toBeGreaterThanOrEqual(1);
            expect(line).toBeLessThanOrEqual(content.length + 1);
          }
        },
      ),
      { seed: Number(process.env.SEED ?? 5), numRuns: Number(process.env.RUNS ?? 600) },
    );
  },
);
