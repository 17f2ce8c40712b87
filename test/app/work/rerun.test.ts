import { expect } from "vitest";
import { test } from "../../support/github-jobs.js";
import { BROKEN, checksOf, MENDED, ONE_FAILURE } from "../../support/github-shop.js";

/** As for a fork, neither event names a pull request. */
const RERUNS = {
  check_run: (run) => ({ action: "rerequested", check_run: { ...run, pull_requests: [] } }),
  check_suite: ({ head_sha, app }) => ({ action: "rerequested", check_suite: { head_sha, app, pull_requests: [] } }),
};
const rerun = (stage, name, run, id?) => stage.deliver(name, stage.repo.payload(RERUNS[name](run)), id);

test.for(Object.keys(RERUNS))("a re-run of a %s gives one new check run for each click", async (name, { stage }) => {
  await stage.push(BROKEN);
  for (const id of ["first", "first", "second"]) await rerun(stage, name, stage.repo.checkRuns[0], id);
  expect(checksOf(stage.repo)).toEqual([...ONE_FAILURE, ...ONE_FAILURE, ...ONE_FAILURE]);
  expect(stage.repo.comments).toHaveLength(1);
});

test.for(Object.keys(RERUNS))("a re-run of another App's %s is left to that App", async (name, { stage }) => {
  await stage.push(BROKEN);
  await rerun(stage, name, { ...stage.repo.checkRuns[0], app: { id: 1 } });
  expect(checksOf(stage.repo)).toEqual(ONE_FAILURE);
});

test("a re-run of a suite with no check run finds the pull request by its head", async ({ stage }) => {
  stage.repo.propose(MENDED, "other");
  await rerun(stage, "check_suite", { head_sha: stage.repo.propose(BROKEN).pull_request.head.sha });
  expect(checksOf(stage.repo)).toEqual(ONE_FAILURE);
});

test("a re-run on an earlier commit ends with a completed check on the head", async ({ stage }) => {
  await stage.push(BROKEN);
  const { pull_request } = stage.repo.propose(MENDED);
  await rerun(stage, "check_run", stage.repo.checkRuns[0]);
  expect(stage.repo.checkRuns.at(-1)).toMatchObject({ head_sha: pull_request.head.sha, conclusion: "success" });
});

test("a re-run on a closed pull request completes too", async ({ stage }) => {
  await stage.push(BROKEN);
  stage.repo.pulls[0].state = "closed";
  await rerun(stage, "check_run", stage.repo.checkRuns[0]);
  expect(checksOf(stage.repo)).toEqual([...ONE_FAILURE, ...ONE_FAILURE]);
});

test("a merge group is checked once, under the required name, and can be re-run", async ({ stage }) => {
  const merge_group = { base_sha: stage.repo.resolve("main"), head_sha: stage.repo.commit("queue", BROKEN) };
  const event = stage.repo.payload({ action: "checks_requested", merge_group });
  await stage.deliver("merge_group", event);
  await stage.deliver("merge_group", event);
  expect(stage.repo.checkRuns).toMatchObject([{ name: "i18n-doctor", head_sha: merge_group.head_sha }]);
  await rerun(stage, "check_run", stage.repo.checkRuns[0]);
  expect([checksOf(stage.repo), stage.repo.comments]).toEqual([[...ONE_FAILURE, ...ONE_FAILURE], []]);
});
