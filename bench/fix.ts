/**
 * Runs each mode of `fix` on a copy of every project given, and checks the result from outside: by a scan, and by
 * git's own diff. Usage: `npx tsx bench/fix.ts <project folder>…`, after `npm run build`.
 */

import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Finding } from "../src/model/finding.js";
import { scan } from "../src/scan/scan.js";
import { folderSnapshot } from "../src/snapshot/folder.js";

const CLI = fileURLToPath(new URL("../dist/bin/i18n-doctor.js", import.meta.url));
/** The second and third run after the first, so that their diffs hold no repairs. */
const MODES = ["fix", "fix --prune", "fix --add-missing"] as const;
type Mode = (typeof MODES)[number];

function run(dir: string, program: string, ...args: string[]): string {
  return execFileSync(program, args, { cwd: dir, encoding: "utf8", maxBuffer: 1 << 30, stdio: "pipe" });
}

function git(dir: string, ...args: string[]): string {
  return run(dir, "git", "-c", "core.autocrlf=false", "-c", "core.quotePath=false", ...args);
}

function stage(dir: string): string {
  git(dir, "add", "--all", "--force");
  return git(dir, "write-tree").trim();
}

function identityOf({ catalog, locale, key, context, rule, detail }: Finding): string {
  return JSON.stringify([catalog, locale, key, context, rule, detail]);
}

/** A missing key may become an untranslated one, or a copy of the source. */
function introduced(before: readonly Finding[], after: readonly Finding[]): Finding[] {
  const turned = before
    .filter(({ rule }) => rule === "missing-translations")
    .flatMap((it) => ["untranslated", "copied-source"].map((rule) => ({ ...it, rule })));
  const known = new Set([...before, ...turned].map(identityOf));
  return after.filter((finding) => !known.has(identityOf(finding)));
}

/** The lines that changed though they had no cause to. A comma after a neighbour, and a filled `{}`, have cause. */
function strayLines(diff: string, mode: Mode, cured: readonly Finding[]): string[] {
  const bare = (line: string): string => line.slice(1).replace(/,|\s/g, "");
  return diff.split(/^diff --git .*\n/m).flatMap((file) => {
    const path = /^\+\+\+ b\/(.*?)\t?$/m.exec(file)?.[1];
    const hunks = file.split(/^(?=@@ )/m).slice(1);
    const linesOf = (text: string, sign: string): string[] => text.split("\n").filter((line) => line.startsWith(sign));
    if (mode === "fix") {
      // A repair may be on any line of a value, and a finding is on its first.
      const starts = cured.filter(({ filePath }) => filePath === path).map(({ line }) => line);
      const isRepair = (at: number): boolean => starts.some((line) => line <= at && at < line + 20);
      const lines = hunks.flatMap((hunk) => linesOf(hunk, "-").map((_, at) => Number(/\d+/.exec(hunk)?.[0]) + at));
      return lines.filter((at, index) => !isRepair(at) || index >= new Set(starts).size).map((at) => `${path}:${at}`);
    }
    const [added, removed] = ["+", "-"].map((sign) => linesOf(hunks.join(""), sign)) as [string[], string[]];
    const [suspects, others] = mode === "fix --prune" ? [added, removed] : [removed, added];
    const twins = new Set(others.map(bare));
    const isFilled = (line: string): boolean =>
      mode === "fix --add-missing" && /(?:\{\}|\[\]|""|''|null|~)$/.test(bare(line));
    return suspects.filter((line) => !twins.has(bare(line)) && !isFilled(line)).map((line) => `${path}: ${line}`);
  });
}

const totals = new Map<Mode, Record<string, number>>();
for (const project of process.argv.slice(2)) {
  const dir = mkdtempSync(join(tmpdir(), "i18n-doctor-fix-"));
  cpSync(project, dir, { recursive: true, filter: (path) => basename(path) !== ".git" });
  // A copy of a read-only file is read-only too, and `fix` would leave it.
  run(dir, "chmod", "-R", "u+w", ".");
  git(dir, "init");
  let before = (await scan(folderSnapshot(dir))).diagnostics;
  for (const mode of MODES) {
    const fix = (): string => run(dir, process.execPath, CLI, ...mode.split(" "));
    const [untouched, report, fixed] = [stage(dir), fix(), stage(dir)];
    const after = (await scan(folderSnapshot(dir))).diagnostics;
    const remaining = new Set(after.map(identityOf));
    const cured = before.filter((finding) => !remaining.has(identityOf(finding)));
    const diff = git(dir, "diff", "--unified=0", "--minimal", "--no-renames", "--text", untouched, fixed);
    const faults = [...introduced(before, after).map(({ message }) => message), ...strayLines(diff, mode, cured)];
    const sum = (pattern: RegExp): number =>
      [...report.matchAll(pattern)].reduce((total, [, count = ""]) => total + Number(count.replaceAll(",", "")), 0);
    const figures = {
      files: sum(/^Changed ([\d,]+)/gm),
      done: sum(/^Changed .*: ([\d,]+)/gm),
      left: sum(/^Not \w+: ([\d,]+)/gm),
      faults: faults.length,
      changedAgain: Number(fix() !== "" && stage(dir) !== fixed),
    };
    console.log(basename(project), mode, JSON.stringify(figures), ...faults.slice(0, 5).map((fault) => `\n  ${fault}`));
    const total = totals.get(mode) ?? {};
    for (const [name, value] of Object.entries(figures)) total[name] = (total[name] ?? 0) + value;
    totals.set(mode, total);
    if (figures.faults + figures.changedAgain > 0) process.exitCode = 1;
    before = after;
  }
  rmSync(dir, { recursive: true });
}
console.table(Object.fromEntries(totals));
