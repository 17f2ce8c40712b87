import { rmSync, symlinkSync } from "node:fs";
import { afterEach, describe, expect, it, vi } from "vitest";
import { folderSnapshot } from "../../src/snapshot/folder.js";
import { textsOf, WorkTree } from "../support/work-tree.js";

const pathsIn = async (dir) => (await folderSnapshot(dir).list()).map(({ path }) => path);

afterEach(() => vi.unstubAllEnvs());

describe("a folder", () => {
  it("lists its files in order, without .git and node_modules", async () => {
    const { dir } = new WorkTree({ "b/ü.json": "1", "a.json": "22", "b/node_modules/x.json": "", "c/.git/HEAD": "" });
    expect(Object.entries(await textsOf(folderSnapshot(dir)))).toEqual([
      ["a.json", "22"],
      ["b/ü.json", "1"],
    ]);
  });

  it("follows no symbolic link", async () => {
    const outside = new WorkTree({ "secret.json": "{}" });
    const tree = new WorkTree({ "a.json": "" });
    symlinkSync(outside.dir, tree.path("folder"));
    symlinkSync(outside.path("secret.json"), tree.path("file.json"));
    symlinkSync(".", tree.path("loop"));
    expect(await pathsIn(tree.dir)).toEqual(["a.json"]);
    expect(await folderSnapshot(tree.dir).links()).toEqual(["file.json", "folder", "loop"]);
  });

  it("looks at a file only when its size or id is asked for", async () => {
    const tree = new WorkTree({ "a.json": "1" });
    const [file] = await folderSnapshot(tree.dir).list();
    tree.write({ "a.json": "grown" });
    expect(file.size).toBe(5);
  });

  it("gives an edited file, and the same path in another folder, another id", async () => {
    const [one, other] = [new WorkTree({ "a.json": "1" }), new WorkTree({ "a.json": "2" })];
    const idIn = async ({ dir }) => (await folderSnapshot(dir).list())[0].id;
    const before = await idIn(one);
    expect(await idIn(one)).toBe(before);
    expect(await idIn(other)).not.toBe(before);
    one.write({ "a.json": "12" });
    expect(await idIn(one)).not.toBe(before);
  });
});

describe("a folder in a work tree", () => {
  function project() {
    const tree = WorkTree.repository({ "web/kept.log": "", "web/gone.json": "" });
    tree.commit({ ".gitignore": "*.log\nout/\n" });
    tree.write({
      "web/new.json": "",
      "web/new.log": "",
      "web/out/a/de.json": "",
      "fresh/a.json": "",
      "fresh/a.log": "",
    });
    rmSync(tree.path("web/gone.json"));
    return tree;
  }

  it("leaves out what git ignores, unless it is tracked", async () => {
    const tree = project();
    expect(await pathsIn(tree.dir)).toEqual([".gitignore", "fresh/a.json", "web/kept.log", "web/new.json"]);
    expect(await pathsIn(tree.path("web"))).toEqual(["kept.log", "new.json"]);
  });

  it("is listed when it is itself untracked or ignored", async () => {
    const tree = project();
    expect(await pathsIn(tree.path("fresh"))).toEqual(["a.json"]);
    expect(await pathsIn(tree.path("web/out"))).toEqual(["a/de.json"]);
    expect(await pathsIn(tree.path("web/out/a"))).toEqual(["de.json"]);
  });

  it("is listed whole where git is not installed", async () => {
    const tree = project();
    vi.stubEnv("PATH", "");
    expect(await pathsIn(tree.path("fresh"))).toEqual(["a.json", "a.log"]);
  });

  it("leaves out submodules", async () => {
    const tree = WorkTree.repository({ "a.json": "" });
    tree.write({ "theme/.git": "gitdir: elsewhere", "theme/de.json": "" });
    expect(await pathsIn(tree.dir)).toEqual(["a.json"]);
  });
});
