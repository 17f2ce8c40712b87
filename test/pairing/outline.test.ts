import fc from "fast-check";
import { expect, test } from "vitest";
import { readOutline } from "../../src/pairing/outline.js";
import { parseUnit } from "../../src/pairing/parsed-unit.js";
import { LocalePlurals } from "../../src/pairing/plurals.js";
import { shapeOf } from "../../src/pairing/shape.js";
import { withLearnedStyles } from "../../src/runtimes/common/styles.js";
import { RUNTIME_IDS, runtimeFor } from "../../src/runtimes/index.js";

const unit = (text, fields = {}) => ({
  key: "a",
  file: { document: {} },
  entry: { key: "a", text, line: 1, column: 1, start: 0, end: 0, ...fields },
});

test.each([
  ["Plain words: 3, or (four)!", ""],
  ["Hi <b>{{name}}</b>, {0} and %{count}", "<b>{{name}}</b>{0}%{count}"],
  ["l'ami {name}", undefined],
  ["{{name}", undefined],
  ["Hi :name", undefined],
])("the outline of %j is %j", (text, outline) => {
  expect(readOutline(unit(text))).toBe(outline);
});

test("a text that its file says more about has no outline", () => {
  expect(readOutline(unit("Words", { flags: ["c-format"] }))).toBeUndefined();
});

const MARKERS = ["{{a}}", "{{ a }}", "{{0}}", "{a}", "{0}", "{1}", "%{a}", "<b>", "</b>", "<br>", "<0>", "</0>"];
const WORDS = [..."sd 1.,;:!?-+=/()`é語｛“\t", "", "", "word", "one", "plural", "t(", "http", "other "];
const SOURCES = [...MARKERS, "Words", "%s", "%1", ":name", "$1", "__a__", "a | b", "{n, plural, other {#}}"];
const STYLES = [
  { open: "__", close: "__", isNumbered: false },
  { open: ":", close: "", isNumbered: false },
];

test.each(RUNTIME_IDS)("under %s, words make no difference to the shape of an outline", async (id) => {
  const [known, guessed] = await Promise.all(["config", "messages"].map((kind) => runtimeFor(id, { kind })));
  const learned = withLearnedStyles(guessed, { variables: STYLES, text: [], exceptions: [] });
  const words = fc.array(fc.constantFrom(...WORDS), { maxLength: 3 }).map((parts) => parts.join(""));
  const pieces = fc.array(fc.tuple(fc.constantFrom(...MARKERS, ""), words, words), { minLength: 1, maxLength: 4 });
  const plurals = new LocalePlurals("de");
  let compared = 0;
  fc.assert(
    fc.property(pieces, words, fc.constantFrom(...SOURCES), (parts, lead, source) => {
      const one = unit(lead + parts.map(([marker, after]) => marker + after).join(""));
      const other = unit(parts.map(([marker, , before]) => before + marker).join(""));
      const outline = readOutline(one);
      const isBlank = [one, other].some(({ entry }) => entry.text.trim() === "");
      if (outline === undefined || outline !== readOutline(other) || isBlank) return;
      compared++;
      for (const runtime of [known, guessed, learned]) {
        const [first, second] = [one, other].map((it) => shapeOf(parseUnit(it, plurals, runtime, unit(source))));
        expect(first, `${one.entry.text} and ${other.entry.text}`).toBe(second);
      }
    }),
    { seed: Number(process.env.SEED ?? 5), numRuns: Number(process.env.RUNS ?? 300) },
  );
  expect(compared).toBeGreaterThan(100);
});
