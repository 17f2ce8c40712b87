import { createHash } from "node:crypto";
import { encodePath } from "../../text/url.js";
import type { Bases } from "../engine.js";
import { type JobByKind, jobOrigin } from "../job.js";
import { Checks } from "../publish/check-runs.js";
import { isCommentStale, prepareComment } from "../publish/comment.js";
import { prepareSuggestions } from "../publish/suggestions.js";
import type { Context } from "./context.js";
import { deservesQuickRetry, isTransient } from "./retries.js";

interface PullData {
  readonly state: string;
  readonly updated_at: string;
  readonly head: { readonly sha: string };
  readonly base: { readonly ref: string; readonly sha: string };
}

interface Pull {
  readonly headSha: string;
  /** The base branch. Once the pull request is closed, that branch's commit of the time: it may hold the head now. */
  readonly base: string;
  readonly isOpen: boolean;
}

interface Comparison {
  readonly base_commit: { readonly sha: string };
  readonly merge_base_commit: { readonly sha: string };
}

/** Sees to it that the head of a pull request has a completed check, and that the comment speaks of that head. */
export async function reviewPull(job: JobByKind<"pull">, context: Context): Promise<void> {
  const { number, headSha } = job;
  const [pull, checks] = await Promise.all([readPull(job, context), Checks.load(context, job, headSha)]);
  // Someone who asks for a re-run gets one, even on a closed pull request.
  const isRerun = job.isForced && !job.announced;
  if (pull.headSha !== headSha || !(pull.isOpen || isRerun)) return supersede(job, context, checks, pull);

  const basis = createHash("sha256").update(pull.base).digest("hex").slice(0, 12);
  const finished = checks.finished(basis);
  if (finished && !(await isCommentStale(context, { number, headSha, appSlug: finished.app.slug }))) return;

  // Waiting for GitHub is most of a warm review, so what does not depend on an answer is asked for beside it.
  const reviewing = context.engine.review(job, context.api, headSha, findBases(job, pull, context));
  const [run, { verdict, comment, suggestions }] = await bothSettled(finished ?? checks.start(basis), reviewing);
  const target = { number, headSha, appSlug: run.app.slug };
  const withoutComment = tolerateFailure("the comment", job, context);
  const withoutSuggestions = tolerateFailure("the suggestions", job, context);
  const [latest, postComment, postSuggestions] = await Promise.all([
    readPull(job, context),
    comment && prepareComment(context, target, comment).catch(withoutComment),
    prepareSuggestions(context, target, suggestions).catch(withoutSuggestions),
  ]);
  const hasMoved = latest.headSha !== headSha || latest.base !== pull.base;
  if (latest.isOpen && hasMoved) return supersede(job, context, checks, latest);

  await postComment?.().catch(withoutComment);
  if (latest.isOpen) await postSuggestions?.().catch(withoutSuggestions);
  // The check is completed last, because a completed check is what marks the job as done.
  if (!finished) await checks.complete(run, verdict);
  // Only the comment was behind, unless the base's config has changed since the commit got its check.
  else if (finished.conclusion !== verdict.conclusion) await checks.complete(await checks.start(basis), verdict);
}

/** Asks for the merge base and the base's tip, because the pull request's own `base.sha` is only some earlier tip. */
async function findBases({ headSha }: JobByKind<"pull">, { base }: Pull, { api, path }: Context): Promise<Bases> {
  const comparison = await api.get<Comparison>(`${path}/compare/${encodePath(base)}...${headSha}?per_page=1`);
  return { base: comparison.merge_base_commit.sha, baseTip: comparison.base_commit.sha };
}

/** Unlike `Promise.all`, it leaves no write in flight for the next attempt to miss. */
async function bothSettled<One, Other>(one: One | Promise<One>, other: Promise<Other>): Promise<[One, Other]> {
  await Promise.allSettled([one, other]);
  return [await one, await other];
}

/** The API can lag behind a webhook, so whichever of the two is newer is believed. */
export async function readPull(
  { number, headSha, announced }: JobByKind<"pull">,
  { api, path }: Context,
): Promise<Pull> {
  const { state, updated_at, head, base } = await api.get<PullData>(`${path}/pulls/${number}`);
  if (announced && Date.parse(announced.updatedAt) > Date.parse(updated_at)) {
    return { headSha, base: announced.baseRef, isOpen: true };
  }
  const isOpen = state === "open";
  return { headSha: head.sha, base: isOpen ? base.ref : base.sha, isOpen };
}

async function supersede(job: JobByKind<"pull">, context: Context, checks: Checks, pull: Pull): Promise<void> {
  await checks.cancelUnfinished(pull.isOpen ? "The pull request has changed since." : "The pull request is closed.");
  if (!pull.isOpen) return;
  // The change has a delivery of its own, but that one may have been lost.
  // The plus sign keeps the queue from taking the new job for this one where only the base has changed.
  const delivery = `${job.delivery}+`;
  await context.enqueue({ ...jobOrigin(job), delivery, kind: "pull", number: job.number, headSha: pull.headSha });
}

/** A verdict must not be lost to a locked conversation, or to a fault that outlasts the quick retries. */
function tolerateFailure(part: string, job: JobByKind<"pull">, { log }: Context) {
  return (err: unknown): undefined => {
    if (isTransient(err) && deservesQuickRetry(job, err)) throw err;
    log.warn({ err }, `Could not post ${part}`);
  };
}
