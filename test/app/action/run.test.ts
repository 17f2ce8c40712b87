import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { runAction } from "../../../src/app/action/run.js";
import { runCli } from "../../support/cli.js";
import { Answer, GitHub } from "../../support/github.js";
import { BROKEN, checkSummaries, germanHello, MENDED, ONE_FAILURE, SHOP } from "../../support/github-shop.js";
import { noSleep } from "../../support/github-timing.js";
import { WorkTree } from "../../support/work-tree.js";

const WORKFLOW = { app: { id: 15368, slug: "github-actions" }, user: { login: "github-actions[bot]" } };
const REPAIRABLE = germanHello("Hallo, {{Name}}!");
const FORBIDDEN = new Answer(403, { message: "Resource not accessible by integration" });

async function setUp(files = SHOP) {
  const github = await GitHub.start();
  onTestFinished(() => github.close());
  const repo = Object.assign(github.addRepository("acme/shop", files), { author: WORKFLOW });

  function environment(name: string, event: object) {
    const { dir } = new WorkTree({ "event.json": event, summary: "", output: "" });
    const env = {
      GITHUB_EVENT_NAME: name,
      GITHUB_EVENT_PATH: join(dir, "event.json"),
      GITHUB_STEP_SUMMARY: join(dir, "summary"),
      GITHUB_OUTPUT: join(dir, "output"),
      GITHUB_REPOSITORY: "acme/shop",
      GITHUB_TOKEN: "token-of-1",
      GITHUB_API_URL: github.apiUrl,
      GITHUB_SERVER_URL: "https://git.test",
      GITHUB_RUN_ID: "5",
    };
    return { dir, env };
  }

  async function run(event: object, name = "pull_request", variables = {}) {
    const { env } = environment(name, event);
    const lines: string[] = [];
    const code = await runAction({ env: { ...env, ...variables }, print: (line) => lines.push(line), sleep: noSleep });
    const [summary, outputs] = [env.GITHUB_STEP_SUMMARY, env.GITHUB_OUTPUT].map((path) => readFileSync(path, "utf8"));
    return { code, summary, outputs, lines, commands: lines.filter((line) => line.startsWith("::")) };
  }

  function refuse(pattern: RegExp, answer = FORBIDDEN, times = Number.POSITIVE_INFINITY) {
    let left = times;
    github.fault = ({ call }, serve) => (pattern.test(call) && left-- > 0 ? answer : serve());
  }
  return { github, repo, run, refuse, environment };
}

const outputs = (conclusion: string, before: number | "", after: number | "") =>
  `conclusion=${conclusion}\nscore-before=${before}\nscore-after=${after}\n`;

