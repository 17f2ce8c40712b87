import { chmodSync, existsSync, symlinkSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { gitSnapshot } from "../../src/snapshot/git.js";
import { readGitOrigin } from "../../src/snapshot/git-origin.js";
import { GitRepository } from "../../src/snapshot/git-repository.js";
import { workingTreeSnapshot } from "../../src/snapshot/working-tree.js";
import { textsOf, WorkTree } from "../support/work-tree.js";

const headSnapshot = (tree, prefix?) => gitSnapshot(tree.dir, tree.git("rev-parse", "HEAD"), prefix);

describe("a commit", () => {
  it("has its regular files, whatever their names", async () => {
    const files = { "a b/ü\t\n.json": "one\n", empty: "", "z.json": "two" };
    const tree = WorkTree.repository(files);
    symlinkSync("z.json", tree.path("link.json"));
    tree.commit();
    expect(await textsOf(headSnapshot(tree))).toEqual(files);
    expect(await headSnapshot(tree).links()).toEqual(["link.json"]);
    const last = (await headSnapshot(tree).list()).at(-1);
    expect(last).toEqual({ path: "z.json", id: tree.git("rev-parse", "HEAD:z.json"), size: 3 });
  });

  it("can be seen from a folder, even one that it lacks", async () => {
    const tree = WorkTree.repository({ "[app]/de.json": "1", "a/de.json": "2", "[app]x/fr.json": "3" });
    expect(await textsOf(headSnapshot(tree, "[app]/"))).toEqual({ "de.json": "1" });
    expect(await textsOf(headSnapshot(tree, "new/"))).toEqual({});
  });

  it("says what to do when a partial clone lacks a file, and does not fetch it", async () => {
    const origin = WorkTree.repository({ "de.json": "old" });
    const first = origin.git("rev-parse", "HEAD");
    origin.commit({ "de.json": "new" });
    origin.git("config", "uploadpack.allowFilter", "true");
    const clone = origin.clone("--filter=blob:none");
    await expect(textsOf(gitSnapshot(clone.dir, first))).rejects.toThrow(/never fetches.*--filter/);
  });
});

describe("a repository", () => {
  it("finds the merge base", async () => {
    const tree = WorkTree.repository({ a: "1" });
    const fork = tree.git("rev-parse", "HEAD");
    tree.git("branch", "topic");
    tree.commit({ a: "2" });
    expect(await (await GitRepository.open(tree.dir)).mergeBase("main", "topic")).toBe(fork);
  });

  it.each(["nope", "--all", "--output=x", "^main", "main..main", "main:a"])("knows no commit named %s", async (ref) => {
    const repository = await GitRepository.open(WorkTree.repository({ a: "1" }).dir);
    await expect(repository.resolve(ref)).rejects.toThrow(`Git knows no commit named \`${ref}\``);
  });

  it("suggests the remote's branch, and explains a shallow clone and unrelated histories", async () => {
    const origin = WorkTree.repository({ a: "1" });
    origin.git("branch", "topic");
    origin.commit({ a: "2" });
    const shallow = await GitRepository.open(origin.clone("--depth=1", "--no-single-branch").dir);
    await expect(shallow.resolve("topic")).rejects.toThrow("Did you mean `origin/topic`?");
    await expect(shallow.mergeBase("origin/topic", "HEAD")).rejects.toThrow(/shallow.*git fetch --unshallow/);

    origin.git("switch", "--orphan", "apart");
    origin.commit({ b: "1" });
    await expect((await GitRepository.open(origin.dir)).mergeBase("main", "HEAD")).rejects.toThrow("share no history");
  });

  it("lists the commits that changed some paths, newest first", async () => {
    const tree = WorkTree.repository({ "web/[l]/de.json": "1" });
    const deletion = tree.commit({ "web/[l]/de.json": null });
    tree.commit({ "web/other.txt": "", "[l]/de.json": "" });
    const addition = tree.commit({ "web/[l]/fr.json": "1" });
    const commits = await (await GitRepository.open(tree.path("web"))).commitsChanging(["[l]/*.json"], 2);
    expect(commits.map(({ id }) => id)).toEqual([addition, deletion]);
  });

  it("runs nothing that its config names", async () => {
    const tree = WorkTree.repository({ "de.json": "1", ".gitattributes": "* filter=f diff=f\n" });
    const tools = new WorkTree({ run: '#!/bin/sh\ntouch "$(dirname "$0")/ran"\ncat\n' });
    chmodSync(tools.path("run"), 0o755);
    const snapshot = headSnapshot(tree);
    for (const key of ["core.fsmonitor", "core.pager", "filter.f.clean", "filter.f.smudge", "diff.f.textconv"]) {
      tree.git("config", key, tools.path("run"));
    }
    tree.write({ "de.json": "2" });

    await textsOf(snapshot);
    await textsOf(workingTreeSnapshot(tree.dir, snapshot));
    await (await GitRepository.open(tree.dir)).commitsChanging(["de.json"], 1);
    await readGitOrigin(tree.dir);
    expect(existsSync(tools.path("ran"))).toBe(false);
    tree.git("status");
    expect(existsSync(tools.path("ran")), "plain git does run it").toBe(true);
  });
});

describe("a folder's origin", () => {
  it.each([
    ["https://user:secret@github.com/acme/shop.git", "acme/shop"],
    ["git@github.com:acme/shop.git", "acme/shop"],
    ["ssh://git@example.com:22/group/acme/shop/", "group/acme/shop"],
    ["/srv/git/shop.git", null],
  ])("names the repository at %s", async (url, repository) => {
    const tree = WorkTree.repository({ "web/a": "" });
    tree.git("remote", "add", "origin", url);
    const commit = tree.git("rev-parse", "HEAD");
    expect(await readGitOrigin(tree.path("web"))).toEqual({ commit, ref: "main", repository, prefix: "web/" });
  });

  it("has no branch when it is detached, and nothing outside git", async () => {
    const tree = WorkTree.repository({ a: "" });
    tree.git("switch", "--detach");
    expect((await readGitOrigin(tree.dir)).ref).toBeNull();
    expect(await readGitOrigin(new WorkTree().dir)).toEqual({ commit: null, ref: null, repository: null, prefix: "" });
  });
});
