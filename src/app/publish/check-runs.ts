import type { Annotation, CheckOutput } from "../../report/github.js";
import { hasStatus } from "../../snapshot/github/errors.js";
import type { Job } from "../job.js";
import type { Context } from "../work/context.js";
import { checkSubject, type ExternalId, formatExternalId, parseExternalId, type Subject } from "./external-id.js";
import { writeOnce } from "./write-once.js";

/** Branch protection requires a check by its name, so a baseline must never share the review's. */
const NAMES = { pull: "i18n-doctor", "merge-group": "i18n-doctor", baseline: "i18n-doctor baseline" } as const;
const ANNOTATIONS_PER_REQUEST = 50;

export interface Verdict {
  readonly conclusion: "success" | "failure" | "neutral" | "cancelled";
  readonly output: CheckOutput;
  readonly annotations?: readonly Annotation[];
}

interface CheckRunData {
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

function annotationCount({ output }: CheckRunData): number {
  return output?.annotations_count ?? 0;
}

/** The App's check runs on a commit, newest first. */
export async function listCheckRuns({ api, path, appId }: Context, headSha: string): Promise<CheckRun[]> {
  const runs: CheckRun[] = [];
  const query = { app_id: String(appId), filter: "all" };
  for await (const page of api.pages<{ check_runs: CheckRunData[] }>(`${path}/commits/${headSha}/check-runs`, query)) {
    for (const run of page.check_runs) {
      const about = parseExternalId(run.external_id);
      if (about && run.app.id === appId) runs.push({ ...run, about });
    }
  }
  return runs.sort((a, b) => b.id - a.id);
}

/**
 * The check runs of one subject on one commit, as GitHub had them when the attempt began.
 * Each write adds only what GitHub lacks, so that a job can be repeated after any fault.
 */
export class Checks {
  readonly #context: Context;
  readonly #job: Job;
  readonly #subject: Subject;
  readonly #headSha: string;
  #runs: readonly CheckRun[] = [];
  #hadUnconfirmedRun = false;

  static async load(context: Context, job: Exclude<Job, { kind: "rerun" }>, headSha: string): Promise<Checks> {
    const checks = new Checks(context, job, checkSubject(job), headSha);
    await checks.#refresh();
    return checks;
  }

  private constructor(context: Context, job: Job, subject: Subject, headSha: string) {
    this.#context = context;
    this.#job = job;
    this.#subject = subject;
    this.#headSha = headSha;
  }

  /** The completed run that makes the job needless, if any. Without `basis`, a result on any basis counts. */
  finished(basis?: string): CheckRun | undefined {
    const { isForced, delivery } = this.#job;
    const candidates = isForced
      ? this.#runs.filter(({ about }) => about.delivery === delivery)
      : this.#runs.slice(0, 1);
    return candidates.find(
      ({ status, conclusion, about }) =>
        status === "completed" && conclusion !== "cancelled" && about.basis && about.basis === (basis ?? about.basis),
    );
  }

