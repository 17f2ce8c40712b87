import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, readdirSync, readFileSync, statSync, symlinkSync, watch } from "node:fs";
import { expect, it } from "vitest";
import { writeFiles } from "../../src/cli/fix-write.js";
import { runCli, startCli } from "../support/cli.js";
import { WorkTree } from "../support/work-tree.js";

const DE = "locales/de/app.json";
const PROJECT = {
  "locales/en/app.json": { hello: "Hi {{name}}", title: "Shop" },
  "locales/en/cart.json": { empty: "Empty" },
  [DE]: { hello: "Hallo {{Name}}", old: "Alt" },
};
const ALL = ["fix", "--prune", "--add-missing"];
const read = (tree, path) => JSON.parse(readFileSync(tree.path(path), "utf8"));

it("only repairs unless it is asked for more, and keeps the file's mode", async () => {
  const tree = new WorkTree(PROJECT);
  chmodSync(tree.path(DE), 0o660);
  const { code, stdout } = await runCli(tree.dir, ["fix"]);
  expect([code, read(tree, DE)]).toEqual([0, { hello: "Hallo {{name}}", old: "Alt" }]);
  expect(stdout).toBe(
    `${DE}  1 message repaired\n  repaired \`hello\`: \`Hallo {{Name}}\` → \`Hallo {{name}}\`\n\nChanged 1 file: 1 message repaired.\n`,
  );
  expect(statSync(tree.path(DE)).mode & 0o777).toBe(0o660);
  expect(readdirSync(tree.path("locales/de"))).toEqual(["app.json"]);
  expect((await runCli(tree.dir, ["fix"])).stdout).toBe("Nothing to change.\n");
});

it("says that the new entries hold the source's text", async () => {
  const tree = new WorkTree(PROJECT);
  const { stdout } = await runCli(tree.dir, ALL);
  expect(stdout).toContain("hold the source's text");
  expect([read(tree, DE), read(tree, "locales/de/cart.json")]).toEqual([
    { hello: "Hallo {{name}}", title: "Shop" },
    { empty: "Empty" },
  ]);
});

it("prints, on a dry run, a diff that does what a real run does", async () => {
  const tree = WorkTree.repository({ ...PROJECT, [DE]: '\ufeff{\r\n\t"hello": "\u202b{{Name}}"\r\n}' });
  const { stdout, stderr } = await runCli(tree.dir, [...ALL, "--dry-run"]);
  expect([tree.git("status", "--porcelain"), stderr]).toEqual(["", expect.stringContaining("Would change 2 files")]);
  const copy = tree.clone();
  execFileSync("git", ["apply", "--whitespace=nowarn"], { cwd: copy.dir, input: stdout });
  await runCli(tree.dir, ALL);
  for (const path of [DE, "locales/de/cart.json"])
    expect(readFileSync(copy.path(path))).toEqual(readFileSync(tree.path(path)));
});

it("lets no text of the project act on a terminal", async () => {
  const tree = new WorkTree({
    "locales/en.yml": "a: Hi %{name}\n",
    "locales/de.yml": "a: Hallo \u001b[2J##[error] %{Name}\n",
  });
  const { stdout, stderr } = await runCli(tree.dir, ["fix", "--dry-run"]);
  expect(stdout).toContain("%{name}");
  for (const active of ["\u001b", "##["]) expect(stdout + stderr).not.toContain(active);
});

it("writes through no symbolic link", async () => {
  const outside = new WorkTree({ "cart.json": {} });
  const tree = new WorkTree({ ...PROJECT, "locales/en/sub/x.json": { x: "X" } });
  symlinkSync(outside.path("cart.json"), tree.path("locales/de/cart.json"));
  symlinkSync(outside.dir, tree.path("locales/de/sub"));
  const { code, stdout } = await runCli(tree.dir, ALL);
  expect([code, readdirSync(outside.dir), read(outside, "cart.json")]).toEqual([0, ["cart.json"], {}]);
  expect(stdout).toContain("Not added: 2 keys");
});

it("writes nothing if any file changed after it was read", async () => {
  const tree = new WorkTree({ "a.json": "1", "b.json": "3" });
  const content = (text) => ({ text, encoding: "utf-8", hasBom: false });
  const changes = ["a.json", "b.json"].map((path) => ({ path, before: content("1"), after: content("2") }));
  await expect(writeFiles(tree.dir, changes)).rejects.toThrow("`b.json` changed while");
  expect([readdirSync(tree.dir), read(tree, "a.json")]).toEqual([["a.json", "b.json"], 1]);
});

it("carries over what a branch renamed, so that its review passes", async () => {
  const tree = WorkTree.repository({ "locales/en.json": { a: "Save" }, "locales/de.json": { a: "Speichern" } });
  tree.git("switch", "--create", "rename");
  tree.commit({ "locales/en.json": { save: "Save" } });
  expect((await runCli(tree.dir, ["fix", "--base", "main"])).stdout).toContain("renamed `a` → `save`");
  expect(read(tree, "locales/de.json")).toEqual({ save: "Speichern" });
  expect((await runCli(tree.dir, ["review", "--base", "main"])).code).toBe(0);
});

it("stops at a bad config", async () => {
  const tree = new WorkTree({ ...PROJECT, ".i18n-doctor.yml": "ignor: {}\n" });
  expect([(await runCli(tree.dir, ["fix"])).code, read(tree, DE)]).toEqual([2, PROJECT[DE]]);
});

it("leaves a read-only file, and says so", async () => {
  const tree = new WorkTree(PROJECT);
  chmodSync(tree.path(DE), 0o444);
  const { stdout } = await runCli(tree.dir, ALL);
  expect([read(tree, DE), read(tree, "locales/de/cart.json")]).toEqual([PROJECT[DE], { empty: "Empty" }]);
  expect(stdout.match(/because their file is read-only/g)).toHaveLength(3);
});

it("leaves no temporary file when it is interrupted", async () => {
  const names = Array.from({ length: 100 }, (_, n) => `page${n}.json`);
  const files = (locale, a) => Object.fromEntries(names.map((name) => [`locales/${locale}/${name}`, { a }]));
  const tree = new WorkTree({ ...files("en", "{{name}}"), ...files("de", "{{Name}}") });
  const child = startCli(tree.dir, ["fix"]);
  const watcher = watch(tree.path("locales/de"));
  watcher.once("change", () => child.kill("SIGINT"));
  child.stdout.resume();
  await once(child, "close");
  watcher.close();
  expect(readdirSync(tree.path("locales/de")).sort()).toEqual(names.toSorted());
  expect(new Set(names.map((name) => read(tree, `locales/de/${name}`).a))).toEqual(new Set(["{{name}}"]));
});
