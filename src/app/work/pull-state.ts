/** Where a pull request stands. A webhook can be older than the API's answer, and the API's answer can be stale. */

import { LimitError } from "../../model/limits.js";
import { hasStatus } from "../../snapshot/github/errors.js";
import { findBases } from "../../snapshot/github/merge-base.js";
import type { PullJob } from "../job.js";
import type { PullData } from "../publish/shared-head.js";
import type { Context } from "./context.js";

export interface Pull {
  readonly headSha: string;
  /** The base branch. Once the pull request is closed, that branch's commit of the time: it may hold the head now. */
  readonly base: string;
  readonly isOpen: boolean;
}

/**
 * `current`: the job's commit is the head. `superseded`: the pull request has moved on from it, or is closed.
 * `unconfirmed`: the API names another head, which is either stale or the result of a force-push.
 */
export type HeadStatus = "current" | "superseded" | "unconfirmed";

/** The API can lag behind a webhook, so whichever of the two is newer is believed. */
export async function readPull({ number, headSha, announced }: PullJob, { api, path }: Context): Promise<Pull> {
  const { state, updated_at, head, base } = await api.get<PullData>(`${path}/pulls/${number}`);
  if (announced && Date.parse(announced.updatedAt) > Date.parse(updated_at)) {
    return { headSha, base: announced.baseRef, isOpen: !announced.isClosed };
  }
  const isOpen = state === "open";
  return { headSha: head.sha, base: isOpen ? base.ref : base.sha, isOpen };
}

/** The time of the last update cannot settle a difference, because a stale head can come with a fresh one. History can. */
export async function headStatus(job: PullJob, pull: Pull, { api, path }: Context): Promise<HeadStatus> {
  if (pull.headSha === job.headSha) return "current";
  if (!pull.isOpen) return "superseded";
  const bases = await findBases(api, path, pull.headSha, job.headSha).catch((error) => {
    if (!hasStatus(error, 404) && !(error instanceof LimitError)) throw error;
  });
  return bases?.base === job.headSha ? "superseded" : "unconfirmed";
}
