import { expect, it } from "vitest";
import { coverageByLocale, overallCoverage } from "../../src/model/coverage.js";
import { bar, scoreChange } from "../../src/report/figures.js";
import { catalog, score } from "../support/reports.js";

it.each([
  [94, 91, "94 → 91 (−3)"],
  [96.85, 100, "97 → 100 (+3)"],
  [100, 99.85, "100 → 99.85 (−0.15)"],
  [90.5, 90, "90.5 → 90 (−0.5)"],
  [91.234567, 91.234301, "91.23457 → 91.2343 (−0.00027)"],
  [0, 0.000003, "0 → 0.000003 (+0.000003)"],
  [0.1 + 0.2, 0.3, "0 (unchanged)"],
])("shows a score going from %d to %d as %s", (from, to, shown) => {
  expect(scoreChange(score(from), score(to))).toBe(shown);
});

it("fills a bar only at 100", () => {
  expect([0, 50, 99.9, 100].map((percent) => bar(percent, 4))).toEqual(["░░░░", "██░░", "███░", "████"]);
});

it("does not count the keys of an unreadable file as translated", () => {
  const unreadable = catalog({}, { locales: [{ locale: "de", coverage: 0, missing: 0, untranslated: 0, extra: 0 }] });
  expect(overallCoverage([unreadable, catalog({ de: 100 })])).toBe(50);
});

it("weighs a locale's catalogs by their keys, and never rounds up to 100", () => {
  const catalogs = [catalog({ de: 99, fr: 50 }), catalog({ de: 100 }, { keys: 9900 })];
  expect(coverageByLocale(catalogs).map(({ locale, coverage }) => [locale, coverage])).toEqual([
    ["fr", 50],
    ["de", 99.9],
  ]);
  expect(overallCoverage(catalogs)).toBe(99.4);
});
