import type { EmitterWebhookEvent } from "@octokit/webhooks";
import type { Job, Origin } from "./job.js";
import { parseExternalId, rerunJob } from "./publish/external-id.js";
import type { Scheduled } from "./queue/queue.js";

export const EVENTS = [
  "pull_request.opened",
  "pull_request.synchronize",
  "pull_request.reopened",
  "pull_request.edited",
  "check_run.rerequested",
  "check_suite.rerequested",
  "merge_group.checks_requested",
  "installation.created",
  "installation_repositories.added",
  "push",
] as const;

export type Event = EmitterWebhookEvent<(typeof EVENTS)[number]>;

/** GitHub lets an installation create about 500 things an hour, and pull requests need their share of those. */
const PROMPT_BASELINES = 100;
const BASELINE_SPACING_MS = 15_000;

export function isHandled(name: string, action: string | null): boolean {
  return (EVENTS as readonly string[]).includes(action ? `${name}.${action}` : name);
}

/** The work that an event asks for. */
export function jobsFor(event: Event, appId: number): Scheduled[] {
  const installation = event.payload.installation?.id;
  if (!installation || (checkAppId(event) ?? appId) !== appId) return [];
  const originIn = (fullName: string): Origin => {
    const [owner = "", repo = ""] = fullName.split("/");
    return { version: 1, delivery: event.id, installation, owner, repo };
  };
  if (event.name === "installation" || event.name === "installation_repositories") {
    const added = event.name === "installation" ? event.payload.repositories : event.payload.repositories_added;
    return (added ?? []).map(({ full_name }, index) => ({
      job: { ...originIn(full_name ?? ""), kind: "baseline" },
      delayMs: Math.max(0, index + 1 - PROMPT_BASELINES) * BASELINE_SPACING_MS,
    }));
  }
  const job = event.payload.repository && repositoryJob(event, originIn(event.payload.repository.full_name));
  return job ? [{ job, delayMs: 0 }] : [];
}

function checkAppId({ name, payload }: Event): number | null | undefined {
  if (name === "check_run") return payload.check_run.app?.id;
  return name === "check_suite" ? payload.check_suite.app?.id : undefined;
}

function repositoryJob(event: Event, origin: Origin): Job | undefined {
  switch (event.name) {
    case "pull_request": {
      const { payload } = event;
      const { number, head, base, state, updated_at } = payload.pull_request;
      if (state === "closed" || (payload.action === "edited" && !payload.changes?.base)) return undefined;
      const isForced = payload.action === "edited" || payload.action === "reopened";
      const announced = { baseRef: base.ref, updatedAt: updated_at };
      return { ...origin, kind: "pull", number, headSha: head.sha, announced, isForced };
    }
    case "check_run": {
      const { external_id, head_sha: headSha } = event.payload.check_run;
      const id = parseExternalId(external_id);
      return id ? rerunJob(id, headSha, origin) : { ...origin, kind: "rerun", headSha };
    }
    case "check_suite":
      return { ...origin, kind: "rerun", headSha: event.payload.check_suite.head_sha };
    case "merge_group": {
      const { head_sha: headSha, base_sha: baseSha } = event.payload.merge_group;
      return { ...origin, kind: "merge-group", headSha, baseSha };
    }
    case "push": {
      const { ref, before, after, deleted, repository } = event.payload;
      if (deleted || ref !== `refs/heads/${repository.default_branch}`) return undefined;
      return { ...origin, kind: "baseline", headSha: after, beforeSha: /^0+$/.test(before) ? undefined : before };
    }
    default:
      return undefined;
  }
}
