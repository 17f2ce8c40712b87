import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { CONFIG_PATHS } from "../config/config.js";
import { draftConfig } from "../init/draft-config.js";
import { actionInLockFile, UNKNOWN_ACTION, WORKFLOW_PATH, workflowText } from "../init/workflow.js";
import { folderSnapshot } from "../snapshot/folder.js";
import { GitRepository } from "../snapshot/git-repository.js";
import { quote } from "../text/quote.js";
import type { Invocation } from "./arguments.js";
import { outerConfigOnDisk } from "./outer-config.js";
import { existingFolder } from "./project.js";
import { say } from "./sentences.js";
import { cannotWrite } from "./write-file.js";

const LOCK_FILES = ["package-lock.json", "pnpm-lock.yaml", "yarn.lock"];

const shown = (path: string): string => quote(relative(".", path));
const kept = (path: string): string => `Kept ${shown(path)}, which is there already.`;
/** A link counts, even one that leads nowhere. */
const isTaken = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

function create(path: string, text: string): string {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: "wx" });
  } catch (error) {
    throw cannotWrite(relative(".", path), error);
  }
  return `Wrote ${shown(path)}.`;
}

/** The wanted files of a folder, with their texts. */
function readAll(folder: string, isWanted: (name: string) => boolean): { path: string; text: string }[] {
  const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  const paths = entries.flatMap((entry) => (entry.isFile() && isWanted(entry.name) ? join(folder, entry.name) : []));
  return paths.map((path) => ({ path, text: readFileSync(path, "utf8") }));
}

async function initConfig(dir: string, root: string): Promise<string[]> {
  const outer = outerConfigOnDisk(dir)?.path ?? [];
  const existing = CONFIG_PATHS.concat(outer)
    .map((path) => join(dir, path))
    .find(isTaken);
  if (existing) return [kept(existing)];
  const { text, notes } = await draftConfig(folderSnapshot(dir));
  const aside = dir === root ? [] : ["The App and the Action read only a config at the root of the repository."];
  return [create(join(dir, CONFIG_PATHS[0] as string), text), ...notes, ...aside];
}

async function initWorkflow(dir: string, root: string, repository: GitRepository | undefined): Promise<string[]> {
  const path = join(root, WORKFLOW_PATH);
  const running = readAll(dirname(path), (name) => /\.ya?ml$/.test(name)).find(({ text }) =>
    /uses: ["']?[\w-]+\/i18n-doctor@/.test(text),
  );
  if (running) return [kept(running.path)];
  if (isTaken(path)) return [`${kept(path)} It does not use the Action: rename it, and run this again.`];
  const locks = [dir, root].flatMap((folder) => readAll(folder, (name) => LOCK_FILES.includes(name)));
  const action = locks.map(({ text }) => actionInLockFile(text)).find(Boolean);
  const branch = await repository?.defaultBranchName().catch(() => undefined);
  const done = create(path, workflowText(branch ?? "main", action ?? UNKNOWN_ACTION));
  return action
    ? [done]
    : [done, "In its last line, replace `OWNER` and `COMMIT` with those of the i18n-doctor that you use."];
}

export async function runInit({ target, flags }: Invocation): Promise<number> {
  const dir = existingFolder(target);
  const repository = await GitRepository.open(dir).catch(() => undefined);
  const root = repository ? existingFolder(repository.root) : dir;
  await say(...(await initConfig(dir, root)));
  if (flags.action) await say(...(await initWorkflow(dir, root, repository)));
  await say("Run `i18n-doctor` for a report.");
  return 0;
}
