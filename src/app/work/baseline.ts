import { hasStatus } from "../../snapshot/github/errors.js";
import { branchTip } from "../../snapshot/github/merge-base.js";
import type { JobByKind } from "../job.js";
import { type Context, loadChecks } from "./context.js";

const BASIS = "project";

/** Posts the health of the whole project on a commit of the default branch. */
export async function postBaseline(job: JobByKind<"baseline">, context: Context): Promise<void> {
  const head = await baselineCommit(job, context);
  if (!head) return;
  const checks = await loadChecks(context, job, head);
  if (checks.finished(BASIS)) return;
  const verdict = await context.engine.baseline(job, context.api, { head, before: job.beforeSha });
  if (verdict) await checks.post(BASIS, verdict);
}

/** Resolves to undefined if the repository is empty, or archived and so closed to check runs. */
export async function baselineCommit(job: JobByKind<"baseline">, { api, path }: Context): Promise<string | undefined> {
  if (job.headSha) return job.headSha;
  const { default_branch, archived } = await api.get<{ default_branch: string; archived: boolean }>(path);
  if (archived) return undefined;
  try {
    return await branchTip(api, path, default_branch);
  } catch (error) {
    if (hasStatus(error, 404)) return undefined;
    throw error;
  }
}