  /** Takes up the run that an earlier attempt left in progress, or else starts one. */
  async start(basis: string): Promise<CheckRun> {
    const [newest] = this.#runs;
    const resumed = newest?.status !== "completed" && newest?.about.basis === basis ? newest : undefined;
    await this.cancelUnfinished("A newer run took its place.", resumed);
    const run = resumed ?? (await this.#create(basis, { status: "in_progress" }));
    this.#runs = [run];
    return run;
  }

  /** Completes the run that `start` gave. */
  async complete(run: CheckRun, { conclusion, output, annotations = [] }: Verdict): Promise<void> {
    const external_id = formatExternalId(this.#about(run.about.basis));
    const missing = await this.#missingFrom(run, annotations);
    let latest: CheckRunData = run;
    const send = async (batch: Annotation[], fields = {}) => {
      latest = await this.#update(latest, { ...fields, output: { ...output, annotations: batch } });
    };
    const complete = (batch: Annotation[]) => send(batch, { status: "completed", conclusion, external_id });
    try {
      while (missing.length > ANNOTATIONS_PER_REQUEST) await send(missing.splice(0, ANNOTATIONS_PER_REQUEST));
      await complete(missing);
    } catch (err) {
      if (!hasStatus(err, 422) || annotations.length === 0) throw err;
      this.#context.log.warn({ err }, "GitHub refused an annotation; completing the check without the rest");
      await complete([]);
    }
    this.#count(conclusion);
    if (!this.#job.failures && !this.#hadUnconfirmedRun) return;
    // A run whose creation timed out can still appear after this attempt looked, and GitHub shows the newest.
    await this.#refresh();
    for (const late of this.#runs.filter(({ id, status }) => id !== run.id && status !== "completed")) {
      await this.#update(late, { status: "completed", conclusion, external_id, output });
    }
  }

  /** Posts a run that is complete from the start. */
  async post(basis: string, { conclusion, output }: Verdict): Promise<CheckRun> {
    const run = await this.#create(basis, { status: "completed", conclusion, output });
    this.#count(conclusion);
    return run;
  }

  /** Ends the check as neutral, once. Unless `isFinal`, a later attempt will not take that for a result. */
  async completeAsNeutral(output: CheckOutput, isFinal: boolean): Promise<CheckRun> {
    const [newest] = this.#runs;
    const verdict = { conclusion: "neutral", output } as const;
    if (newest && newest.status !== "completed") {
      await this.complete(isFinal ? newest : { ...newest, about: this.#about("") }, verdict);
      return newest;
    }
    const isAlreadyNeutral = newest?.about.basis === "" && newest.about.delivery === this.#job.delivery;
    return isAlreadyNeutral ? newest : this.post("", verdict);
  }

  async cancelUnfinished(reason: string, except?: CheckRun): Promise<void> {
    for (const run of this.#runs) {
      if (run.status === "completed" || run === except) continue;
      const output = { title: "Superseded", summary: reason };
      await this.#update(run, { status: "completed", conclusion: "cancelled", output });
      this.#count("cancelled");
    }
  }

  async #refresh(): Promise<void> {
    const runs = await listCheckRuns(this.#context, this.#headSha);
    this.#runs = runs.filter(({ about }) => about.kind === this.#subject.kind && about.id === this.#subject.id);
  }

  /** GitHub appends annotations, and an earlier attempt may have posted some. */
  async #missingFrom(run: CheckRun, annotations: readonly Annotation[]): Promise<Annotation[]> {
    const { api, path } = this.#context;
    const hasSome = annotations.length > 0 && annotationCount(run) > 0;
    const posted = hasSome ? await api.list<Annotation>(`${path}/check-runs/${run.id}/annotations`) : [];
    const annotationKey = (note: Annotation) => [note.path, note.start_line, note.message.trim()].join("\0");
    const postedKeys = new Set(posted.map(annotationKey));
    return annotations.filter((note) => !postedKeys.has(annotationKey(note)));
  }

  async #create(basis: string, fields: object): Promise<CheckRun> {
    const { api, path } = this.#context;
    const about = this.#about(basis);
    const identity = { name: NAMES[about.kind], head_sha: this.#headSha, external_id: formatExternalId(about) };
    const known = new Set(this.#runs.map(({ id }) => id));
    const send = () => api.write<CheckRunData>("POST", `${path}/check-runs`, { ...identity, ...fields });
    const run = await writeOnce(api, send, async () => {
      this.#hadUnconfirmedRun = true;
      await this.#refresh();
      return this.#runs.find(({ id, external_id }) => !known.has(id) && external_id === identity.external_id);
    });
    return { ...run, about };
  }

  /** An update is harmless to repeat unless it appends annotations, so their count shows whether it took effect. */
  #update(run: CheckRunData, fields: object): Promise<CheckRunData> {
    const { api, path } = this.#context;
    const url = `${path}/check-runs/${run.id}`;
    const send = () => api.write<CheckRunData>("PATCH", url, fields);
    return writeOnce(api, send, async () => {
      const now = await api.get<CheckRunData>(url);
      return annotationCount(now) > annotationCount(run) ? now : undefined;
    });
  }

  #about(basis: string): ExternalId {
    return { ...this.#subject, basis, delivery: this.#job.delivery };
  }

  #count(conclusion: Verdict["conclusion"]): void {
    this.#context.metrics.conclusions.inc({ kind: this.#subject.kind, conclusion });
    this.#context.log.info({ conclusion, commit: this.#headSha }, "Check completed");
  }
}
