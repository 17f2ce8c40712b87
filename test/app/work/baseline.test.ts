import { expect } from "vitest";
import { Answer } from "../../support/github.js";
import { test } from "../../support/github-jobs.js";
import { BROKEN, checkSummaries, messages, SHOP } from "../../support/github-shop.js";

const installed = ({ fullName, installation }, count = 1) => ({
  action: "created",
  installation: { id: installation },
  repositories: Array(count).fill({ full_name: fullName }),
});

function pushed(repo, files, fields = {}) {
  const before = repo.resolve("main");
  return repo.payload({ ref: "refs/heads/main", before, after: repo.commit("main", files), ...fields });
}

test("installing posts one baseline, under a name of its own", async ({ harness }) => {
  const { repositories, ...added } = installed(harness.repo);
  await harness.deliver("installation_repositories", { ...added, action: "added", repositories_added: repositories });
  await harness.deliver("installation", installed(harness.repo));
  const baseline = { name: "i18n-doctor baseline", head_sha: harness.repo.resolve("main"), conclusion: "success" };
  expect(harness.repo.checkRuns).toMatchObject([baseline]);
  expect(harness.repo.checkRuns[0].output.summary).toContain("locales/{locale}.json");
  expect(harness.repo.checkRuns[0].details_url).toBe(
    `http://${harness.github.host}/acme/shop/tree/${baseline.head_sha}`,
  );
});

test.for([
  [
    "is under the threshold",
    { "locales/en.json": messages(50, "{{a}}"), "locales/de.json": messages(50, "{{b}}") },
    /./,
  ],
  ["has no catalog", { "README.md": "A shop\n" }, /\.i18n-doctor\.yml/],
  ["has a bad config", { ...SHOP, ".i18n-doctor.yml": "treshold: 5\n" }, /\.i18n-doctor\.yml.*threshold/s],
])("the baseline of a project that %s is neutral", async ([, files, summary], { harness }) => {
  await harness.deliver("installation", installed(harness.open(files)));
  expect(checkSummaries(harness.repo)).toEqual(["neutral"]);
  expect(harness.repo.checkRuns[0].output.summary).toMatch(summary);
});

test("an empty or archived repository gets none, and is not tried again", async ({ harness }) => {
  for (const repo of [() => harness.open(undefined), () => Object.assign(harness.open(SHOP), { archived: true })]) {
    harness.receive("installation", installed(repo()));
    expect([await harness.step(), await harness.step(), harness.repo.checkRuns]).toEqual([undefined, undefined, []]);
  }
});

test.for([
  ["a relevant push to the default branch", BROKEN, {}, 1],
  ["an irrelevant push", { "README.md": "Our shop\n" }, {}, 0],
  ["a push to another branch", BROKEN, { ref: "refs/heads/other" }, 0],
  ["the first push", {}, { before: "0".repeat(40) }, 1],
  ["a force-push from a commit that is gone", {}, { before: "f".repeat(40) }, 1],
])("%s", async ([, files, fields, count], { harness }) => {
  await harness.deliver("push", pushed(harness.repo, files, fields));
  expect(checkSummaries(harness.repo)).toEqual(Array(count).fill("success"));
});

test("a push that only names catalogs which detection misses gets one", async ({ harness }) => {
  const repo = harness.open({ "data/copy+en.json": { a: "Yes" }, "data/copy+de.json": { a: "Ja" } });
  await harness.deliver("installation", installed(repo));
  await harness.deliver(
    "push",
    pushed(repo, { ".i18n-doctor.yml": "catalogs:\n  - pattern: data/copy+{locale}.json\n" }),
  );
  expect(checkSummaries(repo)).toEqual(["neutral", "success"]);
});

test("a baseline whose reply is lost is not posted twice", async ({ harness }) => {
  harness.github.fault = ({ call }, serve) => {
    const answer = serve();
    return /^POST .*check-runs$/.test(call) ? new Answer(502) : answer;
  };
  await harness.deliver("push", pushed(harness.repo, BROKEN));
  expect(checkSummaries(harness.repo)).toEqual(["success"]);
});

test("baselines leave the last half of the quota to pull requests", async ({ harness }) => {
  const reset = String(Math.round(Date.now() / 1000) + 1800);
  harness.github.headers = { "x-ratelimit-limit": "5000", "x-ratelimit-remaining": "2400", "x-ratelimit-reset": reset };
  await harness.push({ "README.md": "Our shop\n" });
  harness.receive("installation", installed(harness.repo));
  harness.receive("pull_request", harness.repo.propose(BROKEN));
  expect(await harness.step()).toBeGreaterThan(25 * 60_000);
  expect(await harness.step(), "the listing of open pull requests").toBeGreaterThan(25 * 60_000);
  await harness.step();
  expect(harness.repo.checkRuns.map(({ name }) => name)).toEqual(["i18n-doctor", "i18n-doctor"]);
});

test("a large installation's baselines are spread out", ({ harness }) => {
  harness.receive("installation", installed(harness.repo, 1000));
  const baselines = harness.waiting.filter(({ job }) => job.kind === "baseline");
  expect(baselines.filter(({ delayMs }) => delayMs <= 3_600_000)).toHaveLength(340);
});
