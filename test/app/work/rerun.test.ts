import { expect } from "vitest";
import { test } from "../../support/github-jobs.js";
import { BROKEN, checkSummaries, MENDED, ONE_FAILURE } from "../../support/github-shop.js";

/** As for a fork, neither event names a pull request. */
const RERUNS = {
  check_run: (run) => ({ action: "rerequested", check_run: { ...run, pull_requests: [] } }),
  check_suite: ({ head_sha, app }) => ({ action: "rerequested", check_suite: { head_sha, app, pull_requests: [] } }),
};
const rerun = (harness, name, run, id?) => harness.deliver(name, harness.repo.payload(RERUNS[name](run)), id);

test.for(Object.keys(RERUNS))("a re-run of a %s gives one new check run for each click", async (name, { harness }) => {
  await harness.push(BROKEN);
  for (const id of ["first", "first", "second"]) await rerun(harness, name, harness.repo.checkRuns[0], id);
  expect(checkSummaries(harness.repo)).toEqual([...ONE_FAILURE, ...ONE_FAILURE, ...ONE_FAILURE]);
  expect(harness.repo.comments).toHaveLength(1);
});

test.for(Object.keys(RERUNS))("a re-run of another App's %s is left to that App", async (name, { harness }) => {
  await harness.push(BROKEN);
  await rerun(harness, name, { ...harness.repo.checkRuns[0], app: { id: 1 } });
  expect(checkSummaries(harness.repo)).toEqual(ONE_FAILURE);
});

test("a re-run of a suite with no check run finds the pull request by its head", async ({ harness }) => {
  harness.repo.propose(MENDED, "other");
  await rerun(harness, "check_suite", { head_sha: harness.repo.propose(BROKEN).pull_request.head.sha });
  expect(checkSummaries(harness.repo)).toEqual(ONE_FAILURE);
});

test("a re-run on an earlier commit ends with a completed check on the head", async ({ harness }) => {
  await harness.push(BROKEN);
  const { pull_request } = harness.repo.propose(MENDED);
  await rerun(harness, "check_run", harness.repo.checkRuns[0]);
  expect(harness.repo.checkRuns.at(-1)).toMatchObject({ head_sha: pull_request.head.sha, conclusion: "success" });
});

test("a re-run on a closed pull request completes too", async ({ harness }) => {
  await harness.push(BROKEN);
  harness.repo.pulls[0].state = "closed";
  await rerun(harness, "check_run", harness.repo.checkRuns[0]);
  expect(checkSummaries(harness.repo)).toEqual([...ONE_FAILURE, ...ONE_FAILURE]);
});

test("a merge group is checked once, under the required name, and can be re-run", async ({ harness }) => {
  const merge_group = { base_sha: harness.repo.resolve("main"), head_sha: harness.repo.commit("queue", BROKEN) };
  const event = harness.repo.payload({ action: "checks_requested", merge_group });
  await harness.deliver("merge_group", event);
  await harness.deliver("merge_group", event);
  expect(harness.repo.checkRuns).toMatchObject([{ name: "i18n-doctor", head_sha: merge_group.head_sha }]);
  await rerun(harness, "check_run", harness.repo.checkRuns[0]);
  expect([checkSummaries(harness.repo), harness.repo.comments]).toEqual([[...ONE_FAILURE, ...ONE_FAILURE], []]);
});
