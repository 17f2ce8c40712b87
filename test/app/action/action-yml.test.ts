import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { WorkTree } from "../../support/work-tree.js";

const read = (path: string) => readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8");
const action = parse(read("action.yml"));
const scripts = action.runs.steps.filter(({ run }) => run);

test("no script has an expression in it, and none runs in the workspace", () => {
  expect(scripts.filter(({ run }) => run.includes("${{"))).toEqual([]);
  expect(scripts.map((step) => step["working-directory"])).toEqual(
    scripts.map(() => expect.stringMatching(/^\$\{\{ runner\.temp \}\}/)),
  );
});

test("only the review is given the token, and its outputs are the Action's", () => {
  expect(action.runs.steps.filter((step) => JSON.stringify(step).includes("token")).map(({ id }) => id)).toEqual([
    "review",
  ]);
  expect(Object.entries(action.outputs).map(([name, { value }]) => [name, value])).toEqual(
    ["conclusion", "score-before", "score-after"].map((name) => [name, `\${{ steps.review.outputs.${name} }}`]),
  );
});

test("the cache's key follows the sources, and nothing else", () => {
  const tree = new WorkTree({ "scripts/key.mjs": read("scripts/action-cache-key.mjs"), "src/deep/a.ts": "1" });
  const key = () => String(execFileSync(process.execPath, [join(tree.dir, "scripts/key.mjs"), "src"]));
  const first = key();
  tree.write({ "README.md": "Other" });
  expect(key()).toBe(first);
  tree.write({ "src/deep/a.ts": "2" });
  expect(key()).not.toBe(first);
});

test("a build without the development dependencies says how to get them", () => {
  const { dir } = new WorkTree({ "check.mjs": read("scripts/check-build-tools.mjs") });
  const { status, stderr } = spawnSync(process.execPath, [join(dir, "check.mjs")], { encoding: "utf8", env: {} });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/NODE_ENV=production.*npm ci --include=dev/s)]);
  expect(JSON.parse(read("package.json")).scripts.prebuild).toContain("check-build-tools.mjs");
});