describe("a pull request", () => {
  test("gets annotations, one comment that follows it, and each suggestion once", async () => {
    const { repo, run } = await setUp();
    const event = repo.propose(REPAIRABLE);
    expect(await run(event)).toMatchObject({ code: 1, outputs: outputs("failure", 100, 97), commands: [] });
    expect(repo.comments[0].body).toContain(
      `https://git.test/acme/shop/blob/${event.pull_request.head.sha}/locales/de`,
    );
    await run(event);
    expect(await run(repo.propose(MENDED))).toMatchObject({ code: 0, outputs: outputs("success", 100, 100) });
    expect(checkSummaries(repo)).toEqual([...ONE_FAILURE, ...ONE_FAILURE, "success"]);
    expect([repo.comments, repo.reviewComments.length]).toMatchObject([
      [{ body: expect.not.stringContaining("de.json") }],
      1,
    ]);
  });

  test("that changes nothing relevant passes, with no comment and no score", async () => {
    const { repo, run } = await setUp();
    expect(await run(repo.propose({ "README.md": "Ours\n" }))).toMatchObject({
      code: 0,
      outputs: outputs("success", "", ""),
    });
    expect(repo.comments).toEqual([]);
  });

  test("is judged by the merge base and the base's config, on pull_request_target too", async () => {
    const { repo, run } = await setUp();
    const event = repo.propose({ ...BROKEN, ".i18n-doctor.yml": "rules:\n  placeholder-mismatch: off\n" });
    repo.commit("main", BROKEN);
    expect((await run(event, "pull_request_target")).code).toBe(1);
  });

  test("whose older commit is run last keeps the comment on the newest", async () => {
    const { repo, run } = await setUp();
    const older = repo.propose(MENDED);
    await run(repo.propose(BROKEN));
    expect((await run(older)).code).toBe(0);
    expect(repo.comments).toMatchObject([{ body: expect.stringContaining("de.json") }]);
  });

  test("gets its comment though the API gives the old head at first", async () => {
    const { repo, run, refuse } = await setUp();
    refuse(/pulls\/1$/, repo.propose(MENDED).pull_request, 2);
    await run(repo.propose(BROKEN));
    expect(repo.comments).toHaveLength(1);
  });

  test("fails while another with the same head does", async () => {
    const { repo, run } = await setUp();
    repo.branches.set("release", repo.commit("change", BROKEN));
    repo.propose({ "README.md": "Our shop\n" });
    expect(await run(repo.proposeAgainst("release"))).toMatchObject({
      code: 1,
      summary: expect.stringContaining("#1"),
    });
  });

  test("leaves the check run of an installed App alone", async () => {
    const { repo, run } = await setUp();
    const event = repo.propose(BROKEN);
    const fields = { status: "in_progress", external_id: "1:pull:1:abc:guid", app: { id: 31 }, annotations: [] };
    repo.checkRuns.push({ ...fields, id: 0, head_sha: event.pull_request.head.sha });
    await run(event);
    expect(checkSummaries(repo)).toEqual(["in_progress", ...ONE_FAILURE]);
  });
});

