import { expect, it } from "vitest";
import { defaultConfig } from "../../src/config/config.js";
import { forSubfolder } from "../../src/config/subfolder.js";
import { runCli, runJson } from "../support/cli.js";
import { brief } from "../support/engine.js";
import { WorkTree } from "../support/work-tree.js";

const SOUND = { hello: "Hi {{name}}" };
const LOCALES = ["en", "de", "fr"].map((locale) => `apps/web/texts/${locale}.json`);
const CONFIG = `catalogs: [{ pattern: "apps/*/texts/{locale}.json" }]
ignore: { paths: [apps/web/texts/fr.json] }
overrides: [{ paths: [/apps], rules: { placeholder-mismatch: warn } }]`;

it("scans and reviews a subfolder under the repository's config, whose paths start at the root", async () => {
  const tree = WorkTree.repository({
    ".i18n-doctor.yml": CONFIG,
    ...Object.fromEntries(LOCALES.map((it) => [it, SOUND])),
  });
  tree.write({ [LOCALES[1]]: { hello: "Hallo" }, [LOCALES[2]]: { hello: "Salut" } });
  const expected = ["warning placeholder-mismatch texts/de.json:2:12"];
  expect(brief((await runJson(tree.path("apps/web"), [])).report.diagnostics)).toEqual(expected);
  expect(brief((await runJson(tree.dir, ["review", "-d", "apps/web"])).report.introduced)).toEqual(expected);
  expect((await runCli(tree.dir, ["apps/web"])).stderr).toBe("i18n-doctor: Using the config ../../.i18n-doctor.yml.\n");

  tree.write({ "apps/web/.i18n-doctor.yml": "{ sourceLocale: es, catalogs: [{ pattern: 'texts/{locale}.json' }] }" });
  const { stdout, stderr } = await runCli(tree.dir, ["apps/web", "--quiet"]);
  expect([stdout, stderr]).toEqual([expect.stringContaining("\nConfig: `sourceLocale` is `es`"), ""]);
});

it.each([
  ["./apps/web/{locale}.json", "{locale}.json"],
  ["**/texts/{locale}.json", "**/texts/{locale}.json"],
  ["**/web/{locale}.json", "{locale}.json"],
  ["apps/admin/{locale}.json", undefined],
])("finds %s in apps/web as %s", (pattern, expected) => {
  expect(forSubfolder({ ...defaultConfig(), catalogs: [{ pattern }] }, "apps/web/").catalogs?.[0].pattern).toBe(
    expected,
  );
});
