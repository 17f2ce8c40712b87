import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { runCli, runJson } from "../support/cli.js";
import { dependingOn } from "../support/engine.js";
import { WorkTree } from "../support/work-tree.js";

const SOUND = { hello: "Hi {{name}}" };
const PROJECT = {
  ...dependingOn("i18next"),
  "locales/en.json": SOUND,
  "locales/de.json": SOUND,
  "locales/pt-BR.json": SOUND,
};
const FAULTS = { "locales/de.json": { hello: "Hallo {{nme}}", old: "Alt" }, "locales/pt-BR.json": { hello: "Oi" } };
const project = () => new WorkTree({ ...PROJECT, ...FAULTS });

it.each([
  [["--quiet"], ["de placeholder-mismatch", "pt-BR placeholder-mismatch"]],
  [["--locale", "pt_br"], ["pt-BR placeholder-mismatch"]],
  [["--locale", "en,de", "--rule", "extra-keys", "--rule", "untranslated"], ["de extra-keys"]],
])("narrows the findings with %j, and not the score", async (flags, expected) => {
  const { report } = await runJson(project().dir, flags);
  expect(report.diagnostics.map(({ locale, rule }) => `${locale} ${rule}`)).toEqual(expected);
  expect(report).toMatchObject({ score: { total: 94 }, summary: { total: 3 } });
  expect(report.notes[0]).toContain(`Showing ${expected.length} of 3 findings`);
});

it("keeps the verdict of a review whose findings are all hidden", async () => {
  const tree = WorkTree.repository(PROJECT);
  tree.write(FAULTS);
  const { code, stdout } = await runCli(tree.dir, ["review", "--base", "main", "--locale", "en"]);
  expect([code, stdout]).toEqual([1, expect.stringMatching(/2 new errors.*\nThe check fails\. The filter hides/)]);
  expect(stdout).not.toContain("de.json");
});

it.each([
  [["--locale", "dee"], "No catalog has the locale `dee`. The project has `de`, `en` and `pt-BR`."],
  [["--rule", "extra-key"], "Did you mean `extra-keys`?"],
  [["-o", "locales"], "Cannot write `locales` (EISDIR)"],
])("refuses %j", async (flags, message) => {
  expect(await runCli(project().dir, flags)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});

it("writes a file in the format that its name or --format says", async () => {
  const tree = project();
  expect(await runCli(tree.dir, ["-o", "out/report.html"])).toEqual({ code: 0, stdout: "", stderr: "" });
  await runCli(tree.dir, ["-o", "report.md", "-f", "json"]);
  expect(readFileSync(tree.path("out/report.html"), "utf8")).toMatch(/^<!doctype html>/);
  expect(JSON.parse(readFileSync(tree.path("report.md"), "utf8")).summary.total).toBe(3);
});

it("counts what `fix` then repairs, within the width of COLUMNS", async () => {
  const { dir } = project();
  const { stdout } = await runCli(dir, [], { COLUMNS: "60" });
  expect(stdout).toContain("\n1 can be repaired by `i18n-doctor fix`.\n");
  expect(stdout).not.toMatch(/^.{61}/m);
  expect((await runCli(dir, ["fix"])).stdout).toContain("1 message repaired");
  expect((await runCli(dir, [])).stdout).not.toContain("can be repaired");
});
