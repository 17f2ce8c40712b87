/** The `external_id` of a check run: all that a re-run, a repeated delivery or a restart needs to know of it. */

import type { Job, Origin } from "../job.js";

const VERSION = "1";
const KINDS = ["pull", "merge-group", "baseline"] as const;

export interface Subject {
  readonly kind: (typeof KINDS)[number];
  /** The number of a pull request, the base commit of a merge group, or nothing for a baseline. */
  readonly id: string;
}

export interface ExternalId extends Subject {
  /** Identifies what the commit was compared with, such as the base branch. It is empty if the run gave no result. */
  readonly basis: string;
  readonly delivery: string;
}

export function formatExternalId({ kind, id, basis, delivery }: ExternalId): string {
  return [VERSION, kind, id, basis, delivery].join(":");
}

export function parseExternalId(text: string | null | undefined): ExternalId | undefined {
  const [version, kindName, id = "", basis = "", ...delivery] = (text ?? "").split(":");
  const kind = KINDS.find((known) => known === kindName);
  return version === VERSION && kind ? { kind, id, basis, delivery: delivery.join(":") } : undefined;
}

export function checkSubject(job: Exclude<Job, { kind: "rerun" }>): Subject {
  const id = job.kind === "pull" ? String(job.number) : job.kind === "merge-group" ? job.baseSha : "";
  return { kind: job.kind, id };
}

/** The job that checks a subject again. GitHub's own event names no pull request for a fork. */
export function rerunJob({ kind, id }: Subject, headSha: string, origin: Origin): Job {
  const again = { ...origin, headSha, isForced: true };
  if (kind === "pull") return { ...again, kind, number: Number(id) };
  return kind === "merge-group" ? { ...again, kind, baseSha: id } : { ...again, kind };
}
