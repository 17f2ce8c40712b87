import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { WorkTree } from "../support/work-tree.js";

const SCRIPT = readFileSync(new URL("../../scripts/check-build-tools.mjs", import.meta.url), "utf8");

test.each([
  ["true", 0, "ci --global=false"],
  ["", 1, "add `--install-links`"],
])("a global install from git with install-links %j ends with %i", (installsLinks, code, message) => {
  const tree = new WorkTree({ "check.mjs": SCRIPT, "npm.mjs": 'console.error(process.argv.slice(2).join(" "));' });
  const env = {
    npm_config_global: "true",
    npm_config_install_links: installsLinks,
    npm_execpath: tree.path("npm.mjs"),
  };
  const { status, stderr } = spawnSync(process.execPath, ["check.mjs"], { cwd: tree.dir, env, encoding: "utf8" });
  expect([status, stderr]).toEqual([code, expect.stringContaining(message)]);
});
