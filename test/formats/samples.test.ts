import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FORMATS, formatOf } from "../../src/formats/index.js";
import { readFile } from "../support/documents.js";
import { reviewChange, scanFiles } from "../support/engine.js";
import { SAMPLE_PROJECTS, withoutPlaceholder } from "../support/format-samples.js";
import { GitHub } from "../support/github.js";
import { appEnvironment, completedCheck, spawnApp } from "../support/github-app.js";

const samples = Object.values(SAMPLE_PROJECTS);
const formatId = ({ path, files }) => formatOf(path, Buffer.from(files[path])).id;
const WITHOUT_CODE = { skip: { code: true } };
const SAVED_AS = {
  "UTF-8 with a mark": (text) => `\ufeff${text}`,
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
};

test("every format but JSON, YAML and PO has a sample", () => {
  const sampled = new Set(["json", "json5", "yaml", "po", ...samples.map(formatId)]);
  expect([...sampled].sort()).toEqual(FORMATS.map(({ id }) => id).sort());
});

describe.each(Object.entries(SAMPLE_PROJECTS))("%s", (_, sample) => {
  const { files, path, line } = sample;
  const text = files[path];
  const name = path.split("/").at(-1).toLowerCase();

  test("a sound project is detected and has no finding", async () => {
    const { catalogs, diagnostics, notes } = await scanFiles(files, WITHOUT_CODE);
    expect(catalogs).toMatchObject([
      { format: formatId(sample), sourceLocale: "en", locales: [{ locale: "de", coverage: 100 }] },
    ]);
    expect([...diagnostics, ...notes]).toEqual([]);
  });

  test("a broken placeholder is one remark on its line", async () => {
    const { conclusion, remarks } = await reviewChange(files, withoutPlaceholder(sample), WITHOUT_CODE);
    expect(conclusion).toBe("failure");
    expect(remarks).toMatchObject([{ filePath: path, line, rule: "placeholder-mismatch", severity: "error" }]);
  });

  test.each(Object.entries(SAVED_AS))("saved as %s, its text gives the same finding", async (_, save) => {
    const broken = withoutPlaceholder(sample)[path];
    const findingsWith = async (content) => (await scanFiles({ ...files, [path]: content }, WITHOUT_CODE)).diagnostics;
    const inText = (await findingsWith(save(broken))).filter(({ detail }) => detail !== "encoding");
    expect(inText).toEqual(await findingsWith(broken));
  });

  test("an entry's offsets are those of its value as written", async () => {
    const { entries, translations } = await readFile(name, text);
    const greeting = (translations?.get("de") ?? entries).at(-1);
    const { start, end } = greeting.variations?.[0].forms.at(-1).entry ?? greeting;
    const value = `Grüß ${sample.placeholder}`;
    expect(text.slice(start, end)).toBe(text.includes(`"${value}"`) ? `"${value}"` : value);
  });

  test("a merge conflict is one finding that names it", async () => {
    const conflicted = text.replace(/^.*Grüß.*$/m, "<<<<<<< HEAD\n$&\n=======\n>>>>>>> main");
    const { diagnostics } = await scanFiles({ ...files, [path]: conflicted }, WITHOUT_CODE);
    expect(diagnostics).toMatchObject([
      { rule: "invalid-file", line, message: expect.stringContaining("merge conflict") },
    ]);
  });

  test("no damage makes its reader throw or point outside the file", async () => {
    const piece = fc.oneof(fc.constantFrom(...new Set(`${text}\\&'`)), fc.string({ unit: "binary", maxLength: 2 }));
    const edits = fc.array(fc.tuple(fc.nat(text.length), fc.nat(6), piece), { maxLength: 4 });
    const damaged = edits.map((all) =>
      all.reduce((it, [at, removed, added]) => it.slice(0, at) + added + it.slice(at + removed), text),
    );
    const property = fc.asyncProperty(
      fc.oneof({ arbitrary: damaged, weight: 5 }, fc.uint8Array({ maxLength: 40 })),
      async (content) => {
        const { entries, faults, duplicates } = await readFile(name, content);
        for (const { line, column, start = 0, end = 0 } of [...entries, ...faults, ...duplicates]) {
          expect(
            Math.min(line, column, end - start + 1, content.length + 2 - line, content.length + 1 - end),
          ).toBeGreaterThan(0);
        }
      },
    );
    await fc.assert(property, { seed: Number(process.env.SEED ?? 7), numRuns: Number(process.env.RUNS ?? 300) });
  });
});

test("the App annotates a broken placeholder in each format on its line", async ({ onTestFinished }) => {
  const github = await GitHub.start();
  onTestFinished(() => github.close());
  const repo = github.addRepository("acme/shop", Object.assign({}, ...samples.map(({ files }) => files)));
  const app = await spawnApp(appEnvironment(github));
  onTestFinished(async () => void (await app.kill()));
  const event = repo.propose(Object.assign({}, ...samples.map(withoutPlaceholder)));
  await github.deliver(app.port, "pull_request", event);
  const { conclusion, annotations } = await completedCheck(repo, event);
  expect(conclusion).toBe("failure");
  expect(annotations.map(({ path, start_line }) => `${path}:${start_line}`).sort()).toEqual(
    samples.map(({ path, line }) => `${path}:${line}`).sort(),
  );
});

test.each([
  ["a.ini", (name) => `[${name}]\na = b`],
  ["a.ftl", (name) => `${name} =\n  .a = b`],
  ["a.ts", (name) => `<TS><context><name>${name}</name></context></TS>`],
  ["a.php", (name) => `<?php return ['${name}' => ['a' => 'b']];`],
])("in %s, a name that many keys would repeat has a limit", async (file, write) => {
  const { faults } = await readFile(file, write("a".repeat(2000)));
  expect(faults).toMatchObject([{ isFatal: true, cause: expect.stringContaining("longer than the limit") }]);
});
