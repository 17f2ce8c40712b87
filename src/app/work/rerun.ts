import { type JobByKind, jobOrigin } from "../job.js";
import { rerunJob, type Subject } from "../publish/external-id.js";
import { listCheckRuns } from "../publish/list-check-runs.js";
import type { Context } from "./context.js";

/** The search for a head stops after this many pages of 100 open pull requests, the most recently updated first. */
const MOST_PAGES = 10;

/** Queues every check of a commit again. A queue holds one copy of a job, however many runs name its subject. */
export async function rerunChecks(job: JobByKind<"rerun">, context: Context): Promise<void> {
  const runs = await listCheckRuns(context, job.headSha);
  const subjects = runs.length > 0 ? runs.map(({ about }) => about) : await pullsWithHead(job.headSha, context);
  for (const subject of subjects) await context.enqueue(rerunJob(subject, job.headSha, jobOrigin(job)));
}

/** GitHub's own look-up of pull requests by commit leaves out those from forks. */
async function pullsWithHead(headSha: string, { api, path }: Context): Promise<Subject[]> {
  const query = { state: "open", sort: "updated", direction: "desc" };
  let pages = 0;
  for await (const page of api.pages<{ number: number; head: { sha: string } }[]>(`${path}/pulls`, query)) {
    const pulls = page.filter(({ head }) => head.sha === headSha);
    if (pulls.length > 0) return pulls.map(({ number }) => ({ kind: "pull", id: String(number) }));
    if (++pages === MOST_PAGES) break;
  }
  return [];
}
