import { appendFileSync } from "node:fs";
import { prose } from "../../report/markdown/escape.js";
import { annotationCommand, warningCommand } from "../../report/workflow-commands.js";
import { GitHubApi, type Sleep } from "../../snapshot/github/api.js";
import { GitHubError, hasStatus } from "../../snapshot/github/errors.js";
import { repositoryPath } from "../../snapshot/github/repository.js";
import { proxyAwareFetch } from "../../snapshot/proxy.js";
import { visible } from "../../text/quote.js";
import type { Log, PublishContext } from "../publish/context.js";
import { SetupError } from "../settings.js";
import { type Evaluation, Evaluator } from "./evaluate.js";
import { postReview } from "./post.js";
import { retryReads } from "./retry.js";
import { readWorkflow, type Workflow } from "./workflow.js";

export interface ActionOptions {
  readonly env: NodeJS.ProcessEnv;
  /** Writes a line to the step's log, in which the runner looks for its commands. */
  readonly print: (line: string) => void;
  readonly sleep?: Sleep;
}

/** Gives the App's review from inside a GitHub workflow. Resolves to the exit code. */
export async function runAction({ env, print, sleep }: ActionOptions): Promise<number> {
  const workflow = readWorkflow(env);
  const { task, repository, repositoryUrl } = workflow;
  if (task.kind === "none") {
    print(`i18n: Nothing was checked. ${task.reason}`);
    writeOutputs(workflow, "skipped", {});
    return 0;
  }
  const api = new GitHubApi({ baseUrl: workflow.apiUrl, token: workflow.token, fetch: proxyAwareFetch(env), sleep });
  const path = repositoryPath(repository);
  const context: PublishContext = { appId: undefined, api, path, repositoryUrl, log: stepLog(print) };
  const evaluator = new Evaluator(context, repository);
  const evaluation = await retryReads(api.sleep, () => evaluator.evaluate(task)).catch(explainFailure);
  const { conclusion, output, annotations = [] } = evaluation.verdict;

  if (workflow.summaryPath) {
    const parts = [`### i18n: ${prose(output.title)}`, output.summary, output.text ?? ""];
    appendFileSync(workflow.summaryPath, `${parts.join("\n\n").trimEnd()}\n`);
  }
  writeOutputs(workflow, conclusion, evaluation.scores);
  const hasCheckRun = await postReview(context, task, workflow.runId, evaluation);
  if (!hasCheckRun) for (const annotation of annotations) print(annotationCommand(annotation));
  print(`i18n: ${inert(output.title)} (${conclusion})`);
  return conclusion === "failure" ? 1 : 0;
}

function writeOutputs({ outputPath }: Workflow, conclusion: string, { before, after }: Evaluation["scores"]): void {
  const lines = `conclusion=${conclusion}\nscore-before=${before ?? ""}\nscore-after=${after ?? ""}\n`;
  if (outputPath) appendFileSync(outputPath, lines);
}

function stepLog(print: ActionOptions["print"]): Log {
  return {
    info: (_fields, message) => print(`i18n: ${message}`),
    warn: ({ err }, message) => print(warningCommand(`${message}. ${(err as Error).message}`)),
  };
}

/** A title can quote the repository, and the runner obeys `##[command]` anywhere in a line. */
function inert(text: string): string {
  return visible(text).replaceAll("##[", "## [");
}

/** The step then fails, because no later attempt will come to put a verdict in the place of a pass. */
function explainFailure(error: unknown): never {
  if (!(error instanceof GitHubError)) throw error;
  const remedy = hasStatus(error, 401, 403, 404)
    ? "Check that the job has the permission `contents: read`, and that the commit still exists."
    : "Re-run the job.";
  throw new SetupError(`Nothing was checked. ${error.message} ${remedy}`);
}
