import { expect, it } from "vitest";
import { reviewAsWorkflowCommands, scanAsWorkflowCommands } from "../../src/report/workflow-commands.js";
import { contextWith, finding, hostileFinding, joined, many, reviewWith, scanWith } from "../support/reports.js";

const lines = (scan, run = {}) =>
  joined(scanAsWorkflowCommands(scan, contextWith(run)))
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
  expect(joined(reviewAsWorkflowCommands(review, contextWith()))).toMatch(/^i18n: 1 new error.*fails\.\n$/);
});
