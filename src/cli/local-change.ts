import { join } from "node:path";
import { obtain } from "../model/collections.js";
import type { Snapshot } from "../model/snapshot.js";
import type { ReviewSides } from "../scan/options.js";
import { gitSnapshot } from "../snapshot/git.js";
import { readGitOrigin } from "../snapshot/git-origin.js";
import { GitRepository } from "../snapshot/git-repository.js";
import { stagedSnapshot } from "../snapshot/staged.js";
import { workingTreeSnapshot } from "../snapshot/working-tree.js";
import { visible } from "../text/quote.js";
import { existingFolder, localProjectInfo, type ProjectInfo } from "./project.js";
import { UsageError } from "./usage-error.js";

export interface LocalChange {
  /** The project's folder, from which the paths of the sides start. */
  readonly dir: string;
  readonly sides: ReviewSides;
  readonly info: ProjectInfo;
  /** The whole repository at the commit whose config judges. */
  readonly judgingTree: Snapshot;
  /** While a merge is being committed, the same change as seen from the other parent. */
  readonly otherSides?: ReviewSides;
}

/**
 * The project is `target` where one is named; otherwise it is the whole repository, as it is for the App, whichever of
 * its folders is the current one.
 */
async function openProject(target: string | undefined, needsWorkTree: boolean) {
  const repository = await GitRepository.open(existingFolder(target));
  if (needsWorkTree && !repository.hasWorkTree) {
    throw new UsageError("This repository has no working tree. Name the change with `--head <ref>`.");
  }
  const prefix = target === undefined ? "" : repository.prefix;
  const dir = join(repository.root, prefix);
  // Often two sides are one commit, which is then listed once.
  const snapshots = new Map<string, Snapshot>();
  const at = (commit: string) => obtain(snapshots, commit, () => gitSnapshot(repository.root, commit, prefix));
  const infoAt = async (commit: string | null) =>
    localProjectInfo(dir, { ...(await readGitOrigin(dir)), commit, prefix });
  return { repository, prefix, dir, at, infoAt };
}

/** A pull request's workflow knows the branch that it goes into, which need not be the default one. */
async function findBase(repository: GitRepository): Promise<string> {
  const target = process.env.GITHUB_BASE_REF && `origin/${process.env.GITHUB_BASE_REF}`;
  const base = target && (await repository.find(target)) ? target : await repository.defaultBranch();
  console.error(`i18n-doctor: Comparing with ${visible(base)}.`);
  return base;
}

/** What `head`, or else the working tree, has changed since it left `named`, or else the default branch. */
export async function localChange(target: string | undefined, named?: string, head?: string): Promise<LocalChange> {
  const { repository, dir, at, infoAt } = await openProject(target, head === undefined);
  const base = named ?? (await findBase(repository));
  const [baseTip, headCommit] = [await repository.resolve(base), await repository.resolve(head ?? "HEAD")];
  const mergeBase = await repository.mergeBase(base, head ?? "HEAD");
  const headSide = head === undefined ? workingTreeSnapshot(dir, at(headCommit)) : at(headCommit);
  return {
    dir,
    sides: { base: at(mergeBase), head: headSide, baseTip: at(baseTip) },
    info: await infoAt(headCommit),
    judgingTree: gitSnapshot(repository.root, baseTip),
  };
}

/** For `git commit --all` or `git commit <path>`, git tells its hook of an index that is made for that commit alone. */
async function hookIndex({ root }: GitRepository): Promise<string | undefined> {
  const indexFile = process.env.GIT_INDEX_FILE;
  const current = indexFile ? await GitRepository.open(".").catch(() => undefined) : undefined;
  return current?.root === root ? indexFile : undefined;
}

/** What is about to be committed, against the last commit, or against where the branch left `base`. */
export async function stagedChange(target: string | undefined, base?: string): Promise<LocalChange> {
  const { repository, prefix, dir, at, infoAt } = await openProject(target, true);
  const [headCommit, merged] = await Promise.all([repository.find("HEAD"), repository.find("MERGE_HEAD")]);
  const parent = headCommit ?? (await repository.emptyTree());
  const head = stagedSnapshot(repository.root, parent, prefix, await hookIndex(repository));
  const baseTip = base === undefined ? parent : await repository.resolve(base);
  const sidesFrom = async (commit: string): Promise<ReviewSides> => ({
    base: at(base === undefined ? commit : await repository.mergeBase(base, commit)),
    head,
    // A first commit has no config to be judged by but its own.
    baseTip: headCommit ? at(baseTip) : head,
  });
  return {
    dir,
    sides: await sidesFrom(parent),
    otherSides: merged ? await sidesFrom(merged) : undefined,
    info: await infoAt(headCommit ?? null),
    judgingTree: gitSnapshot(repository.root, baseTip),
  };
}
