/** What a workflow tells its step: the `GITHUB_*` variables, and the event that started it. */

import { readFileSync } from "node:fs";
import { z } from "zod";
import { GITHUB_API_URL, siteUrl } from "../../snapshot/github/hosts.js";
import type { Repository } from "../../snapshot/github/repository.js";
import { listed } from "../../text/phrases.js";
import { quote } from "../../text/quote.js";
import { readVariables, SetupError } from "../settings.js";

const NOT_A_WORKFLOW = "is not set: `action` is a step of a GitHub workflow. Elsewhere, use `i18n-doctor review`";
const address = z.url({ protocol: /^https?$/, error: "must be a URL" }).transform((url) => url.replace(/\/+$/, ""));

const eventVariables = z.object({ GITHUB_EVENT_NAME: z.string(NOT_A_WORKFLOW) });
const workflowVariables = z.object({
  GITHUB_EVENT_PATH: z.string("must name the file that holds the workflow's event"),
  GITHUB_REPOSITORY: z.string("must be owner/name").regex(/^[\w.-]+\/[\w.-]+$/, "must be owner/name"),
  GITHUB_TOKEN: z
    .string("is not set. Give the step the workflow's token, `${{ github.token }}`")
    .trim()
    .regex(/^[!-~]+$/, "holds characters that no token has"),
  GITHUB_API_URL: address.default(GITHUB_API_URL),
  GITHUB_SERVER_URL: address.optional(),
  GITHUB_RUN_ID: z.string().default("0"),
  GITHUB_STEP_SUMMARY: z.string().optional(),
  GITHUB_OUTPUT: z.string().optional(),
});

/** What an event asks for. */
export type Task =
  | { readonly kind: "pull"; readonly number: number; readonly headSha: string; readonly base: string }
  | { readonly kind: "merge-group"; readonly headSha: string; readonly baseSha: string }
  | { readonly kind: "baseline"; readonly headSha: string; readonly beforeSha: string | undefined }
  | { readonly kind: "none"; readonly reason: string };

const commit = z.string().regex(/^[0-9a-f]{40,64}$/);

const pullEvent = z
  .object({
    pull_request: z.object({
      number: z.number(),
      state: z.string().optional(),
      head: z.object({ sha: commit }),
      base: z.object({ ref: z.string() }),
    }),
  })
  .transform(({ pull_request: { number, state, head, base } }): Task => {
    if (state === "closed") return { kind: "none", reason: "The pull request is closed." };
    return { kind: "pull", number, headSha: head.sha, base: base.ref };
  });

const EVENTS: Readonly<Record<string, z.ZodType<Task>>> = {
  pull_request: pullEvent,
  // Its token can write for a fork too. That is safe here, because nothing from the repository is run.
  pull_request_target: pullEvent,
  merge_group: z
    .object({ merge_group: z.object({ head_sha: commit, base_sha: commit }) })
    .transform(({ merge_group }) => ({
      kind: "merge-group",
      headSha: merge_group.head_sha,
      baseSha: merge_group.base_sha,
    })),
  push: z
    .object({
      ref: z.string(),
      before: commit.optional(),
      after: commit,
      repository: z.object({ default_branch: z.string() }),
    })
    .transform(({ ref, before, after, repository }): Task => {
      if (ref !== `refs/heads/${repository.default_branch}` || !existing(after)) {
        return { kind: "none", reason: "Only a push to the default branch gets a baseline." };
      }
      return { kind: "baseline", headSha: after, beforeSha: existing(before) };
    }),
};

export interface Workflow {
  readonly task: Task;
  readonly repository: Repository;
  readonly repositoryUrl: string;
  readonly apiUrl: string;
  readonly token: string;
  readonly runId: string;
  readonly summaryPath: string | undefined;
  readonly outputPath: string | undefined;
}

export function readWorkflow(env: NodeJS.ProcessEnv): Workflow {
  const { GITHUB_EVENT_NAME: eventName } = readVariables(eventVariables, env);
  const variables = readVariables(workflowVariables, env);
  const [owner = "", repo = ""] = variables.GITHUB_REPOSITORY.split("/");
  return {
    task: readTask(eventName, variables.GITHUB_EVENT_PATH),
    repository: { owner, repo },
    repositoryUrl: `${variables.GITHUB_SERVER_URL ?? siteUrl(variables.GITHUB_API_URL)}/${owner}/${repo}`,
    apiUrl: variables.GITHUB_API_URL,
    token: variables.GITHUB_TOKEN,
    runId: variables.GITHUB_RUN_ID,
    summaryPath: variables.GITHUB_STEP_SUMMARY,
    outputPath: variables.GITHUB_OUTPUT,
  };
}

function readTask(eventName: string, path: string): Task {
  const schema = Object.hasOwn(EVENTS, eventName) ? EVENTS[eventName] : undefined;
  if (!schema) {
    const names = Object.keys(EVENTS).map((name) => quote(name));
    throw new SetupError(
      `The Action does not handle the event ${quote(eventName)}. Run it on one of ${listed(names, names.length)}.`,
    );
  }
  try {
    return schema.parse(JSON.parse(readFileSync(path, "utf8")));
  } catch {
    throw new SetupError(`GITHUB_EVENT_PATH must name a file that holds a ${quote(eventName)} event, as JSON.`);
  }
}

/** An id of zeros stands for the side of a push on which the branch does not exist. */
function existing(id: string | undefined): string | undefined {
  return id && /[^0]/.test(id) ? id : undefined;
}
