import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";

/** The built command line: `npm test` builds it first. */
export const CLI = fileURLToPath(new URL("../../dist/bin/i18n-doctor.js", import.meta.url));

const EN = { title: "Shop", cart: { hello: "Hello, {{name}}!" } };
export const SHOP = {
  "locales/en.json": EN,
  "locales/de.json": { title: "Laden", cart: { hello: "Hallo, {{name}}!" } },
};
export const BROKEN = { "locales/de.json": { title: "Laden", cart: { hello: "Hallo!" } } };

/** It sees none of the test's own environment but `PATH`. */
export function startCli(cwd: string, args: string[], env = {}) {
  return spawn(process.execPath, [CLI, ...args], { cwd, env: { PATH: process.env.PATH, ...env } });
}

export async function runCli(cwd: string, args: string[], env = {}) {
  const child = startCli(cwd, args, env);
  const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return { code, stdout, stderr };
}

/** The report of a run with `--format json`, and its exit code. */
export async function runJson(cwd: string, args: string[], env = {}) {
  const { code, stdout, stderr } = await runCli(cwd, [...args, "--format", "json"], env);
  if (!stdout) throw new Error(`No report: ${stderr}`);
  return { code, report: JSON.parse(stdout) };
}
