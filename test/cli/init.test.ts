import { existsSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { draftConfig } from "../../src/init/draft-config.js";
import { runCli, SHOP } from "../support/cli.js";
import { scanFiles } from "../support/engine.js";
import { snapshotOf } from "../support/snapshots.js";
import { WorkTree } from "../support/work-tree.js";

const read = (tree, path) => readFileSync(tree.path(path), "utf8");
const WORKFLOW = ".github/workflows/i18n.yml";
const under = (folder) =>
  Object.fromEntries(Object.entries(SHOP).map(([path, content]) => [`${folder}/${path}`, content]));

it.each([
  ["one catalog", SHOP, { sourceLocale: "en", catalogs: [{ pattern: "locales/{locale}.json" }] }],
  ["a path that looks like YAML", under("a: #b\nfailOn: never"), { sourceLocale: "en" }],
  ["many catalogs", Object.assign({}, ...[..."abcdef"].map(under)), { sourceLocale: "en" }],
  [
    "a source that is a guess",
    { "locales/de.json": { a: "Apfel" }, "locales/fr.json": { a: "Pomme" } },
    { catalogs: [{ pattern: "locales/{locale}.json" }] },
  ],
  ["no catalog", {}, {}],
])("drafts a config for %s that changes no result", async (_, files, expected) => {
  const { text } = await draftConfig(snapshotOf(files));
  expect(parse(text)).toEqual({ translations: "auto", failOn: "error", ...expected });
  expect(await scanFiles({ ...files, ".i18n-doctor.yml": text })).toEqual(await scanFiles(files));
});

it("takes over Better i18n's project and rules without running its config", async () => {
  const tree = new WorkTree({
    "i18n.config.ts": `import { writeFileSync } from "node:fs";
      writeFileSync("ran", "");
      export const project = process.env.PROJECT ?? "acme/shop";
      const shared = { "jsx-text": "warn", "template-literal": "error" } as const;
      export const i18nWorkspaceConfig = {
        project, defaultLocale: "tr", lint: { rules: { ...shared, "toast-message": false, "jsx-attribute": pick() } },
      } satisfies object;`,
  });
  const { stdout } = await runCli(tree.dir, ["init"]);
  const { sourceLocale, remote, rules } = parse(read(tree, ".i18n-doctor.yml"));
  expect([sourceLocale, remote, rules]).toEqual([
    "tr",
    { project: "acme/shop" },
    { "jsx-text": "warning", "toast-message": "off" },
  ]);
  expect(stdout).toMatch(/Not taken over: the rule `template-literal`.*Not taken over: the rule `jsx-attribute`/s);
  expect(existsSync(tree.path("ran"))).toBe(false);
});

it("writes the manual's workflow, and overwrites nothing", async () => {
  const tree = new WorkTree({ ...SHOP, ".github/i18n-doctor.yml": "threshold: 1" });
  const manual = readFileSync(new URL("../../docs/github-actions.md", import.meta.url), "utf8");
  expect((await runCli(tree.dir, ["init", "--action"])).stdout).toMatch(/^Kept .*replace `OWNER`/s);
  expect(read(tree, WORKFLOW)).toBe(manual.match(/```yaml\n(.*?)```/s)[1]);
  tree.write({ [WORKFLOW]: "name: other" });
  await runCli(tree.dir, ["init", "--action"]);
  expect([read(tree, WORKFLOW), existsSync(tree.path(".i18n-doctor.yml"))]).toEqual(["name: other", false]);
});

it("fills in the default branch, and the commit that is installed", async () => {
  const commit = "a".repeat(40);
  const tree = WorkTree.repository({
    "package-lock.json": { resolved: `git+ssh://git@github.com/acme/i18n-doctor.git#${commit}` },
  });
  tree.git("branch", "--move", "master");
  await runCli(tree.dir, ["init", "--action"]);
  const { on, jobs } = parse(read(tree, WORKFLOW));
  expect([on.push.branches, jobs.i18n.steps]).toEqual([["master"], [{ uses: `acme/i18n-doctor@${commit}` }]]);
});
