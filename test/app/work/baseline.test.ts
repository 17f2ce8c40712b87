import { expect } from "vitest";
import { Answer } from "../../support/github.js";
import { test } from "../../support/github-jobs.js";
import { BROKEN, checksOf, messages, SHOP } from "../../support/github-shop.js";

const installed = ({ fullName, installation }, count = 1) => ({
  action: "created",
  installation: { id: installation },
  repositories: Array(count).fill({ full_name: fullName }),
});

function pushed(repo, files, fields = {}) {
  const before = repo.resolve("main");
  return repo.payload({ ref: "refs/heads/main", before, after: repo.commit("main", files), ...fields });
}

test("installing posts one baseline, under a name of its own", async ({ stage }) => {
  const { repositories, ...added } = installed(stage.repo);
  await stage.deliver("installation_repositories", { ...added, action: "added", repositories_added: repositories });
  await stage.deliver("installation", installed(stage.repo));
  const baseline = { name: "i18n-doctor baseline", head_sha: stage.repo.resolve("main"), conclusion: "success" };
  expect(stage.repo.checkRuns).toMatchObject([baseline]);
  expect(stage.repo.checkRuns[0].output.summary).toContain("locales/{locale}.json");
});

test.for([
  [
    "is under the threshold",
    { "locales/en.json": messages(50, "{{a}}"), "locales/de.json": messages(50, "{{b}}") },
    /./,
  ],
  ["has no catalog", { "README.md": "A shop\n" }, /\.i18n-doctor\.yml/],
  ["has a bad config", { ...SHOP, ".i18n-doctor.yml": "treshold: 5\n" }, /\.i18n-doctor\.yml.*threshold/s],
])("the baseline of a project that %s is neutral", async ([, files, summary], { stage }) => {
  await stage.deliver("installation", installed(stage.open(files)));
  expect(checksOf(stage.repo)).toEqual(["neutral"]);
  expect(stage.repo.checkRuns[0].output.summary).toMatch(summary);
});

test("an empty or archived repository gets none, and is not tried again", async ({ stage }) => {
  for (const repo of [() => stage.open(undefined), () => Object.assign(stage.open(SHOP), { archived: true })]) {
    stage.receive("installation", installed(repo()));
    expect([await stage.step(), stage.repo.checkRuns]).toEqual([undefined, []]);
  }
});

test.for([
  ["a relevant push to the default branch", BROKEN, {}, 1],
  ["an irrelevant push", { "README.md": "Our shop\n" }, {}, 0],
  ["a push to another branch", BROKEN, { ref: "refs/heads/other" }, 0],
  ["the first push", {}, { before: "0".repeat(40) }, 1],
  ["a force-push from a commit that is gone", {}, { before: "f".repeat(40) }, 1],
])("%s", async ([, files, fields, count], { stage }) => {
  await stage.deliver("push", pushed(stage.repo, files, fields));
  expect(checksOf(stage.repo)).toEqual(Array(count).fill("success"));
});

test("a push that only names catalogs which detection misses gets one", async ({ stage }) => {
  const repo = stage.open({ "data/copy+en.json": { a: "Yes" }, "data/copy+de.json": { a: "Ja" } });
  await stage.deliver("installation", installed(repo));
  await stage.deliver(
    "push",
    pushed(repo, { ".i18n-doctor.yml": "catalogs:\n  - pattern: data/copy+{locale}.json\n" }),
  );
  expect(checksOf(repo)).toEqual(["neutral", "success"]);
});

test("a baseline whose reply is lost is not posted twice", async ({ stage }) => {
  stage.github.fault = ({ call }, serve) => {
    const answer = serve();
    return /^POST .*check-runs$/.test(call) ? new Answer(502) : answer;
  };
  await stage.deliver("push", pushed(stage.repo, BROKEN));
  expect(checksOf(stage.repo)).toEqual(["success"]);
});

test("baselines leave the last half of the quota to pull requests", async ({ stage }) => {
  const reset = String(Math.round(Date.now() / 1000) + 1800);
  stage.github.headers = { "x-ratelimit-limit": "5000", "x-ratelimit-remaining": "2400", "x-ratelimit-reset": reset };
  await stage.push({ "README.md": "Our shop\n" });
  stage.receive("installation", installed(stage.repo));
  stage.receive("pull_request", stage.repo.propose(BROKEN));
  expect(await stage.step()).toBeGreaterThan(25 * 60_000);
  await stage.step();
  expect(stage.repo.checkRuns.map(({ name }) => name)).toEqual(["i18n-doctor", "i18n-doctor"]);
});

test("a large installation's baselines are spread out", ({ stage }) => {
  stage.receive("installation", installed(stage.repo, 1000));
  expect(stage.waiting.filter(({ delayMs }) => delayMs <= 3_600_000)).toHaveLength(340);
});
