/** Posts a workflow's review with the App's own publishing code, as far as the workflow's token allows. */

import { GitHubError, hasStatus } from "../../snapshot/github/errors.js";
import { Checks, type Verdict } from "../publish/check-runs.js";
import { botLogin, prepareComment } from "../publish/comment.js";
import type { PublishContext } from "../publish/context.js";
import { type Subject, workflowDelivery } from "../publish/external-id.js";
import type { CheckRun } from "../publish/list-check-runs.js";
import type { PullData } from "../publish/shared-head.js";
import { prepareSuggestions } from "../publish/suggestions.js";
import type { RenderedReview } from "../render.js";
import type { CheckTask } from "./evaluate.js";
import { retryWrites } from "./retry.js";

const WORKFLOW_LOGIN = "github-actions[bot]";
/** Every workflow run posts a new check run, so none is ever taken for the result of another. */
const BASIS = "workflow";

/** Resolves to whether the check run, and with it the annotations, could be posted. */
export async function postReview(context: PublishContext, task: CheckTask, runId: string, review: RenderedReview) {
  const run = await attempt(context, "the check run", "checks", (isRetry) =>
    postCheck(context, task, runId, review.verdict, isRetry),
  );
  if (task.kind !== "pull") return run !== undefined;

  const { number, headSha } = task;
  await attempt(context, "the comment or the suggestions", "pull-requests", async () => {
    if (await isSuperseded(context, number, headSha)) return;
    const target = { number, headSha, login: run ? botLogin(run) : await findLogin(context) };
    if (review.comment) await (await prepareComment(context, target, review.comment))();
    await (await prepareSuggestions(context, target, review.suggestions))?.();
  });
  return run !== undefined;
}

/** The run is made once the verdict is known, because a workflow that is cancelled could not complete an earlier one. */
async function postCheck(context: PublishContext, task: CheckTask, runId: string, verdict: Verdict, isRetry: boolean) {
  const request = { subject: taskSubject(task), headSha: task.headSha, delivery: workflowDelivery(runId), isRetry };
  const checks = await Checks.load(context, request);
  const run: CheckRun = await checks.start(BASIS);
  await checks.complete(run, verdict);
  return run;
}

function taskSubject(task: CheckTask): Subject {
  if (task.kind === "pull") return { kind: task.kind, id: String(task.number) };
  return { kind: task.kind, id: task.kind === "merge-group" ? task.baseSha : "" };
}

/**
 * A run for an older commit, which can finish last or be re-run, must not write over the comment on the newest.
 * Just after a push the API can still name the old head, so it is asked a few times before it is believed.
 */
async function isSuperseded({ api, path }: PublishContext, number: number, headSha: string): Promise<boolean> {
  const hasOtherHead = async () => (await api.get<PullData>(`${path}/pulls/${number}`)).head.sha !== headSha;
  for (const delayMs of [2000, 5000]) {
    if (!(await hasOtherHead())) return false;
    await api.sleep(delayMs);
  }
  return hasOtherHead();
}

/** Asks whom the token stands for, since the step can be given an App's or a person's in place of the workflow's. */
async function findLogin({ api }: PublishContext): Promise<string> {
  const answer = await api
    .graphql<{ viewer: { login: string } | null }>("query { viewer { login } }", {}, { isRepeatable: false })
    .catch(() => undefined);
  return answer?.viewer?.login ?? WORKFLOW_LOGIN;
}

/** The step's exit code and summary carry the verdict, so what cannot be posted is only mentioned. */
async function attempt<Result>(
  { api, log }: PublishContext,
  part: string,
  permission: string,
  work: (isRetry: boolean) => Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await retryWrites(api.sleep, work);
  } catch (err) {
    if (!(err instanceof GitHubError)) throw err;
    const remedy = `That takes the permission \`${permission}: write\`, which a pull request from a fork never has.`;
    if (hasStatus(err, 403)) log.info({}, `Could not post ${part}. ${remedy} The report is in the job's summary.`);
    else log.warn({ err }, `Could not post ${part}`);
    return undefined;
  }
}
