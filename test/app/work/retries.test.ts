import { describe, expect } from "vitest";
import { Answer } from "../../support/github.js";
import { stopClock, test } from "../../support/github-jobs.js";
import { BROKEN, checkSummaries, ONE_FAILURE } from "../../support/github-shop.js";

const UNKNOWN_COMMIT = new Answer(422, { message: "No commit found for SHA: abc" });
const FORBIDDEN = new Answer(403, { message: "Resource not accessible by integration" });
const tokenRequests = ({ requests }) => requests.filter(({ call }) => call.endsWith("access_tokens"));

describe("a fault that lasts seconds ends in the verdict, with no neutral on the way:", () => {
  test.for([
    ["a commit unknown to the list of check runs", /^GET .*check-runs$/, UNKNOWN_COMMIT],
    ["a commit unknown when the check is created", /^POST .*check-runs$/, UNKNOWN_COMMIT],
    ["a commit unknown when the check is completed", /^PATCH .*check-runs/, UNKNOWN_COMMIT],
    ["a commit that has no tree yet", /git\/trees/, new Answer(404)],
    ["an installation that is not known yet", /access_tokens/, new Answer(404)],
    ["a refusal", /pulls\/1$/, FORBIDDEN],
    ["an outage", /git\/trees/, new Answer(503)],
  ])("%s", async ([, pattern, answer], { harness }) => {
    harness.refuse(pattern, answer);
    harness.receive("pull_request", harness.repo.propose(BROKEN));
    for (let waitedMs = 0; waitedMs < 60_000; ) waitedMs += await harness.step();
    harness.mend();
    await harness.settle();
    expect(checkSummaries(harness.repo)).toEqual(ONE_FAILURE);
  });
});

describe("a token", () => {
  test.for([401, 403])("that is new and gets %i is sent again, within one attempt", async (status, { harness }) => {
    stopClock();
    harness.refuse(/^GET .*pulls\/1$/, new Answer(status), 3);
    harness.receive("pull_request", harness.repo.propose(BROKEN));
    expect([await harness.step(), checkSummaries(harness.repo)]).toEqual([undefined, ONE_FAILURE]);
    expect(tokenRequests(harness.github)).toHaveLength(1);
  });

  test.for([
    ["is revoked", 401],
    ["predates a permission", 403],
  ])("that %s is replaced once it is no longer new", async ([, status], { harness }) => {
    const advance = stopClock();
    harness.github.fault = ({ call, authorization }, serve) => {
      if (authorization === "Bearer old") return new Answer(status);
      return call.endsWith("access_tokens") && harness.github.requests.length === 1 ? { token: "old" } : serve();
    };
    harness.receive("pull_request", harness.repo.propose(BROKEN));
    while (harness.waiting.length > 0) advance((await harness.step()) ?? 0);
    expect([checkSummaries(harness.repo), tokenRequests(harness.github).length]).toEqual([ONE_FAILURE, 2]);
  });
});

describe("a comparison", () => {
  const tooSlow = (status) => new Answer(status, { message: "Sorry, this diff is taking too long to generate." });

  test("is asked for without its diff", async ({ harness }) => {
    harness.github.fault = ({ call, search }, serve) =>
      call.includes("/compare/") && new URLSearchParams(search).get("page") !== "2" ? tooSlow(422) : serve();
    await harness.push(BROKEN);
    expect(checkSummaries(harness.repo)).toEqual(ONE_FAILURE);
    expect(harness.github.requests.filter(({ call }) => call.includes("/git/commits/"))).toEqual([]);
  });

  test.for([422, 500])("that gets %i all the same is replaced by the history", async (status, { harness }) => {
    harness.refuse(/compare/, tooSlow(status));
    harness.receive("pull_request", harness.repo.propose(BROKEN));
    // Against the tip of the base branch the fault would be old debt.
    harness.repo.commit("main", BROKEN);
    expect([await harness.step(), checkSummaries(harness.repo)]).toEqual([undefined, ONE_FAILURE]);
  });
});

describe("a job that is refused", () => {
  test.for([
    ["for a permission", /check-runs$/],
    ["because the installation is suspended", /access_tokens/],
  ])("%s is kept, and runs once that is mended", async ([, pattern], { harness }) => {
    harness.refuse(pattern, FORBIDDEN);
    await harness.push(BROKEN);
    expect([harness.waiting.length, harness.repo.checkRuns]).toEqual([1, []]);
    harness.mend();
    await harness.step();
    expect([checkSummaries(harness.repo), harness.repo.comments.length]).toEqual([ONE_FAILURE, 1]);
  });

  test("for good is given up after three days, and leaves one neutral check", async ({ harness }) => {
    harness.refuse(/pulls\/1$/, new Answer(404));
    harness.receive("pull_request", harness.repo.propose(BROKEN));
    let waitedMs = 0;
    while (harness.waiting.length > 0) waitedMs += (await harness.step()) ?? 0;
    expect([Math.round(waitedMs / 3_600_000), checkSummaries(harness.repo)]).toEqual([72, ["neutral"]]);
  });

  test.for([
    ["key", new Answer(401, { message: "A JSON web token could not be decoded" })],
    ["id", new Answer(404, { message: "Integration not found" })],
  ])("for the App's %s waits, however long, and runs soon after that is mended", async ([, answer], { harness }) => {
    const advance = stopClock();
    const { appStatus } = harness.installations;
    harness.refuse(/access_tokens/, answer);
    harness.receive("pull_request", harness.repo.propose(BROKEN));
    for (let attempt = 0; attempt < 100; attempt++) advance(await harness.step());
    expect(harness.waiting).toEqual([{ job: expect.not.objectContaining({ failures: 1 }), delayMs: 30_000 }]);
    expect([appStatus.isRefused, harness.log.at(-1)]).toEqual([true, expect.stringContaining("Check APP_ID")]);

    harness.mend();
    await harness.step();
    expect([appStatus.isRefused, checkSummaries(harness.repo)]).toEqual([false, ONE_FAILURE]);
  });

  test("for the App's key keeps other jobs from asking meanwhile", async ({ harness }) => {
    stopClock();
    harness.refuse(/access_tokens/, new Answer(401));
    for (const branch of ["one", "other"]) harness.receive("pull_request", harness.repo.propose(BROKEN, branch));
    expect([await harness.step(), await harness.step(), harness.github.requests.length]).toEqual([1000, 1000, 1]);
  });
});
