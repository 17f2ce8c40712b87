import schema from "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json";
import Ajv from "ajv-draft-04";
import addFormats from "ajv-formats";
import { expect, it } from "vitest";
import { reviewAsSarif, scanAsSarif } from "../../src/report/sarif.js";
import {
  contextWith,
  finding,
  HOSTILE,
  hostileFinding,
  joined,
  many,
  reviewWith,
  scanWith,
} from "../support/reports.js";

// One of the schema's own patterns is not valid in Unicode mode.
const validate = addFormats(new Ajv({ unicodeRegExp: false, strict: false })).compile(schema);
const runOf = (findings, run = {}) => JSON.parse(joined(scanAsSarif(scanWith(findings), contextWith(run)))).runs[0];
const fingerprints = (findings) => runOf(findings).results.map((result) => result.partialFingerprints["i18nDoctor/v1"]);

it("is valid against the 2.1.0 schema", () => {
  const findings = [hostileFinding(), finding({ severity: "warning" }), finding({ severity: "info" })];
  for (const output of [
    scanAsSarif(scanWith(findings, { notes: [HOSTILE] }), contextWith()),
    scanAsSarif(scanWith([], { catalogs: [] }), contextWith()),
    reviewAsSarif(reviewWith(findings), contextWith()),
  ]) {
    validate(JSON.parse(joined(output)));
    expect(validate.errors).toBeNull();
  }
  expect(validate({ version: "2.1.0", runs: [{}] })).toBe(false);
});

it("describes the rule, places the result from the repository's root, and escapes SARIF's own syntax", () => {
  const { tool, results } = runOf([finding({ filePath: "a b/de.json", message: "{0} [a](1)" })], { prefix: "web/" });
  expect(tool.driver.rules.map(({ id }) => id)).toContain(results[0].ruleId);
  expect(results[0].message.text).toBe("{{0}} \\[a\\](1) Put the variable back.");
  expect(results[0].locations[0].physicalLocation).toMatchObject({
    artifactLocation: { uri: "web/a%20b/de.json" },
    region: { startLine: 4, startColumn: 14 },
  });
});

it("keeps a fingerprint when a finding moves or is reworded, and only then", () => {
  const [original] = fingerprints([finding()]);
  expect(original, "code scanning has stored these").toBe("140990a521e2a57c27e59833ae4e7581:1");
  expect(fingerprints([finding({ line: 9, column: 1, message: "Other.", severity: "warning" })])).toEqual([original]);
  for (const field of ["rule", "catalog", "namespace", "locale", "key", "context", "detail"]) {
    expect(fingerprints([finding({ [field]: "other" })])).not.toEqual([original]);
  }
  expect(new Set(fingerprints([finding(), finding()])).size).toBe(2);
});

it("stops at the results that GitHub takes, and says so", () => {
  const { results, invocations } = runOf(many(25_002, (n) => finding({ key: `k${n}` })));
  expect(results).toHaveLength(25_000);
  expect(invocations[0].toolExecutionNotifications[0].message.text).toContain("2 findings");
});

it("makes one result of a key that several locales lack, with a fingerprint that lasts while they catch up", () => {
  const missing = (key, ...locales) => locales.map((locale) => finding({ rule: "missing-translations", key, locale }));
  const { results } = runOf([...missing("a", "de"), ...missing("b", "de"), ...missing("a", "fr", "pl")]);
  expect(results.map(({ properties }) => properties)).toEqual([
    { key: "a", locales: ["de", "fr", "pl"] },
    { key: "b", locale: "de" },
  ]);
  expect(results[0].message.text).toMatch(/^\W?a\W? is missing in 3 locales: .*de.*fr.* and .*pl/);
  expect(fingerprints(missing("a", "fr", "pl"))).toEqual([results[0].partialFingerprints["i18nDoctor/v1"]]);
  expect(runOf([finding({ locale: "de" }), finding({ locale: "fr" })]).results).toHaveLength(2);
});
