import { existsSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { runCli, SHOP } from "../support/cli.js";
import { WorkTree } from "../support/work-tree.js";

const FILE = "src/i18n-doctor.d.ts";

it("writes the file, and under --check only says whether it is up to date", async () => {
  const tree = new WorkTree({ ...SHOP, "src/app.css": "" });
  const check = () => runCli(tree.dir, ["types", "--check"]);
  expect([(await check()).code, existsSync(tree.path(FILE))]).toEqual([1, false]);
  expect(await runCli(tree.dir, ["types"])).toMatchObject({
    code: 0,
    stdout: `Wrote \`${FILE}\`: 2 keys, for i18next.\n`,
  });
  tree.write({ [FILE]: readFileSync(tree.path(FILE), "utf8").replaceAll("\n", "\r\n"), "locales/de.json": {} });
  expect((await check()).code).toBe(0);
  tree.write({ "locales/en.json": { ...SHOP["locales/en.json"], bye: "Bye" } });
  expect(await check()).toMatchObject({ code: 1, stdout: expect.stringContaining("is out of date") });
});
