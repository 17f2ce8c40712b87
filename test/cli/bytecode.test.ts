import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { BROKEN, CLI, SHOP } from "../support/cli.js";
import { WorkTree } from "../support/work-tree.js";

const BIN = dirname(CLI);
const built = (path) => JSON.stringify(pathToFileURL(join(BIN, "..", path)));

test("the build leaves bytecode that V8 accepts under the launcher's flags", () => {
  const check = `
    import { compileFromBytecode } from ${built("cli/bytecode.js")};
    import { compileLess } from ${built("parsers/compile-less.js")};
    compileLess();
    console.log(String(compileFromBytecode(process.argv[1]).cachedDataRejected));`;
  const output = execFileSync(process.execPath, ["--input-type=module", "--eval", check, join(BIN, "main.js")]);
  expect(String(output)).toBe("false\n");
});

test.each([
  ["absent", (path) => rmSync(path)],
  ["of no use", (path) => writeFileSync(path, "not bytecode")],
])("a scan reports the same where the bytecode is %s", (_, spoil) => {
  const { dir } = new WorkTree({ ...SHOP, ...BROKEN });
  const bin = join(new WorkTree({ "package.json": { version: "0.0.0" } }).dir, "dist/bin");
  cpSync(BIN, bin, { recursive: true });
  const caches = readdirSync(bin, { recursive: true }).filter((name) => name.endsWith(".bytecode"));
  expect(caches).not.toEqual([]);
  for (const name of caches) spoil(join(bin, name));
  const reportBy = (cli) => String(execFileSync(process.execPath, [cli, dir]));
  expect(reportBy(CLI)).toContain("placeholder-mismatch");
  expect(reportBy(join(bin, "i18n-doctor.js"))).toBe(reportBy(CLI));
});
