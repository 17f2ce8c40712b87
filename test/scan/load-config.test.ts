import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { defaultConfig } from "../../src/config/config.js";
import { jsonSchema } from "../../src/config/schema.js";
import { VOCABULARY } from "../../src/scan/config-text.js";
import { ConfigError, parseConfig } from "../../src/scan/load-config.js";
import { scanFiles } from "../support/engine.js";
import { toBytes } from "../support/snapshots.js";

const parse = (content) => parseConfig(toBytes(content), ".i18n-doctor.yml");

test.each(["", "# nothing yet\n", "rules:\nignore:\n"])("%j gives the defaults", async (text) => {
  expect((await parse(text)).config).toEqual(defaultConfig());
});

test("reads the example in the manual", async () => {
  const manual = readFileSync(new URL("../../docs/configuration.md", import.meta.url), "utf8");
  const { config, findings } = await parse(manual.match(/```yaml\n(.*?)```/s)[1]);
  expect(findings).toEqual([]);
  expect(Object.keys(config).sort()).toEqual(Object.keys(jsonSchema(VOCABULARY).properties).sort());
});

test("`no` is Norwegian or false, and `off` a severity, by where they stand", async () => {
  const { config } = await parse(
    "sourceLocale: no\nannotations: no\nrules: { extra-keys: off }\nignore: { keys: [404] }\n",
  );
  expect(config).toMatchObject({
    sourceLocale: "no",
    annotations: false,
    rules: { "extra-keys": "off" },
    ignore: { keys: ["404"] },
  });
});

test.each([
  [
    "rules: { extra-keys: false, jsx-text: warn, untranslated: [2], orphan-keys: Off }",
    { rules: { "extra-keys": "off", "jsx-text": "warning", untranslated: "error", "orphan-keys": "off" } },
  ],
  ["```yaml\nrules:\n\u00a0\u00a0jsx-text:\u00a0off\n```\n", { rules: { "jsx-text": "off" } }],
  ["rules: { extra-keys: true }", { rules: { "extra-keys": undefined } }],
  [
    "overrides: [{ locales: de, rules: { extra-keys: on } }]",
    { overrides: [{ locales: ["de"], rules: { "extra-keys": "warning" } }] },
  ],
  ["comment: false\nfailOn: warnings\nsuggestions: never", { comment: "never", failOn: "warning", suggestions: false }],
  ["comment: true\nfailOn: false\nthreshold: 80%", { comment: "auto", failOn: "never", threshold: 80 }],
  [
    "catalogs: [{ pattern: 'src\\{locale}.json', syntax: ICU }]",
    { catalogs: [{ pattern: "src/{locale}.json", syntax: "icu" }] },
  ],
])("%j means what it says", async (text, expected) => {
  expect((await parse(text)).config).toMatchObject(expected);
});

test("guesses at no value that is far from all", async () => {
  expect((await parse("failOn: sometimes")).findings[0].message).toBe("`failOn` cannot be `sometimes`.");
});

test("reads a file however it was saved", async () => {
  const text = "\ufeff# note\r\nthreshold: 80\r\n";
  for (const bytes of [Buffer.from(text), Buffer.from(text, "utf16le")])
    expect((await parse(bytes)).config.threshold).toBe(80);
});

test.each([
  ["rules:\n  placeholder-missmatch: off\n", 2, "not a known rule. Did you mean `placeholder-mismatch`?"],
  ["threshold: 1\nfailon: never\n", 2, "not a known setting. Did you mean `failOn`?"],
  ["overrides:\n  - locales: [de]\n    rules:\n      extra-keys: waring\n", 4, "Did you mean `warning`?"],
  ["overrides:\n  - rules: {}\n", 2, "needs `locales`, `paths` or `keys`"],
  ["catalogs:\n  - pattern: a/{locale}.json\n    syntaks: icu\n", 3, "Did you mean `syntax`?"],
  ["catalogs:\n  - pattern: locales/en.json\n", 2, "must contain `{locale}`"],
  ["catalogs:\n  - pattern: locales/{locale}.docx\n", 2, "must end in"],
  ["ignore:\n  paths: legacy, old\n", 2, "must be a list"],
  ["ignore:\n  paths:\n    - !keep\n", 3, "is no path"],
  ['ignore:\n  paths: ["src\\new"]\n', 2, "has a backslash in double quotes"],
  ["\nthreshold: 170\n", 2, "too big"],
  ["threshold: 1\nthreshold: 2\n", 2, "written twice"],
  ["__proto__:\n  a: b\n", 1, "not a known setting"],
  ["- a\n", 1, "must be a group"],
  ["rules:\n  a: b: c\n", 2, "not valid YAML"],
  [Buffer.from("\n# Gr\xf6\xdfe\n", "latin1"), 2, "not valid UTF-8"],
  [`# ${"x".repeat(300_000)}`, 1, "limit of 256 KB"],
])("case %# is a finding on its line", async (content, line, message) => {
  const { config, findings } = await parse(content);
  expect(config).toBeUndefined();
  expect(findings).toMatchObject([{ rule: "invalid-config", line, message: expect.stringContaining(message) }]);
});

test("the root's config wins over the one in .github, and a bad one stops a scan", async () => {
  const files = { "locales/en.json": { a: "A" }, ".github/.i18n-doctor.yml": "threshold: 10\n" };
  expect((await scanFiles(files)).score.passThreshold).toBe(10);
  expect((await scanFiles({ ...files, ".i18n-doctor.yml": "threshold: 20\n" })).score.passThreshold).toBe(20);
  await expect(scanFiles({ ...files, ".i18n-doctor.yml": "treshold: 20\n" })).rejects.toThrow(ConfigError);
});

test("config.schema.json is what `npm run schema` writes", () => {
  expect(JSON.parse(readFileSync(new URL("../../config.schema.json", import.meta.url), "utf8"))).toEqual(
    jsonSchema(VOCABULARY),
  );
});
