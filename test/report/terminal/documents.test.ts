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

it("ends on the errors, the score and the next step", () => {
  expect(text(scanWith([finding()], { catalogs: [catalog({ de: 100, fr: 100, "pt-BR": 50 })] }))).toBe(
    `Catalogs
  locales/{locale}.json  100 keys, from en into 3 locales
    Read as i18next, because \`package.json\` depends on \`i18next\`.

Coverage, worst first
  █████░░░░░   50%  pt-BR  50 missing
  ██████████  100%  de and fr

Notes
  - Translations are due with their source text (\`translations: inline\`), because the config says so.

✖ placeholder-mismatch  1 error
  locales/de.json:4:14  \`cart.hello\` drops \`{{name}}\`.
    → Put the variable back.

Score  ███████████████████░  97/100 A+  meets the threshold of 70
  Coverage 100 · Quality 95 · Code 100 · Structure 100 · Performance 100

1 error. Checked 100 keys in 2 locales: 1 catalog, 2 files.
To learn about a rule, run \`i18n-doctor explain placeholder-mismatch\`.
`,
  );
});

it("puts broken text after missing text, and errors after warnings", () => {
  const missing = finding({ rule: "missing-translations", category: "Coverage" });
  const output = text(scanWith([missing, finding(), finding({ severity: "warning" })]));
  expect(output.match(/^[✖▲] \S+/gm)).toEqual([
    "▲ placeholder-mismatch",
    "✖ missing-translations",
    "✖ placeholder-mismatch",
  ]);
});

it("cuts each rule short unless it is verbose", () => {
  const scan = scanWith(many(30, (n) => finding({ key: `key${n}` })));
  expect(text(scan).match(/de\.json:4/g)).toHaveLength(5);
  expect(text(scan)).toContain("…and 25 more (--verbose lists all)");
  expect(text(scan, { verbose: true }).match(/de\.json:4/g)).toHaveLength(30);
});

it("shows a key once, with the locales that have the same fault", () => {
  const missing = ["de", "fr", "it"].flatMap((locale) =>
    ["a", "b"].map((key) =>
      finding({ rule: "missing-translations", category: "Coverage", filePath: "en.json", locale, key }),
    ),
  );
  const broken = [finding(), finding({ locale: "fr", filePath: "fr.json" }), finding({ locale: "it", detail: "n" })];
  const scan = scanWith([...missing, ...broken]);
  expect(text(scan).match(/(?<=:14 {2}).*/g)).toEqual([
    "`a` is missing in 3 locales: `de`, `fr` and `it`.",
    "`b` is missing in 3 locales: `de`, `fr` and `it`.",
    "`cart.hello` drops `{{name}}`. The same in 1 more locale: `fr`.",
    "`cart.hello` drops `{{name}}`.",
  ]);
  expect(text(scan, { verbose: true })).toContain("\n    fr.json:4:14\n");
});

it.each([40, 80])("fits %i columns, and breaks no word that fits", (width) => {
  const message = `${"some longer words ".repeat(9)}\`${"翻訳".repeat(50)}\` ${"x".repeat(99)}`;
  const scan = scanWith([finding({ message })]);
  const rows = stripVTControlCharacters(text(scan, { width, colour: true })).split("\n");
  expect(rows.filter((row) => row.replace(/[翻訳]/g, "..").length > width)).toEqual([]);
  expect(rows.join("").replace(/\s/g, "")).toBe(text(scan).replace(/\s/g, ""));
  expect(rows.join("\n").match(/\blonger\b/g)).toHaveLength(9);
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
  findings.push(finding({ key: "k", message: "::error::x ".repeat(30) }));
  const outputs = [contextWith({ verbose: true }), contextWith({ verbose: true, width: 50 })].flatMap((run) => [
    scanAsText(scanWith(findings, fields), run),
    reviewAsText(reviewWith(findings, fields), run),
  ]);
  for (const output of outputs) {
    expect(joined(output)).not.toMatch(/[^\P{Cc}\n]|\u202e|^\s*::|##\[/mu);
  }
});
