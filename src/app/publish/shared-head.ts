/**
 * A check run belongs to a commit, and GitHub goes by the newest one for every pull request that has the commit as its
 * head. A pass for one of them would therefore unblock all the others.
 */

import { LimitError } from "../../model/limits.js";
import type { RenderedReview } from "../render.js";
import type { Verdict } from "./check-runs.js";
import type { PublishContext } from "./context.js";
import type { CheckRun } from "./list-check-runs.js";

/** A pull request that has no check run on the commit yet was updated a moment ago, so it is among the first few. */
const RECENT_PULLS = 30;

export interface PullData {
  readonly number: number;
  readonly state: string;
  readonly updated_at: string;
  readonly head: { readonly sha: string };
  readonly base: { readonly ref: string; readonly sha: string };
}

/** A pull request at one head, with the check runs that others have on that commit. */
export interface SharedHead {
  readonly number: number;
  readonly headSha: string;
  readonly runsOfOtherPulls: readonly CheckRun[];
}

/** The other open pull requests with this head. GitHub's own look-up by commit would leave out those from forks. */
export async function otherPullsWithHead({ api, path }: PublishContext, head: SharedHead): Promise<PullData[]> {
  const pulls = await api.get<PullData[]>(
    `${path}/pulls?state=open&sort=updated&direction=desc&per_page=${RECENT_PULLS}`,
  );
  for (const id of new Set(head.runsOfOtherPulls.map(({ about }) => about.id))) {
    if (!pulls.some(({ number }) => String(number) === id)) pulls.push(await api.get<PullData>(`${path}/pulls/${id}`));
  }
  return pulls.filter((pull) => pull.number !== head.number && isOpenAt(pull, head.headSha));
}

export function isOpenAt({ state, head }: PullData, headSha: string): boolean {
  return state === "open" && head.sha === headSha;
}

/** The first of `others` for which the commit fails. `judge` reviews the commit against a base branch. */
export async function firstFailing(
  others: readonly PullData[],
  ownBase: string,
  judge: (base: string) => Promise<Verdict["conclusion"]>,
): Promise<number | undefined> {
  const judged = new Set([ownBase]);
  for (const { number, base } of others) {
    if (judged.has(base.ref)) continue;
    judged.add(base.ref);
    // A review that is over a limit ends as neutral, so it blocks nothing.
    const conclusion = await judge(base.ref).catch((error) => {
      if (!(error instanceof LimitError)) throw error;
    });
    if (conclusion === "failure") return number;
  }
  return undefined;
}

/** Turns a verdict that would pass into a failure, for the sake of pull request `number`. */
export function failedForOther(verdict: Verdict, number: number): Verdict {
  const title = `Fails for pull request #${number}, which has the same commit`;
  return {
    ...verdict,
    conclusion: "failure",
    output: { title, summary: explanation(number), text: verdict.output.summary },
  };
}

export function reviewFailedForOther(review: RenderedReview, number: number): RenderedReview {
  const { verdict, comment } = review;
  const body = `### i18n: fails for pull request #${number}\n\n${explanation(number)}`;
  return {
    ...review,
    verdict: failedForOther(verdict, number),
    comment: comment && { body, mayCreate: comment.mayCreate },
  };
}

function explanation(number: number): string {
  return (
    `**The check fails** because #${number} has the same commit as its head, and the commit fails against that base. ` +
    "GitHub keeps one check for a commit, so a pass here would unblock both. " +
    `Mend or close #${number} and re-run the check, or push another commit here.`
  );
}
