import { setTimeout as sleep } from "node:timers/promises";
import type { Annotation, CheckOutput } from "../../report/github.js";
import { UnconfirmedWriteError } from "../../snapshot/github/errors.js";
import type { Context } from "../work/context.js";

/** Each gives a write that failed the time to land before GitHub is asked about it. */
const RESEND_DELAYS_MS = [1000, 1000];

export interface RunProgress {
  readonly id: number;
  readonly output?: { readonly annotations_count?: number };
}

interface RunUpdate {
  readonly output: CheckOutput & { readonly annotations: readonly Annotation[] };
}

/**
 * Updates a check run and resolves to its new state. GitHub appends annotations, so an update that was not confirmed
 * is sent again only if their count has not risen. That saves a verdict in hand from waiting for another attempt.
 */
export async function appendTo({ api, path }: Context, run: RunProgress, update: RunUpdate): Promise<RunProgress> {
  const url = `${path}/check-runs/${run.id}`;
  for (const delayMs of RESEND_DELAYS_MS) {
    try {
      return await api.write("PATCH", url, update);
    } catch (error) {
      if (!(error instanceof UnconfirmedWriteError)) throw error;
    }
    await sleep(delayMs);
    const now = await api.get<RunProgress>(url);
    if (annotationCount(now) > annotationCount(run)) return now;
  }
  return api.write("PATCH", url, update);
}

export function annotationCount({ output }: RunProgress): number {
  return output?.annotations_count ?? 0;
}
