import { expect, it } from "vitest";
import { scanAsBadge } from "../../src/report/badge.js";
import { scanWith, score } from "../support/reports.js";

it("shows the score and the grade, and no score where nothing was checked", () => {
  expect(scanAsBadge(scanWith([], { score: score(42, { grade: "F" }) }))).toMatch(
    /<title>i18n: 42 F<\/title>.*#cf222e/s,
  );
  expect(scanAsBadge(scanWith([], { catalogs: [] }))).toContain("<title>i18n: no catalog</title>");
});
