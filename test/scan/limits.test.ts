import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { scanFiles } from "../support/engine.js";

const ENGINE = new URL("../../dist/scan/scan.js", import.meta.url).href;

/**
 * Scans the files that `build` returns, in a process with a small heap that is killed if it hangs. A number stands for
 * a file of that size which must never be read.
 */
async function scanCapped(build: string) {
  const script = `
    const { scan } = await import(${JSON.stringify(ENGINE)});
    const files = ${build};
    const refs = Object.entries(files).map(([path, it]) => ({ path, id: path, size: it.length ?? it }));
    const snapshot = { list: async () => refs, read: async (wanted) => wanted.map(({ path }) => Buffer.from(files[path])) };
    const said = await scan(snapshot).then((report) => report.diagnostics.slice(0, 5).map((it) => it.message), (error) => [error.name, error.message]);
    console.log(said.join("\\n"));`;
  const args = ["--max-old-space-size=256", "--input-type=module", "--eval", script];
  return (await promisify(execFile)(process.execPath, args, { timeout: 50_000 })).stdout;
}

const inSyntax = (syntax: string, text: string) =>
  `{ ".i18n-doctor.yml": "catalogs: [{ pattern: 'l/{locale}.json', syntax: ${syntax} }]", "l/en.json": JSON.stringify({ m: ${text} }) }`;
const many = (count: number, entry: string) =>
  `Object.fromEntries(Array.from({ length: ${count} }, (_, n) => ${entry}))`;

test.each([
  ["file size", `{ "locales/en.json": 21 * 2 ** 20 }`, "limit of 20 MB"],
  ["JSON depth", `{ "locales/en.json": '{"a":'.repeat(1e6) }`, "limit of 64 levels"],
  ["JSON5 depth", `{ "locales/en.json5": "[".repeat(1e5) }`, "limit of 64 levels"],
  ["YAML depth", `{ "locales/en.yml": "a: " + "[".repeat(1e6) }`, "limit of 64 levels"],
  [
    "key length",
    `{ "locales/en.json": JSON.stringify({ ["k".repeat(1e6)]: Array(1e4).fill("x") }) }`,
    "limit of 1000 characters",
  ],
  [
    "YAML aliases",
    `{ "locales/en.yml": "a0: &a0 [x, x]\\n" + Array.from({ length: 50 }, (_, n) => \`a\${n + 1}: &a\${n + 1} [*a\${n}, *a\${n}]\\n\`).join("") }`,
    "limit of 100,000 values",
  ],
  ["message depth", inSyntax("icu", `"{n, select, other {".repeat(4000)`), "limit of 32 levels"],
  ["tag depth", inSyntax("icu", `"<b>".repeat(30000)`), "limit of 32 levels"],
  ["message branches", inSyntax("icu", `"{n, select, other {x}}".repeat(4000)`), "limit of 300 branches"],
  ["message length", inSyntax("i18next", `"{".repeat(1e6)`), "limit of 100,000 characters"],
  ["files per run", many(50_001, "[`locales/en/n${n}.json`, 1]"), "limit of 50,000 files"],
  ["bytes per run", many(30, "[`locales/en/n${n}.json`, 19 * 2 ** 20]"), "limit of 512 MB"],
  [
    "strings per run",
    `{ "locales/en.json": JSON.stringify(${many(20_000, "[n, 'x']")}), ...${many(600, "[`locales/de-${100 + n}.json`, n < 4 ? '{}' : 2]")} }`,
    "limit of 10,000,000 strings",
  ],
])("past the limit on %s, the refusal names it", async (_, build, limit) => {
  expect(await scanCapped(build)).toContain(limit);
});

const PARTS = [0, 1, 2, 3, 4];

test.each(PARTS)("messages made to slow a matcher down are checked in every syntax, part %i", async (part) => {
  const { RUNTIME_IDS } = await import("../../src/runtimes/index.js");
  // ICU's refusal shows that the scan got through.
  const ids = RUNTIME_IDS.filter((id, index) => id === "icu" || index % PARTS.length === part);
  const pieces = JSON.stringify([
    "{{",
    "{",
    "%",
    "%(",
    "%<",
    "<a ",
    "<a>",
    "$t(",
    "$a",
    "@:",
    "|",
    "'",
    " ",
    "{a}",
    "{a,select,other{b}}",
    "{{PLURAL:$1|a}}",
  ]);
  const texts = `JSON.stringify({ ...${pieces}.map((piece) => piece.repeat(20_000 / piece.length)) })`;
  const config = `catalogs:\n${ids.map((id) => `  - { pattern: '${id}/{locale}.json', syntax: ${id} }`).join("\n")}\n  - pattern: any/{locale}.json`;
  const files = [...ids, "any"].flatMap((id) => ["en", "ru"].map((locale) => `"${id}/${locale}.json": ${texts}`));
  expect(await scanCapped(`{ ".i18n-doctor.yml": ${JSON.stringify(config)}, ${files} }`)).toContain(
    "limit of 32 levels",
  );
});

test("past a million strings, a scan sums up what a locale lacks, and still counts every key", async () => {
  const source = Object.fromEntries(Array.from({ length: 12_000 }, (_, n) => [`k${n}`, "Text"]));
  const codes = ["de", "fr", "es", "it", "nl", "pl", "pt", "sv", "da"].flatMap((language) =>
    "AT BE BR CA CH LU MX US ZA NO".split(" ").map((region) => `${language}-${region}`),
  );
  const { k0, k1, ...nearlyAll } = source;
  const { diagnostics, summary } = await scanFiles({
    "locales/en.json": source,
    "locales/fi.json": nearlyAll,
    ...Object.fromEntries(codes.map((code) => [`locales/${code}.json`, { k7: "Word" }])),
  });
  const missing = diagnostics.filter(({ rule }) => rule === "missing-translations");
  expect(missing.filter(({ key }) => key).map(({ locale, key }) => `${locale} ${key}`)).toEqual(["fi k0", "fi k1"]);
  expect([missing.length, summary.byCategory.Coverage]).toEqual([92, 90 * 11_999 + 2]);
});
