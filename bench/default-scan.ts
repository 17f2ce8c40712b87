/** The scan that users run, code and all: beside the peer's check of key use, bare parsing, and a review. */

import { execFileSync, spawn } from "node:child_process";
import { appendFileSync, cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { scan } from "../src/scan/scan.js";
import { folderSnapshot } from "../src/snapshot/folder.js";
import { filesIn, scriptIn, usageOf } from "./app-support.js";
import { measure } from "./measure.js";

const local = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const CLI = local("../dist/bin/i18n-doctor.js");
const PEER = local("../node_modules/.bin/i18n-check");
const PEER_FORMATS = { i18next: "i18next", icu: "react-intl" };

/** The peer reads one folder of JSON, so it gets the largest catalog of a kind that it knows. */
async function peerCommand(folder: string): Promise<string[] | undefined> {
  const { catalogs } = await scan(folderSnapshot(folder), { skip: { code: true, health: true } });
  const [catalog] = catalogs
    .filter(({ format, syntax }) => format === "json" && syntax in PEER_FORMATS)
    .sort((one, other) => other.keys - one.keys);
  if (!catalog) return undefined;
  const locales = join(folder, catalog.pattern.split("{")[0]);
  return [PEER, "-l", locales, "-s", catalog.sourceLocale, "-f", PEER_FORMATS[catalog.syntax], "-u", folder];
}

/** The most that a process and its children hold together. Watching slows them, so this run is not timed. */
async function watch(args: readonly string[]): Promise<{ megabytes: number; complaint: string }> {
  const child = spawn(process.execPath, args, { stdio: ["ignore", "ignore", "pipe"] });
  let [megabytes, complaint] = [0, ""];
  child.stderr.on("data", (chunk) => (complaint += chunk));
  while (child.exitCode === null && child.signalCode === null) {
    megabytes = Math.max(megabytes, usageOf(child.pid).megabytes);
    await sleep(20);
  }
  return { megabytes, complaint };
}

/** A copy of the folder as a git repository, with one script changed since its only commit. */
function withSmallChange(folder: string): string {
  const copy = mkdtempSync(join(tmpdir(), "i18n-doctor-bench-"));
  cpSync(folder, copy, { recursive: true, filter: (path) => !/^(\.git|node_modules)$/.test(basename(path)) });
  const git = (...args: string[]) =>
    execFileSync("git", [
      "-C",
      copy,
      "-c",
      "user.name=bench",
      "-c",
      "user.email=bench@example.com",
      "-c",
      "gc.auto=0",
      ...args,
    ]);
  git("init", "-q");
  git("add", "-A", "-f");
  git("commit", "-qm", "Base");
  appendFileSync(join(copy, scriptIn(filesIn(copy))), "\nexport const changed = 1;\n");
  return copy;
}

export async function measureDefaultScan(original: string, runs: number): Promise<string[]> {
  const folder = withSmallChange(original);
  try {
    const scanning = [CLI, "scan", folder];
    const peer = await peerCommand(folder);
    const [ours, theirs] = [await watch(scanning), peer && (await watch(peer))];
    const doesPeerRun = theirs?.complaint === "";
    const commands = [
      scanning,
      [local("./parse-code.mjs"), folder],
      [CLI, "review", "--dir", folder, "--base", "HEAD"],
    ];
    const [own, parsing, review, other] = measure(doesPeerRun ? [...commands, peer] : commands, runs).map(
      ({ seconds }) => seconds,
    );
    return [
      `${own.toFixed(2)} s, ${ours.megabytes} MB in all processes`,
      doesPeerRun
        ? `i18n-check -u ${other.toFixed(2)} s, ${theirs.megabytes} MB: ${(other / own).toFixed(1)} times as fast, in ${(ours.megabytes / theirs.megabytes).toFixed(1)} times the memory`
        : `i18n-check -u does not run here${theirs ? `: ${theirs.complaint.trim().split("\n", 1)[0]}` : ""}`,
      `parsing the scripts alone ${parsing.toFixed(2)} s`,
      `a review of a small change ${review.toFixed(2)} s: ${(review / own).toFixed(2)} scans`,
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
