import { type JobByKind, jobOrigin } from "../job.js";
import type { Context } from "./context.js";

interface OpenPull {
  readonly number: number;
  readonly head: { readonly sha: string };
  readonly base: { readonly repo?: { readonly archived?: boolean } };
}

/** Queues a check for each pull request that is already open. Without one, making the check required would block it. */
export async function queueOpenPulls(job: JobByKind<"open-pulls">, { api, path, enqueue }: Context): Promise<void> {
  // Unlike the order by last update, this order does not change between pages.
  const query = { state: "open", sort: "created", direction: "desc" };
  for await (const page of api.pages<OpenPull[]>(`${path}/pulls`, query)) {
    for (const { number, head, base } of page) {
      // An archived repository takes no check runs.
      if (base.repo?.archived) return;
      await enqueue({ ...jobOrigin(job), kind: "existing-pull", number, headSha: head.sha });
    }
  }
}
