import { expect } from "vitest";
import { LimitError } from "../../../src/model/limits.js";
import { Answer } from "../../support/github.js";
import { test } from "../../support/github-jobs.js";
import { BROKEN, checkSummaries, MENDED, ONE_FAILURE } from "../../support/github-shop.js";

/** Two pull requests for one commit. It breaks `main`, and adds nothing new to `release`, which has the break already. */
function openBoth(repo) {
  repo.branches.set("release", repo.commit("change", BROKEN));
  return { failing: repo.propose({ "README.md": "Our shop\n" }), passing: repo.proposeAgainst("release") };
}

const newestOn = ({ checkRuns }, { pull_request }) =>
  checkRuns.findLast(({ head_sha }) => head_sha === pull_request.head.sha);

test.for([
  ["after", ["failing", "passing"]],
  ["before", ["passing", "failing"]],
])(
  "a pull request that would pass, reviewed %s one that fails, does not unblock it",
  async ([, order], { harness }) => {
    const events = openBoth(harness.repo);
    for (const name of order) await harness.deliver("pull_request", events[name]);
    expect(harness.repo.checkRuns.map(({ conclusion }) => conclusion)).toEqual(["failure", "failure"]);
    expect(harness.repo.checkRuns[order.indexOf("passing")].output.title).toContain("pull request #1");
  },
);

test("the other is found by its check run when it has not been updated lately", async ({ harness }) => {
  const { failing, passing } = openBoth(harness.repo);
  await harness.deliver("pull_request", failing);
  harness.github.fault = ({ call }, serve) => (call.endsWith("/pulls") ? [] : serve());
  await harness.deliver("pull_request", passing);
  expect(checkSummaries(harness.repo)).toEqual([...ONE_FAILURE, "failure"]);
});

test("two that both pass, pass", async ({ harness }) => {
  harness.repo.commit("release", { "README.md": "Our shop\n" });
  await harness.push(MENDED);
  await harness.deliver("pull_request", harness.repo.proposeAgainst("release"));
  expect(checkSummaries(harness.repo)).toEqual(["success", "success"]);
});

test("closing the one that fails lets the other pass", async ({ harness }) => {
  const { repo } = harness;
  const { failing, passing } = openBoth(repo);
  for (const event of [failing, passing]) await harness.deliver("pull_request", event);
  repo.pulls[0].state = "closed";
  await harness.deliver("pull_request", { ...failing, action: "closed", pull_request: repo.pull(1) });
  expect(checkSummaries(repo)).toEqual([...ONE_FAILURE, "failure", "success"]);
});

test("one that returns to a commit which has passed for another meanwhile fails again", async ({ harness }) => {
  const { repo } = harness;
  repo.branches.set("release", repo.commit("change", BROKEN));
  const failing = await harness.push({ "README.md": "Our shop\n" });
  repo.branches.set("copy", failing.pull_request.head.sha);
  await harness.push(MENDED);
  await harness.deliver("pull_request", repo.proposeAgainst("release", "copy"));
  expect(newestOn(repo, failing).conclusion).toBe("success");

  repo.branches.set("change", failing.pull_request.head.sha);
  await harness.deliver("pull_request", { ...failing, action: "synchronize" });
  expect(newestOn(repo, failing).conclusion).toBe("failure");
});

test.for([
  ["is refused", (harness) => harness.refuse(/pulls\/2$/, new Answer(404))],
  [
    "is over a limit",
    (harness) => {
      harness.engine = {
        review: (_job, _api, _head, bases) => bases.then(() => Promise.reject(new LimitError("Large."))),
      };
    },
  ],
])("a review that %s does not put neutral over the other's failure", async ([, spoil], { harness }) => {
  const { failing, passing } = openBoth(harness.repo);
  await harness.deliver("pull_request", failing);
  spoil(harness);
  await harness.deliver("pull_request", passing);
  expect(checkSummaries(harness.repo)).toEqual([...ONE_FAILURE, "failure"]);
});