describe("a token that", () => {
  test.for([
    ["cannot write", /^(POST|PATCH) \/repos/],
    ["can only read contents", /check-runs|pulls|issues/],
  ])("%s gives the same verdicts, in the log and the summary", async ([, forbidden]) => {
    const { repo, run, refuse } = await setUp();
    refuse(forbidden);
    expect(await run(repo.propose(BROKEN))).toMatchObject({
      code: 1,
      outputs: outputs("failure", 100, 97),
      summary: expect.stringContaining("locales/de.json:3"),
      commands: [expect.stringMatching(/^::error file=locales\/de\.json,line=3,title=placeholder-mismatch::.*%0A/)],
    });
    expect(await run(repo.propose(MENDED))).toMatchObject({ code: 0, commands: [] });
  });

  test.for([
    ["the workflow's", null, WORKFLOW.user],
    ["a person's", { login: "maintainer" }, { login: "maintainer" }],
  ])("is %s and may comment but not check keeps to one comment", async ([, viewer, user]) => {
    const { github, repo, run, refuse } = await setUp();
    github.viewer = viewer;
    repo.author = { user };
    refuse(/check-runs/);
    expect((await run(repo.propose(BROKEN))).commands).toHaveLength(1);
    await run(repo.propose(MENDED));
    expect(repo.comments).toMatchObject([{ body: expect.not.stringContaining("de.json") }]);
  });

  test("cannot write lets no text of the repository become a command", async () => {
    const key = "a\n::error::b ##[error]c";
    const { repo, run, refuse } = await setUp({
      "locales/en.json": { [key]: "{{a}}" },
      "locales/de.json": { [key]: "{{a}}!" },
    });
    refuse(/check-runs/);
    const { lines } = await run(repo.propose({ "locales/de.json": { [key]: "!" } }));
    expect(lines.join("\n").match(/^::|^(?!::).*##\[/gm)).toEqual(["::"]);
  });
});

describe("a fault of GitHub's", () => {
  test.for([
    [/git\/trees/, new Answer(404)],
    [/compare/, FORBIDDEN],
    [/^POST .*check-runs$/, new Answer(422, { message: "No commit found for SHA: abc" })],
    [/^POST .*comments$/, new Answer(502)],
  ])("that passes, at %s, changes nothing", async ([pattern, answer]) => {
    const { repo, run, refuse } = await setUp();
    refuse(pattern, answer, 4);
    expect(await run(repo.propose(BROKEN))).toMatchObject({ code: 1, commands: [] });
    expect([checkSummaries(repo), repo.comments.length]).toEqual([ONE_FAILURE, 1]);
  });

  test.for([
    [new Answer(503), /^Nothing was checked.*503.*Re-run the job/],
    [FORBIDDEN, /^Nothing was checked.*`contents: read`/],
    [new Answer(429, {}, { "retry-after": "1800" }), /rate limit is reached until/],
  ])("that lasts fails the step, and is never a pass", async ([answer, message]) => {
    const { repo, run, refuse } = await setUp();
    refuse(/git\/trees/, answer);
    await expect(run(repo.propose(BROKEN))).rejects.toThrow(message);
    expect(repo.checkRuns).toEqual([]);
  });
});

test("a merge group is reviewed against its parent", async () => {
  const { repo, run } = await setUp();
  const merge_group = { base_sha: repo.resolve("main"), head_sha: repo.commit("queue", BROKEN) };
  expect(await run({ merge_group }, "merge_group")).toMatchObject({ code: 1, outputs: outputs("failure", 100, 97) });
  expect(repo.checkRuns).toMatchObject([{ name: "i18n-doctor", head_sha: merge_group.head_sha }]);
});

test.for([
  ["to the default branch", BROKEN, {}, outputs("success", 100, 97), 1],
  ["that is the first", {}, { before: "0".repeat(40) }, outputs("success", "", 100), 1],
  ["from a commit that is gone", {}, { before: "f".repeat(40) }, outputs("success", "", 100), 1],
  ["of a bad config", { ".i18n-doctor.yml": "treshold: 5\n" }, {}, outputs("neutral", "", ""), 1],
  ["to another branch", BROKEN, { ref: "refs/heads/other" }, outputs("skipped", "", ""), 0],
])("a push %s never fails", async ([, files, fields, expected, baselines]) => {
  const { repo, run } = await setUp();
  const event = repo.payload({
    ref: "refs/heads/main",
    before: repo.resolve("main"),
    after: repo.commit("main", files),
    ...fields,
  });
  expect(await run(event, "push")).toMatchObject({ code: 0, outputs: expected });
  expect(repo.checkRuns.map(({ name }) => name)).toEqual(Array(baselines).fill("i18n-doctor baseline"));
});

test.for([
  [{ GITHUB_EVENT_NAME: "" }, /step of a GitHub workflow.*`i18n-doctor review`/],
  [{ GITHUB_EVENT_NAME: "schedule" }, /not handle the event `schedule`.*`merge_group`/],
  [{ GITHUB_EVENT_NAME: "merge_group" }, /^GITHUB_EVENT_PATH must name a file that holds a `merge_group` event/],
  [{ GITHUB_TOKEN: "" }, /^GITHUB_TOKEN is not set\. Give the step/],
  [{ GITHUB_TOKEN: "se\ncret" }, /^GITHUB_TOKEN holds characters that no token has\.$/],
])("%j is refused, with the remedy", async ([variables, message]) => {
  const { repo, run } = await setUp();
  await expect(run(repo.propose(BROKEN), "pull_request", variables)).rejects.toThrow(message);
});

test("the command exits with the verdict, in a folder that holds no checkout", async () => {
  const { repo, environment } = await setUp();
  const { dir, env } = environment("pull_request", repo.propose(BROKEN));
  expect(await runCli(dir, ["action"], env)).toMatchObject({
    code: 1,
    stderr: "",
    stdout: expect.stringContaining("(failure)"),
  });
  expect(await runCli(dir, ["action"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("GITHUB_EVENT_NAME"),
  });
});
