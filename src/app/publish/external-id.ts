/** The `external_id` of a check run: all that a re-run, a repeated delivery or a restart needs to know of it. */

import type { CheckJob, Job, Origin } from "../job.js";

const VERSION = "1";
const KINDS = ["pull", "merge-group", "baseline"] as const;
/** It follows the delivery, where an earlier release takes it for a part of that. */
const CHECK_ONLY = "check-only";
const WORKFLOW = "workflow-";

export interface Subject {
  readonly kind: (typeof KINDS)[number];
  /** The number of a pull request, the base commit of a merge group, or nothing for a baseline. */
  readonly id: string;
}

export interface ExternalId extends Subject {
  /** Identifies what the commit was compared with, such as the base branch. It is empty if the run gave no result. */
  readonly basis: string;
  readonly delivery: string;
  /** The pull request got this check without the comment and the suggestions. */
  readonly isCheckOnly?: boolean;
}

export function formatExternalId({ kind, id, basis, delivery, isCheckOnly }: ExternalId): string {
  return [VERSION, kind, id, basis, delivery, ...(isCheckOnly ? [CHECK_ONLY] : [])].join(":");
}

export function parseExternalId(text: string | null | undefined): ExternalId | undefined {
  const [version, kindName, id = "", basis = "", ...rest] = (text ?? "").split(":");
  const kind = KINDS.find((known) => known === kindName);
  if (version !== VERSION || !kind) return undefined;
  const isCheckOnly = rest.at(-1) === CHECK_ONLY;
  return { kind, id, basis, delivery: (isCheckOnly ? rest.slice(0, -1) : rest).join(":"), isCheckOnly };
}

/** A workflow has no webhook delivery, so the id of its run stands in. */
export function workflowDelivery(runId: string): string {
  return WORKFLOW + runId;
}

export function isFromWorkflow({ delivery }: ExternalId): boolean {
  return delivery.startsWith(WORKFLOW);
}

export function checkSubject(job: CheckJob): Subject {
  if (job.kind === "baseline") return { kind: job.kind, id: "" };
  return job.kind === "merge-group" ? { kind: job.kind, id: job.baseSha } : { kind: "pull", id: String(job.number) };
}

/** The job that checks a subject again. GitHub's own event names no pull request for a fork. */
export function rerunJob({ kind, id }: Subject, headSha: string, origin: Origin): Job {
  const again = { ...origin, headSha, isForced: true };
  if (kind === "pull") return { ...again, kind, number: Number(id) };
  return kind === "merge-group" ? { ...again, kind, baseSha: id } : { ...again, kind };
}
