import { chmodSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { BROKEN, CLI, runCli, runJson, SHOP } from "../support/cli.js";
import { brief } from "../support/engine.js";
import { WorkTree } from "../support/work-tree.js";

const DROPPED = ["error placeholder-mismatch locales/de.json:4:14"];
const HOOKS = parse(readFileSync(new URL("../../.pre-commit-hooks.yaml", import.meta.url), "utf8"));

describe("with no --base", () => {
  it("takes the branch that the remote calls its default", async () => {
    const remote = WorkTree.repository(SHOP);
    remote.git("switch", "--create", "next");
    const clone = remote.clone();
    clone.commit(BROKEN);
    expect(await runCli(clone.dir, ["review"])).toMatchObject({
      code: 1,
      stderr: "i18n-doctor: Comparing with origin/next.\n",
    });
    expect((await runCli(clone.dir, ["review"], { GITHUB_BASE_REF: "main" })).stderr).toContain("with origin/main.");
  });

  it("tries the usual names where there is no remote, and else asks for one", async () => {
    const tree = WorkTree.repository(SHOP);
    tree.git("branch", "--move", "master");
    tree.git("switch", "--create", "change");
    tree.commit(BROKEN);
    expect(brief((await runJson(tree.dir, ["review"])).report.introduced)).toEqual(DROPPED);
    tree.git("branch", "--move", "master", "other");
    expect(await runCli(tree.dir, ["review"])).toMatchObject({ code: 2, stderr: expect.stringContaining("--base") });
  });
});

describe("--staged", () => {
  const introduced = async (tree, ...flags) =>
    brief((await runJson(tree.dir, ["review", "--staged", ...flags])).report.introduced);

  it("judges the index, and neither the working tree nor earlier commits", async () => {
    const tree = WorkTree.repository(SHOP);
    tree.git("switch", "--create", "change");
    tree.write({ ...BROKEN, "locales/fr.json": "{" });
    tree.git("add", "--intent-to-add", "locales/fr.json");
    expect(await introduced(tree)).toEqual([]);
    tree.git("add", "locales/de.json");
    tree.write(SHOP);
    expect(await introduced(tree)).toEqual(DROPPED);
    tree.git("commit", "--message=Break");
    expect([await introduced(tree), await introduced(tree, "--base", "main")]).toEqual([[], DROPPED]);
  });

  it("judges a first commit", async () => {
    const tree = new WorkTree({ ...SHOP, ...BROKEN });
    tree.git("init");
    tree.git("add", "--all");
    expect(await introduced(tree)).toEqual(DROPPED);
  });

  it("does not blame a merge for what the other branch broke", async () => {
    const tree = WorkTree.repository(SHOP);
    tree.git("branch", "change");
    tree.commit(BROKEN);
    tree.git("switch", "change");
    tree.commit({ "README.md": "Shop" });
    tree.git("merge", "--no-commit", "main");
    expect(await introduced(tree)).toEqual([]);
  });

  it("stops `git commit --all` as the shipped hook, and lets a commit of another file pass", () => {
    const tree = WorkTree.repository({ ...SHOP, "README.md": "" });
    const command = HOOKS[0].entry.replace("i18n-doctor", `"${process.execPath}" "${CLI}"`);
    tree.write({ ...BROKEN, "README.md": "Shop", ".git/hooks/pre-commit": `#!/bin/sh\n${command}\n` });
    chmodSync(tree.path(".git/hooks/pre-commit"), 0o755);
    expect(() => tree.git("commit", "--all", "--message=Break")).toThrow("placeholder-mismatch");
    tree.git("add", "--all");
    expect(tree.git("commit", "README.md", "--message=Name it")).toContain("1 file changed");
  });
});
