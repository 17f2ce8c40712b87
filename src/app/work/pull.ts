import { createHash } from "node:crypto";
import { findBases } from "../../snapshot/github/merge-base.js";
import type { PullJob } from "../job.js";
import type { Checks } from "../publish/check-runs.js";
import { botLogin, isCommentStale, type PullTarget, prepareComment } from "../publish/comment.js";
import type { CheckRun } from "../publish/list-check-runs.js";
import { firstFailing, otherPullsWithHead, reviewFailedForOther } from "../publish/shared-head.js";
import { prepareSuggestions } from "../publish/suggestions.js";
import type { Scheduled } from "../queue/queue.js";
import type { RenderedReview } from "../render.js";
import { type Context, loadChecks } from "./context.js";
import { headStatus, type Pull, readPull } from "./pull-state.js";
import { isWorthDelayingVerdict } from "./retries.js";
import { recheckLater, supersede } from "./superseded.js";

/**
 * Sees to it that the head of a pull request has a completed check, and that the comment speaks of that head.
 * A commit that only may be the head gets its check at once, and the job is returned to see about the comment later.
 */
export async function reviewPull(job: PullJob, context: Context): Promise<Scheduled | undefined> {
  const [pull, checks] = await Promise.all([readPull(job, context), loadChecks(context, job, job.headSha)]);
  // Someone who asks for a re-run gets one, even on a closed pull request.
  const isRerun = job.isForced && !job.announced;
  const status = pull.isOpen || isRerun ? await headStatus(job, pull, context) : "superseded";
  if (status === "superseded") return supersede(job, context, checks, pull);

  const basis = createHash("sha256").update(pull.base).digest("hex").slice(0, 12);
  const finished = standingRun(checks, basis);
  const mayComment = job.kind === "pull" && status === "current";
  if (finished && !(mayComment && (await lacksComment(job, finished, context)))) {
    return status === "unconfirmed" ? recheckLater(job, context, pull) : undefined;
  }
  return reviewAndPost(job, context, { pull, checks, basis, finished, mayComment });
}

/** What was found out before the review. */
interface ReviewPlan {
  readonly pull: Pull;
  readonly checks: Checks;
  readonly basis: string;
  /** The run that the commit already has, if only the comment is behind. */
  readonly finished: CheckRun | undefined;
  readonly mayComment: boolean;
}

async function reviewAndPost(job: PullJob, context: Context, plan: ReviewPlan): Promise<Scheduled | undefined> {
  const { pull, checks, basis, finished, mayComment } = plan;
  // A late attempt that fails again must not leave one more run behind, so it starts its run once it has a verdict.
  const starting = finished ?? (checks.hasEndedWithoutResult ? undefined : checks.start(basis));
  // Waiting for GitHub is most of a warm review, so what does not depend on an answer is asked for beside it.
  const [started, review] = await bothSettled(starting, reviewForAllPulls(job, context, plan));
  const run = started ?? (await checks.start(basis));
  const [latest, postComments] = await Promise.all([
    readPull(job, context),
    mayComment ? prepareComments(job, context, pullTarget(job, run), review) : undefined,
  ]);
  const status = await statusAfterReview(job, context, pull, latest);
  if (status === "superseded") return supersede(job, context, checks, latest);

  const hasCommented = postComments !== undefined && status === "current";
  if (hasCommented) await postComments(latest.isOpen);
  // The check is completed last, because a completed check is what marks the job as done. A finished one stands,
  // unless the base's config has changed since and gives another verdict.
  if (finished?.conclusion !== review.verdict.conclusion) {
    await checks.complete(finished ? await checks.start(basis) : run, review.verdict, !hasCommented);
  }
  return status === "unconfirmed" || (job.kind === "pull" && !hasCommented)
    ? recheckLater(job, context, latest)
    : undefined;
}

/** A pull request that was closed meanwhile still gets the result, since the work is done. */
async function statusAfterReview(job: PullJob, context: Context, before: Pull, latest: Pull) {
  if (!latest.isOpen) return "current";
  return latest.base === before.base ? headStatus(job, latest, context) : "superseded";
}

/** The finished run, unless GitHub shows a later one in its place that another pull request got with another result. */
function standingRun(checks: Checks, basis: string): CheckRun | undefined {
  const own = checks.finished(basis);
  const [other] = checks.runsOfOtherPulls;
  const isOverruled = own && other?.status === "completed" && other.id > own.id && other.conclusion !== own.conclusion;
  return isOverruled ? undefined : own;
}

async function lacksComment(job: PullJob, finished: CheckRun, context: Context): Promise<boolean> {
  return finished.about.isCheckOnly || isCommentStale(context, pullTarget(job, finished));
}

function pullTarget({ number, headSha }: PullJob, run: CheckRun): PullTarget {
  return { number, headSha, login: botLogin(run) };
}

/** The commit passes only if it passes for every open pull request that has it as its head. */
async function reviewForAllPulls(
  job: PullJob,
  context: Context,
  { pull, checks }: ReviewPlan,
): Promise<RenderedReview> {
  const { api, path, engine } = context;
  const { number, headSha } = job;
  const reviewAgainst = (base: string) => engine.review(job, api, headSha, findBases(api, path, base, headSha));
  const review = await reviewAgainst(pull.base);
  if (review.verdict.conclusion === "failure") return review;

  const others = await otherPullsWithHead(context, { number, headSha, runsOfOtherPulls: checks.runsOfOtherPulls });
  const failing = await firstFailing(others, pull.base, async (base) => (await reviewAgainst(base)).verdict.conclusion);
  return failing === undefined ? review : reviewFailedForOther(review, failing);
}

/** Unlike `Promise.all`, it leaves no write in flight for the next attempt to miss. */
async function bothSettled<One, Other>(one: One | Promise<One>, other: Promise<Other>): Promise<[One, Other]> {
  await Promise.allSettled([one, other]);
  return [await one, await other];
}

/** Does the reads for the comment and the suggestions, and resolves to a function that does the writes. */
async function prepareComments(job: PullJob, context: Context, target: PullTarget, review: RenderedReview) {
  const withoutComment = tolerateFailure("the comment", job, context);
  const withoutSuggestions = tolerateFailure("the suggestions", job, context);
  const [postComment, postSuggestions] = await Promise.all([
    review.comment && prepareComment(context, target, review.comment).catch(withoutComment),
    prepareSuggestions(context, target, review.suggestions).catch(withoutSuggestions),
  ]);
  return async (isOpen: boolean) => {
    await postComment?.().catch(withoutComment);
    if (isOpen) await postSuggestions?.().catch(withoutSuggestions);
  };
}

/** A verdict must not be lost to a locked conversation, or to a fault that outlasts a few retries. */
function tolerateFailure(part: string, job: PullJob, { log }: Context) {
  return (err: unknown): undefined => {
    if (isWorthDelayingVerdict(job, err)) throw err;
    log.warn({ err }, `Could not post ${part}`);
  };
}
