import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { Module } from "node:module";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import { expect, test } from "vitest";
import { BROKEN, CLI, SHOP } from "../support/cli.js";
import { WorkTree } from "../support/work-tree.js";

const BIN = dirname(CLI);
const CACHE = readdirSync(BIN).find((name) => name.endsWith(".cache"));

test("the build leaves bytecode that this Node.js accepts", () => {
  const code = Module.wrap(readFileSync(join(BIN, "core.js"), "utf8"));
  expect(new Script(code, { cachedData: readFileSync(join(BIN, CACHE)) }).cachedDataRejected).toBe(false);
});

test.each([
  ["absent", (path) => rmSync(path)],
  ["of no use", (path) => writeFileSync(path, "not bytecode")],
])("a scan reports the same where the bytecode is %s", (_, spoil) => {
  const { dir } = new WorkTree({ ...SHOP, ...BROKEN });
  const copy = new WorkTree({ "package.json": { version: "0.0.0" } }).dir;
  cpSync(BIN, join(copy, "dist/bin"), { recursive: true });
  spoil(join(copy, "dist/bin", CACHE));
  const reportOf = (cli) => String(execFileSync(process.execPath, [cli, dir]));
  expect(reportOf(CLI)).toContain("placeholder-mismatch");
  expect(reportOf(join(copy, "dist/bin/i18n-doctor.js"))).toBe(reportOf(CLI));
});
