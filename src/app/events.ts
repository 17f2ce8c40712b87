import type { EmitterWebhookEvent } from "@octokit/webhooks";
import type { Job, Origin } from "./job.js";
import { parseExternalId, rerunJob } from "./publish/external-id.js";
import type { Scheduled } from "./queue/queue.js";

export const EVENTS = [
  "pull_request.opened",
  "pull_request.synchronize",
  "pull_request.reopened",
  "pull_request.edited",
  "pull_request.closed",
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
    return (added ?? []).flatMap(({ full_name }, index) => {
      const delayMs = Math.max(0, index + 1 - PROMPT_BASELINES) * BASELINE_SPACING_MS;
      const origin = originIn(full_name ?? "");
      return (["baseline", "open-pulls"] as const).map((kind) => ({ job: { ...origin, kind }, delayMs }));
    });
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
    case "pull_request":
      return pullJob(event.payload, origin);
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

function pullJob(payload: Extract<Event, { name: "pull_request" }>["payload"], origin: Origin): Job | undefined {
  const { number, head, base, state, merged, updated_at } = payload.pull_request;
  const job = { ...origin, kind: "pull", number, headSha: head.sha } as const;
  const announced = { baseRef: base.ref, updatedAt: updated_at };
  // One that is closed unmerged may have been holding up another pull request with the same head.
  if (payload.action === "closed") return merged ? undefined : { ...job, announced: { ...announced, isClosed: true } };
  if (state === "closed" || (payload.action === "edited" && !payload.changes?.base)) return undefined;
  return { ...job, announced, isForced: payload.action === "edited" || payload.action === "reopened" };
}
