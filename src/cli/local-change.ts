import { join } from "node:path";
import type { Snapshot } from "../model/snapshot.js";
import type { ReviewSides } from "../scan/options.js";
import { gitSnapshot } from "../snapshot/git.js";
import { readGitOrigin } from "../snapshot/git-origin.js";
import { GitRepository } from "../snapshot/git-repository.js";
import { workingTreeSnapshot } from "../snapshot/working-tree.js";
import { existingFolder, localProjectInfo, type ProjectInfo } from "./project.js";
import { UsageError } from "./usage-error.js";

export interface LocalChange {
  /** The project's folder, from which the paths of the sides start. */
  readonly dir: string;
  readonly sides: ReviewSides;
  readonly info: ProjectInfo;
}

/**
 * What `head`, or else the working tree, has changed since it left `base`. The project is `target` where one is
 * named; otherwise it is the whole repository, as it is for the App, whichever of its folders is the current one.
 */
export async function localChange(target: string | undefined, base: string, head?: string): Promise<LocalChange> {
  const repository = await GitRepository.open(existingFolder(target));
  if (head === undefined && !repository.hasWorkTree) {
    throw new UsageError("This repository has no working tree. Name the change with `--head <ref>`.");
  }
  const prefix = target === undefined ? "" : repository.prefix;
  const dir = join(repository.root, prefix);
  const [baseTip, headCommit] = [await repository.resolve(base), await repository.resolve(head ?? "HEAD")];
  const mergeBase = await repository.mergeBase(base, head ?? "HEAD");

  // Often two of the three are one commit, which is then listed once.
  const snapshots = new Map(
    [mergeBase, baseTip, headCommit].map((id) => [id, gitSnapshot(repository.root, id, prefix)]),
  );
  const at = (commit: string) => snapshots.get(commit) as Snapshot;
  const headSide = head === undefined ? workingTreeSnapshot(dir, at(headCommit)) : at(headCommit);
  return {
    dir,
    sides: { base: at(mergeBase), head: headSide, baseTip: at(baseTip) },
    info: localProjectInfo(dir, { ...(await readGitOrigin(dir)), commit: headCommit, prefix }),
  };
}
