import type { Annotation, CheckOutput } from "../../report/github.js";
import { hasStatus, isUnknownCommit } from "../../snapshot/github/errors.js";
import type { PublishContext } from "./context.js";
import { type ExternalId, formatExternalId, type Subject } from "./external-id.js";
import { type CheckRun, type CheckRunData, listCheckRuns } from "./list-check-runs.js";
import { writeOnce } from "./write-once.js";

/** Branch protection requires a check by its name, so a baseline must never share the review's. */
const NAMES = { pull: "i18n-doctor", "merge-group": "i18n-doctor", baseline: "i18n-doctor baseline" } as const;
const ANNOTATIONS_PER_REQUEST = 50;

export interface Verdict {
  readonly conclusion: "success" | "failure" | "neutral" | "cancelled";
  readonly output: CheckOutput;
  readonly annotations?: readonly Annotation[];
}

/** The check that is asked for. */
export interface CheckRequest {
  readonly subject: Subject;
  readonly headSha: string;
  readonly delivery: string;
  /** Asks for a new run even if the commit has a finished one. */
  readonly isForced?: boolean;
  /** An earlier attempt has failed, and may have left a write in flight. */
  readonly isRetry?: boolean;
}

/** The page that shows what was checked. Without one, GitHub links to the App's home page. */
function detailsUrl(repositoryUrl: string, { subject, headSha }: CheckRequest): string {
  if (subject.kind === "pull") return `${repositoryUrl}/pull/${subject.id}/files`;
  return `${repositoryUrl}/${subject.kind === "baseline" ? "tree" : "commit"}/${headSha}`;
}

function annotationCount({ output }: CheckRunData): number {
  return output?.annotations_count ?? 0;
}

/**
 * The check runs of one subject on one commit, as GitHub had them when the attempt began.
 * Each write adds only what GitHub lacks, so that a job can be repeated after any fault.
 */
export class Checks {
  readonly #context: PublishContext;
  readonly #request: CheckRequest;
  #runs: readonly CheckRun[] = [];
  #runsOfOtherPulls: readonly CheckRun[] = [];
  #hadUnconfirmedRun = false;

  static async load(context: PublishContext, request: CheckRequest): Promise<Checks> {
    const checks = new Checks(context, request);
    await checks.#refresh();
    return checks;
  }

  private constructor(context: PublishContext, request: CheckRequest) {
    this.#context = context;
    this.#request = request;
  }

  /** The runs on the same commit that were made for other pull requests, newest first. */
  get runsOfOtherPulls(): readonly CheckRun[] {
    return this.#runsOfOtherPulls;
  }

  /** Whether an earlier attempt at this request has ended the check without a result. */
  get hasEndedWithoutResult(): boolean {
    const [newest] = this.#runs;
    return newest?.about.basis === "" && newest.about.delivery === this.#request.delivery;
  }

  /** The completed run that makes the job needless, if any. Without `basis`, a result on any basis counts. */
  finished(basis?: string): CheckRun | undefined {
    const { isForced, delivery } = this.#request;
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
  async complete(run: CheckRun, { conclusion, output, annotations = [] }: Verdict, isCheckOnly = false): Promise<void> {
    const external_id = formatExternalId({ ...this.#about(run.about.basis), isCheckOnly });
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
      if (!hasStatus(err, 422) || isUnknownCommit(err) || annotations.length === 0) throw err;
      this.#context.log.warn({ err }, "GitHub refused an annotation; completing the check without the rest");
      await complete([]);
    }
    this.#count(conclusion);
    if (!this.#request.isRetry && !this.#hadUnconfirmedRun) return;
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

  /** Ends the check with the cause of a failure, once. Unless `isFinal`, a later attempt will not take that for a result. */
  async endWithoutResult(verdict: Verdict, isFinal: boolean): Promise<CheckRun> {
    const [newest] = this.#runs;
    if (newest && newest.status !== "completed") {
      await this.complete(isFinal ? newest : { ...newest, about: this.#about("") }, verdict);
      return newest;
    }
    return newest && this.hasEndedWithoutResult ? newest : this.post("", verdict);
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
    const { subject, headSha } = this.#request;
    const runs = (await listCheckRuns(this.#context, headSha)).filter(({ about }) => about.kind === subject.kind);
    this.#runs = runs.filter(({ about }) => about.id === subject.id);
    this.#runsOfOtherPulls = runs.filter(({ about }) => about.kind === "pull" && about.id !== subject.id);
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
    const identity = {
      name: NAMES[about.kind],
      head_sha: this.#request.headSha,
      external_id: formatExternalId(about),
      details_url: detailsUrl(this.#context.repositoryUrl, this.#request),
    };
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
    return { ...this.#request.subject, basis, delivery: this.#request.delivery };
  }

  #count(conclusion: Verdict["conclusion"]): void {
    this.#context.onConclusion?.(this.#request.subject.kind, conclusion);
    this.#context.log.info({ conclusion, commit: this.#request.headSha }, "Check completed");
  }
}
