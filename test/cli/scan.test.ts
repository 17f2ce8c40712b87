import { once } from "node:events";
import { text } from "node:stream/consumers";
import { describe, expect, it } from "vitest";
import { version } from "../../package.json";
import { BROKEN, runCli, runJson, SHOP, startCli } from "../support/cli.js";
import { many } from "../support/reports.js";
import { WorkTree } from "../support/work-tree.js";

const brokenShop = (files = {}) => new WorkTree({ ...SHOP, ...BROKEN, ...files });

describe("scan", () => {
  it("is the default command, and prints no colour into a pipe", async () => {
    const { code, stdout, stderr } = await runCli(brokenShop().dir, [], { FORCE_COLOR: "1" });
    expect([code, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(/placeholder-mismatch.*locales\/de\.json:4:14.*97\/100 A\+/s);
    expect(stdout).not.toContain("\u001b");
  });

  it("gives the documented JSON", async () => {
    const tree = WorkTree.repository({ ...SHOP, ...BROKEN });
    const { report } = await runJson("/", ["scan", tree.dir]);
    expect(Object.keys(report).join(" ")).toBe(
      "runAt durationMs git score summary catalogs translations notes diagnostics",
    );
    expect(report).toMatchObject({
      git: { commit: tree.git("rev-parse", "HEAD"), ref: "main", repository: null },
      score: { total: 97, exact: 97, grade: "A+", passed: true, passThreshold: 70 },
      summary: { total: 1, errors: 1, byCategory: { Quality: 1 } },
      catalogs: [{ pattern: "locales/{locale}.json", sourceLocale: "en", locales: [{ locale: "de", coverage: 100 }] }],
      diagnostics: [{ filePath: "locales/de.json", line: 4, column: 14, locale: "de", key: "cart.hello" }],
    });
  });

  it.each([
    ["markdown", /^### i18n: Score 97 \(A\+\) · 1 error\n.*\[locales\/de\.json:4\]\(locales\/de\.json#L4\)/s],
    ["github", /^::error file=locales\/de\.json,line=4,col=14,/],
    ["sarif", /^\{.*"version":"2\.1\.0".*"ruleId":"placeholder-mismatch"/s],
    ["badge", /^<svg .*97 A\+/s],
    ["html", /^<!doctype html>.*cart\.hello/s],
  ])("writes %s", async (format, expected) => {
    expect((await runCli(brokenShop().dir, ["-f", format])).stdout).toMatch(expected);
  });

  it("fails under --ci only below the threshold or with no catalog", async () => {
    const trees = [brokenShop(), brokenShop({ ".i18n-doctor.yml": "threshold: 98" }), new WorkTree()];
    const codesWith = (args) => Promise.all(trees.map(async ({ dir }) => (await runCli(dir, args)).code));
    expect(await codesWith(["--ci"])).toEqual([0, 1, 1]);
    expect(await codesWith([])).toEqual([0, 0, 0]);
  });

  it("takes --config in place of the project's own, and skips a layer", async () => {
    const { dir } = brokenShop({
      ".i18n-doctor.yml": "nonsense: 1",
      "ci.yml": "rules: { placeholder-mismatch: info }",
    });
    expect((await runJson(dir, ["--config", "ci.yml"])).report.summary).toMatchObject({ errors: 0, infos: 1 });
    expect((await runJson(dir, ["--config", "ci.yml", "--skip-health"])).report.summary.total).toBe(0);
  });

  it("loads nothing of the App", async () => {
    const { stderr } = await runCli(brokenShop().dir, [], { NODE_DEBUG: "esm,module" });
    expect(stderr).toContain("dist/bin/i18n-doctor.js");
    expect(stderr).not.toMatch(/node_modules\/(probot|zod|pino)\/|dist\/app\//);
  });

  it("plots the commits that changed a catalog", async () => {
    const tree = WorkTree.repository(SHOP);
    const commits = [tree.git("rev-parse", "HEAD"), tree.commit(BROKEN)];
    tree.commit({ "README.md": "" });
    tree.commit({ ".i18n-doctor.yml": "nonsense: 1" });
    commits.push(tree.commit({ ...SHOP, ".i18n-doctor.yml": null }));
    const { stdout, stderr } = await runCli(tree.dir, ["-f", "html", "--history", "9"]);
    const dots = [...stdout.matchAll(/<title>(\w{7}), [\d-]+: (\d+)</g)].map(
      ([, commit, value]) => `${commit} ${value}`,
    );
    expect(dots.slice(0, 3)).toEqual([100, 97, 100].map((score, index) => `${commits[index].slice(0, 7)} ${score}`));
    expect(stderr).toContain("leaves out 1 commit");
  });
});

describe("a large report", () => {
  function largeProject() {
    const keys = Object.fromEntries(many(5000, (n) => [`key${n}`, "Text"]));
    return new WorkTree({
      "locales/en.json": keys,
      "locales/de.json": { key0: "Text" },
      ".i18n-doctor.yml": "threshold: 100",
    });
  }

  it("arrives whole through a pipe", async () => {
    expect((await runJson(largeProject().dir, [])).report.diagnostics).toHaveLength(4999);
  });

  it("ends quietly, with its exit code, when the reader leaves", async () => {
    const child = startCli(largeProject().dir, ["--ci", "-f", "json"]);
    child.stdout.once("data", () => child.stdout.destroy());
    const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, "close")]);
    expect([code, stderr]).toEqual([1, ""]);
  });
});

describe("the command line", () => {
  it("has help and a version", async () => {
    expect(await runCli("/", ["review", "--help"])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("Usage"),
    });
    expect(await runCli("/", ["--version"])).toMatchObject({ code: 0, stdout: `${version}\n` });
  });

  it.each([
    [["reveiw"], /no folder or command named `reveiw`/],
    [["locales/de.json"], /is a file/],
    [["-f", "xml"], /no format `xml`\. It has eslint, json/],
    [["--history", "3"], /--format html/],
    [["-f", "html", "--history", "0"], /from 1 to/],
    [["--config", "none.yml"], /Cannot read the config file `none\.yml`/],
    [["--config", "typo.yml"], /typo\.yml:2:\d+ .*placeholder-mismatch/s],
    [[], /\.i18n-doctor\.yml:1:\d+ .*threshold/s],
  ])("exits with 2 and a plain message for %j", async (args, message) => {
    const { dir } = brokenShop({
      "typo.yml": "rules:\n  placeholder-missmatch: off\n",
      ".i18n-doctor.yml": "treshold: 1",
    });
    const { code, stdout, stderr } = await runCli(dir, args);
    expect([code, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  it("says why the App cannot start", async () => {
    const { code, stderr } = await runCli(new WorkTree().dir, ["serve"], { APP_ID: "1", PRIVATE_KEY: "x" });
    expect(code).toBe(2);
    expect(stderr).toMatch(/^i18n-doctor: .*(WEBHOOK_SECRET|PRIVATE_KEY).*\n$/);
  });
});
