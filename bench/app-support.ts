import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";

const catalog = (text: string) =>
  Object.fromEntries(Array.from({ length: 300 }, (_, n) => [`key${n}`, `${text} ${n}`]));
const LOCALES = ["en", "de", "es", "fr", "it", "ja", "nl", "pl", "pt", "sv"];

/** Ten locales of 300 keys. */
export const SMALL_PROJECT = Object.fromEntries(
  LOCALES.map((locale) => [`small/locales/${locale}.json`, catalog(`${locale} {{name}}`)]),
);

/** Breaks one translation of `SMALL_PROJECT`, in a way that differs with `variant`. */
export function smallChange(variant = 0) {
  return { "small/locales/de.json": { ...SMALL_PROJECT["small/locales/de.json"], key0: `de ${variant}` } };
}

export function filesIn(folder: string): Record<string, Buffer> {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).split(sep))
    .filter((segments) => !segments.includes(".git") && !segments.includes("node_modules"));
  return Object.fromEntries(paths.map((segments) => [segments.join("/"), readFileSync(join(folder, ...segments))]));
}

/** The largest script that looks up a key and is no test. */
export function scriptIn(files: Record<string, Buffer>): string {
  const isScript = (path: string) =>
    /\.[jt]sx?$/.test(path) && !/test|spec|public|min\./.test(path) && files[path].length < 100_000;
  const scripts = Object.keys(files).filter(
    (path) => isScript(path) && /\bt\(["']|formatMessage\(/.test(files[path].toString()),
  );
  if (scripts.length === 0) throw new Error("The project has no script that looks up a key.");
  return scripts.sort((one, other) => files[other].length - files[one].length)[0];
}

/** Resident memory and processor time of a process and all its descendants together. */
export function usageOf(pid: number): { megabytes: number; processorSeconds: number } {
  const table = execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss=,time="], { encoding: "utf8" });
  const rows = table.split("\n").map((row) => row.trim().split(/\s+/));
  const family = (root: string): string[][] =>
    rows.flatMap((row) => (row[0] === root ? [row] : row[1] === root ? family(row[0]) : []));
  const total = (valueIn: (row: string[]) => number) => family(String(pid)).reduce((sum, row) => sum + valueIn(row), 0);
  return {
    megabytes: Math.round(total(([, , kilobytes]) => Number(kilobytes)) / 1024),
    processorSeconds: total(([, , , time]) => time.split(":").reduce((sum, part) => sum * 60 + Number(part), 0)),
  };
}
