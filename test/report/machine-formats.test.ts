import { describe, expect, it } from "vitest";
import { scanAsBadge } from "../../src/report/badge.js";
import { reviewAsJson, scanAsJson } from "../../src/report/json.js";
import { reviewAsWorkflowCommands, scanAsWorkflowCommands } from "../../src/report/workflow-commands.js";
import {
  finding,
  HOSTILE,
  hostileFinding,
  joined,
  many,
  reviewWith,
  runWith,
  scanWith,
  score,
} from "../support/reports.js";

describe("JSON", () => {
  it("holds a diagnostic's public fields only, with its text intact and safe to print", () => {
    const output = joined(scanAsJson(scanWith([hostileFinding(), finding()]), runWith()));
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
});

describe("workflow commands", () => {
  const lines = (scan, run = {}) =>
    joined(scanAsWorkflowCommands(scan, runWith(run)))
      .trimEnd()
      .split("\n");

  it("place a finding from the repository's root", () => {
    expect(lines(scanWith([finding({ severity: "info", filePath: "a,b:100%.json" })]), { prefix: "web/" })).toEqual([
      "::notice file=web/a%2Cb%3A100%25.json,line=4,col=14,title=placeholder-mismatch::`cart.hello` drops `{{name}}`.%0APut the variable back.",
      "i18n: Score 97 (A+) · 1 notice",
    ]);
  });

  it("keep any text within one command", () => {
    const [command, ...rest] = lines(scanWith([hostileFinding()]));
    expect(command).toMatch(/^::error file=[^,:\p{Cc}]+,line=4,col=14,title=[\w-]+::\P{Cc}+$/u);
    expect(command).toContain("%250A");
    expect(rest).toHaveLength(1);
  });

  it("stop at 200 unless verbose, and at none under `annotations: false`", () => {
    const scan = scanWith(many(250, () => finding()));
    expect([lines(scan).length, lines(scan, { verbose: true }).length]).toEqual([202, 251]);
    const review = reviewWith([finding()], { settings: { annotations: false } });
    expect(joined(reviewAsWorkflowCommands(review, runWith()))).toMatch(/^i18n: 1 new error.*fails\.\n$/);
  });
});

describe("the badge", () => {
  it("shows the score and the grade, and no score where nothing was checked", () => {
    expect(scanAsBadge(scanWith([], { score: score(42, { grade: "F" }) }))).toMatch(
      /<title>i18n: 42 F<\/title>.*#cf222e/s,
    );
    expect(scanAsBadge(scanWith([], { catalogs: [] }))).toContain("<title>i18n: no catalog</title>");
  });
});
