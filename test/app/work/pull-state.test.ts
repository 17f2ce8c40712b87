import { describe, expect } from "vitest";
import { test } from "../../support/github-jobs.js";
import { BROKEN, checkSummaries, germanHello, MENDED, ONE_FAILURE } from "../../support/github-shop.js";

const mentionsFault = ({ comments }) => comments.map(({ body }) => body.includes("de.json"));

/** Has the API give `old` for the pull request, with a fresh time of update, from the `first`th read on. */
function serveStale({ github }, old, first = 1): void {
  let reads = 0;
  github.fault = ({ call }, serve) =>
    call.endsWith("/pulls/1") && ++reads >= first ? { ...old, updated_at: new Date().toISOString() } : serve();
}

describe("while the API still gives the old head", () => {
  test.for([
    ["a push", 1, false],
    ["a push that only the second read misses", 2, false],
    ["a force-push", 1, true],
  ])("%s gets its check at once, and its comment when the API agrees", async ([, first, isForced], { harness }) => {
    const { repo } = harness;
    const { pull_request } = await harness.push(MENDED);
    if (isForced) repo.branches.delete("change");
    serveStale(harness, pull_request, first);
    harness.receive("pull_request", repo.propose(germanHello("Hallo, {{Name}}!")));
    await harness.step();
    expect([checkSummaries(repo), repo.comments]).toEqual([["success", ...ONE_FAILURE], []]);

    harness.mend();
    await harness.settle();
    expect(checkSummaries(repo)).toEqual(["success", ...ONE_FAILURE]);
    expect([mentionsFault(repo), repo.reviewComments.length]).toEqual([[true], 1]);
  });

  test("for good, the newest commit has its one check, and the job ends", async ({ harness }) => {
    serveStale(harness, (await harness.push(MENDED)).pull_request);
    await harness.push(BROKEN);
    expect([checkSummaries(harness.repo), harness.waiting]).toEqual([["success", ...ONE_FAILURE], []]);
  });
});

test("a late delivery of a commit that was force-pushed away leaves the comment on the head", async ({ harness }) => {
  const { repo } = harness;
  const older = repo.propose(MENDED);
  repo.branches.delete("change");
  const { pull_request } = await harness.push(BROKEN);
  await harness.deliver("pull_request", older);
  const onHead = repo.checkRuns.filter(({ head_sha }) => head_sha === pull_request.head.sha);
  expect([checkSummaries({ checkRuns: onHead }), mentionsFault(repo)]).toEqual([ONE_FAILURE, [true]]);
});
