import { realpathSync, statSync } from "node:fs";
import { basename } from "node:path";
import type { Snapshot } from "../model/snapshot.js";
import type { ReportContext } from "../report/context.js";
import { type Links, linksUnder } from "../report/links.js";
import type { EngineOptions } from "../scan/options.js";
import { folderSnapshot } from "../snapshot/folder.js";
import { NO_ORIGIN, type Origin, readGitOrigin } from "../snapshot/git-origin.js";
import { quote } from "../text/quote.js";
import { encodePath } from "../text/url.js";
import type { Flags } from "./arguments.js";
import { type OuterConfig, outerConfigOnDisk } from "./outer-config.js";
import { terminalWidth, wantsColour } from "./output.js";
import { UsageError } from "./usage-error.js";
import { VERSION } from "./version.js";

/** The project's name and origin, and how a report links to its files. */
export interface ProjectInfo {
  readonly name: string;
  readonly origin: Origin;
  readonly links: Links;
}

export interface Project {
  /** Runs `work` on the project's files, showing progress where that is slow and explaining what goes wrong. */
  read<Result>(
    work: (snapshot: Snapshot, onProgress?: EngineOptions["onProgress"]) => Promise<Result>,
  ): Promise<Result>;
  info(): Promise<ProjectInfo>;
  outerConfig(): Promise<OuterConfig | undefined>;
}

/** Without `wantsOrigin`, git is not asked about the commit: that would be a noticeable part of a small scan. */
export function localProject(dir: string, wantsOrigin: boolean): Project {
  return {
    read: (work) => work(folderSnapshot(dir)),
    outerConfig: async () => outerConfigOnDisk(dir),
    info: async () => localProjectInfo(dir, wantsOrigin ? await readGitOrigin(dir) : NO_ORIGIN),
  };
}

export function localProjectInfo(dir: string, origin: Origin): ProjectInfo {
  // A job summary on GitHub Actions is shown away from the files, where a relative link leads nowhere.
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env;
  const isOnActions = server && origin.commit && repository === origin.repository;
  const base = isOnActions ? `${server}/${repository}/blob/${origin.commit}/${encodePath(origin.prefix)}` : "";
  return { name: (origin.prefix === "" && origin.repository) || basename(dir), origin, links: linksUnder(base) };
}

/** The real path of the folder that the user named. */
export function existingFolder(target = "."): string {
  const stats = statSync(target, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return realpathSync.native(target);
  throw new UsageError(
    stats
      ? `${quote(target)} is a file. Name the project's folder.`
      : `There is no folder or command named ${quote(target)}. See \`i18n-doctor --help\`.`,
  );
}

export function reportContext({ name, origin, links }: ProjectInfo, flags: Flags, startedAt: Date): ReportContext {
  const { prefix, ...git } = origin;
  return {
    name,
    version: VERSION,
    runAt: startedAt.toISOString(),
    durationMs: Date.now() - startedAt.getTime(),
    git,
    prefix,
    links,
    verbose: flags.verbose === true,
    quiet: flags.quiet,
    colour: flags.output === undefined && wantsColour(),
    width: flags.output === undefined ? terminalWidth() : undefined,
    history: [],
  };
}
