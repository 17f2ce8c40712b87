import { expect } from "vitest";
import { test } from "../../support/github-jobs.js";
import { checkSummaries, germanHello, MENDED, ONE_FAILURE } from "../../support/github-shop.js";

const REPAIRABLE = germanHello("Hallo, {{Name}}!");
const reviews = ({ checkRuns }) =>
  checkSummaries({ checkRuns: checkRuns.filter(({ name }) => name === "i18n-doctor") });
const installed = ({ fullName, installation }) => ({
  action: "created",
  installation: { id: installation },
  repositories: [{ full_name: fullName }],
});

test("installing gives each open pull request one check, and no comment or suggestion", async ({ harness }) => {
  const { repo } = harness;
  for (const [branch, change] of Object.entries({ a: REPAIRABLE, b: MENDED, closed: MENDED }))
    repo.propose(change, branch);
  repo.pulls[2].state = "closed";
  await harness.deliver("installation", installed(repo));
  await harness.deliver("installation", installed(repo));
  expect([reviews(repo), repo.comments, repo.reviews]).toEqual([[...ONE_FAILURE, "success"], [], []]);
});

test("a push that installing has checked first still gets its comment and suggestions", async ({ harness }) => {
  const { repo } = harness;
  const event = repo.propose(REPAIRABLE);
  await harness.deliver("installation", installed(repo));
  await harness.deliver("pull_request", event);
  expect([reviews(repo), repo.comments.length, repo.reviews.length]).toEqual([ONE_FAILURE, 1, 1]);
});

test("every page of them is queued, and they leave the last half of the quota alone", async ({ harness }) => {
  for (let n = 0; n < 130; n++) harness.repo.propose(MENDED, `branch${n}`);
  const reset = String(Math.round(Date.now() / 1000) + 1800);
  harness.github.headers = { "x-ratelimit-limit": "5000", "x-ratelimit-remaining": "2400", "x-ratelimit-reset": reset };
  harness.receive("installation", installed(harness.repo));
  harness.waiting = harness.waiting.filter(({ job }) => job.kind === "open-pulls");
  await harness.step();
  expect(new Set(harness.waiting.map(({ job }) => job.number)).size).toBe(130);
  expect([(await harness.step()) > 25 * 60_000, harness.repo.checkRuns]).toEqual([true, []]);
});

test("those of an archived repository get none", async ({ harness }) => {
  harness.repo.propose(MENDED);
  await harness.deliver("installation", installed(Object.assign(harness.repo, { archived: true })));
  expect([harness.repo.checkRuns, harness.waiting]).toEqual([[], []]);
});
