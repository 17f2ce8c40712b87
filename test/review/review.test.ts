import { describe, expect, test } from "vitest";
import { review } from "../../src/review/review.js";
import { brief, reviewChange } from "../support/engine.js";
import { BROKEN, CONFIG, DE, de, EN, FR, SHOP } from "../support/shop.js";
import { snapshotOf } from "../support/snapshots.js";

test("a break fails, and its repair is counted as fixed", async () => {
  const broken = await reviewChange(SHOP, BROKEN);
  expect([broken.conclusion, broken.base.score.total, broken.head.score.total]).toEqual(["failure", 100, 97]);
  expect(brief(broken.remarks)).toEqual(["error placeholder-mismatch locales/de.json:3:12"]);
  expect(await reviewChange({ ...SHOP, ...BROKEN }, SHOP)).toMatchObject({
    conclusion: "success",
    introduced: [],
    fixed: [{ key: "hello" }],
  });
});

test("an irrelevant change reads nothing, and a project with no catalog is neutral", async () => {
  const [base, head] = [snapshotOf(SHOP), snapshotOf({ ...SHOP, "README.md": "x" })];
  expect(await review({ base, head })).toMatchObject({ outcome: "irrelevant", conclusion: "success" });
  expect([...base.reads, ...head.reads]).toEqual([]);
  expect(await reviewChange({}, { "README.md": "x" })).toMatchObject({ outcome: "no-catalog", conclusion: "neutral" });
});

describe("the config", () => {
  const OFF = "rules: { placeholder-mismatch: off }\n";

  test("of the change is validated and applies after the merge", async () => {
    expect(await reviewChange(SHOP, { ...BROKEN, [CONFIG]: OFF })).toMatchObject({
      conclusion: "failure",
      changesConfig: true,
    });
    const { conclusion, remarks } = await reviewChange(SHOP, { [CONFIG]: "\nrule: {}\n" });
    expect([conclusion, brief(remarks)]).toEqual(["failure", ["error invalid-config .i18n-doctor.yml:2:1"]]);
  });

  test("of the base branch's tip judges", async () => {
    const sides = {
      base: snapshotOf(SHOP),
      head: snapshotOf({ ...SHOP, ...BROKEN }),
      baseTip: snapshotOf({ [CONFIG]: OFF }),
    };
    expect((await review(sides)).conclusion).toBe("success");
  });

  test("of the head stands in for an invalid one, and else nothing blocks", async () => {
    const base = { ...SHOP, [CONFIG]: "rule: {}\n" };
    expect((await reviewChange(base, { ...BROKEN, [CONFIG]: OFF })).conclusion).toBe("success");
    expect(await reviewChange(base, BROKEN)).toMatchObject({
      conclusion: "neutral",
      notes: expect.arrayContaining([expect.stringContaining("is invalid")]),
    });
  });

  test.each([
    ["failOn: never", BROKEN, "success"],
    ["failOn: error", { [DE]: { ...de, old: "Alt" } }, "success"],
    ["failOn: warning", { [DE]: { ...de, old: "Alt" } }, "failure"],
    ["failOn: score", BROKEN, "success"],
    ["failOn: score\nthreshold: 98", BROKEN, "failure"],
  ])("%j", async (config, changes, conclusion) => {
    expect((await reviewChange({ ...SHOP, [CONFIG]: config }, changes)).conclusion).toBe(conclusion);
  });
});

test.each([
  [{ [EN]: null }, "removes `en`, the source locale"],
  [{ [EN]: null, [DE]: null, [FR]: null }, "removes the catalog"],
])("a change that leaves nothing to compare with does not claim success", async (changes, note) => {
  const { conclusion, notes } = await reviewChange(SHOP, changes);
  expect([conclusion, notes[0]]).toEqual(["neutral", expect.stringContaining(note)]);
});
