import { expect, it } from "vitest";
import { reviewAsJson, scanAsJson } from "../../src/report/json.js";
import { contextWith, finding, HOSTILE, hostileFinding, joined, reviewWith, scanWith } from "../support/reports.js";

it("holds a diagnostic's public fields only, with its text intact and safe to print", () => {
  const output = joined(scanAsJson(scanWith([hostileFinding(), finding()]), contextWith()));
  const [first, second] = JSON.parse(output).diagnostics;
  expect(Object.keys(first).join(" ")).toBe(
    "filePath line column rule category severity message help locale key namespace context",
  );
  expect([first.key, second.key]).toEqual([HOSTILE, "cart.hello"]);
  expect(output).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
});

it("has the same fields for a review that was skipped", () => {
  const sides = reviewWith([]);
  const { conclusion, settings, notes } = sides;
  const skipped = { outcome: "irrelevant", conclusion, settings, notes, introduced: [], fixed: [], remarks: [] };
  const [full, brief] = [sides, skipped].map((review) => JSON.parse(joined(reviewAsJson(review, sides))));
  expect(Object.keys(full).join(" ")).toBe(
    "conclusion outcome base head translations awaiting renames notes introduced fixed",
  );
  expect(brief).toEqual({ ...full, outcome: "irrelevant" });
});
