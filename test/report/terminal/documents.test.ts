import { stripVTControlCharacters } from "node:util";
import { expect, it } from "vitest";
import { reviewAsText, scanAsText } from "../../../src/report/terminal/documents.js";
import {
  catalog,
  contextWith,
  finding,
  HOSTILE,
  hostileFinding,
  joined,
  many,
  reviewWith,
  scanWith,
} from "../../support/reports.js";

const text = (scan, run = {}) => joined(scanAsText(scan, contextWith(run)));

it("shows findings by rule, coverage, and last the score", () => {
  expect(text(scanWith([finding()], { catalogs: [catalog({ de: 100, "pt-BR": 50 })] }))).toBe(
    `✖ placeholder-mismatch  1 error
  locales/de.json:4:14  \`cart.hello\` drops \`{{name}}\`.
    → Put the variable back.

Catalogs
  locales/{locale}.json  100 keys, from en into 2 locales
    Read as i18next, because \`package.json\` depends on \`i18next\`.

Coverage, worst first
  pt-BR  ██████████░░░░░░░░░░   50%  50 missing
  de     ████████████████████  100%

Notes
  - Translations are due with their source text (\`translations: inline\`), because the config says so.

Score  ███████████████████░  97/100 A+  meets the threshold of 70
       Coverage 100 · Quality 95 · Code 100 · Structure 100 · Performance 100

1 error. Checked 100 keys in 2 locales: 1 catalog, 2 files.
`,
  );
});

it("puts broken text before missing text, and errors before warnings", () => {
  const missing = finding({ rule: "missing-translations", category: "Coverage" });
  const output = text(scanWith([missing, finding(), finding({ severity: "warning" })]));
  expect(output.match(/^[✖▲] \S+/gm)).toEqual([
    "✖ placeholder-mismatch",
    "✖ missing-translations",
    "▲ placeholder-mismatch",
  ]);
});

it("cuts each rule short unless it is verbose", () => {
  const scan = scanWith(many(30, () => finding()));
  expect(text(scan).match(/de\.json:4/g)).toHaveLength(5);
  expect(text(scan)).toContain("…and 25 more (--verbose lists all)");
  expect(text(scan, { verbose: true }).match(/de\.json:4/g)).toHaveLength(30);
});

it("adds nothing but colour on a terminal", () => {
  const scan = scanWith([finding()]);
  expect(text(scan, { colour: true })).toContain("\u001b[31m✖");
  expect(stripVTControlCharacters(text(scan, { colour: true }))).toBe(text(scan));
});

it("gives no score to a project with no catalog", () => {
  const output = text(scanWith([], { catalogs: [] }));
  expect(output).toMatch(/^No translation files found\..*catalogs:/s);
  expect(output).not.toContain("Score");
});

it("ends a review with its verdict", () => {
  expect(joined(reviewAsText(reviewWith([finding()]), contextWith()))).toMatch(
    /1 new error · score 100 → 97 \(−3\)\nThe check fails\.\n$/,
  );
});

it("prints nothing that a terminal or a CI runner would obey", () => {
  const findings = [hostileFinding(), finding({ filePath: " ::error::x" })];
  const fields = { notes: [HOSTILE], fixed: findings, catalogs: [catalog({ [HOSTILE]: 1 }, { pattern: "::error::" })] };
  const run = contextWith({ verbose: true });
  for (const output of [scanAsText(scanWith(findings, fields), run), reviewAsText(reviewWith(findings, fields), run)]) {
    expect(joined(output)).not.toMatch(/[^\P{Cc}\n]|\u202e|^\s*::|##\[/mu);
  }
});
