import type { PublishContext } from "./context.js";
import { type ExternalId, isFromWorkflow, parseExternalId } from "./external-id.js";

export interface CheckRunData {
  readonly id: number;
  readonly status: string;
  readonly conclusion: string | null;
  readonly external_id: string | null;
  readonly app: { readonly id: number; readonly slug: string };
  readonly output?: { readonly annotations_count?: number };
}

export interface CheckRun extends CheckRunData {
  readonly about: ExternalId;
}

/** The publisher's own check runs on a commit, newest first. The App and the Action leave each other's alone. */
export async function listCheckRuns({ api, path, appId }: PublishContext, headSha: string): Promise<CheckRun[]> {
  const runs: CheckRun[] = [];
  const query = { ...(appId !== undefined && { app_id: String(appId) }), filter: "all" };
  const isOwn = ({ app, about }: CheckRun) => (appId === undefined ? isFromWorkflow(about) : app.id === appId);
  for await (const page of api.pages<{ check_runs: CheckRunData[] }>(`${path}/commits/${headSha}/check-runs`, query)) {
    for (const data of page.check_runs) {
      const about = parseExternalId(data.external_id);
      if (about) runs.push({ ...data, about });
    }
  }
  return runs.filter(isOwn).sort((a, b) => b.id - a.id);
}
