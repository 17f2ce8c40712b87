import { describe, expect } from "vitest";
import { test } from "../../support/github-jobs.js";
import { BROKEN, checksOf, germanHello, MENDED, messages, ONE_FAILURE, SHOP } from "../../support/github-shop.js";

const bodies = ({ comments }) => comments.map(({ body }) => body);

describe("a pull request", () => {
  test("fails on the line that it broke, and its one comment follows the mend", async ({ stage }) => {
    const { pull_request } = await stage.push(BROKEN);
    const link = `http://${stage.github.host}/acme/shop/blob/${pull_request.head.sha}/locales/de.json#L3`;
    expect(bodies(stage.repo)).toEqual([expect.stringContaining(link)]);
    await stage.push(MENDED);
    expect(checksOf(stage.repo)).toEqual([...ONE_FAILURE, "success"]);
    expect(bodies(stage.repo)).toEqual([expect.not.stringContaining("de.json")]);
  });

  test("that changes nothing relevant passes with no comment", async ({ stage }) => {
    await stage.push({ "README.md": "Our shop\n" });
    expect([checksOf(stage.repo), stage.repo.comments]).toEqual([["success"], []]);
  });

  test("that stops being relevant has its comment brought up to date", async ({ stage }) => {
    await stage.push(BROKEN);
    await stage.push(SHOP);
    expect(bodies(stage.repo)).toEqual([expect.not.stringContaining("de.json")]);
  });

  test("in a repository with no catalog is neutral, and told where to point the App", async ({ stage }) => {
    stage.open({ "README.md": "A shop\n" });
    await stage.push({ "README.md": "Our shop\n" });
    expect([checksOf(stage.repo), stage.repo.comments]).toEqual([["neutral"], []]);
    expect(stage.repo.checkRuns[0].output.summary).toContain(".i18n-doctor.yml");
  });

  test("is compared with the merge base, under the config of the base branch's tip", async ({ stage }) => {
    const event = stage.repo.propose(BROKEN);
    const config = "rules:\n  placeholder-mismatch: warning\n";
    stage.repo.commit("main", { "locales/de.json": { hello: "Hallo!" }, ".i18n-doctor.yml": config });
    await stage.deliver("pull_request", event);
    expect(checksOf(stage.repo)).toEqual(["success locales/de.json:3"]);
  });

  test("gets every annotation once, 50 to a request", async ({ stage }) => {
    stage.open({ "locales/en.json": messages(120, "Hi {{name}}"), "locales/de.json": messages(120, "Tag {{name}}") });
    await stage.push({ "locales/de.json": messages(120, "Tag") });
    const lines = stage.repo.checkRuns[0].annotations.map(({ start_line }) => start_line);
    expect(lines).toEqual(Array.from({ length: 120 }, (_, n) => n + 2));
  });

  test("reads only the changed file on a later push, within 15 requests", async ({ stage }) => {
    await stage.push(BROKEN);
    stage.github.requests = [];
    await stage.push(germanHello("Hallo, {{Name}}!"));
    const blobs = stage.github.requests.flatMap(({ body }) => body?.query?.match(/object\(/g) ?? []);
    expect(blobs).toHaveLength(1);
    expect(stage.github.requests.length).toBeLessThanOrEqual(15);
  });
});

describe("the comment", () => {
  test.for([
    ["always", MENDED, 1],
    ["auto", MENDED, 0],
    ["never", BROKEN, 0],
  ])("obeys `comment: %s`", async ([mode, change, count], { stage }) => {
    stage.open({ ...SHOP, ".i18n-doctor.yml": `comment: ${mode}\n` });
    await stage.push(change);
    expect(stage.repo.comments).toHaveLength(count);
  });

  test("is told from copies of it, however many come first", async ({ stage }) => {
    await stage.push(BROKEN);
    const [own] = stage.repo.comments;
    const copies = Array.from({ length: 150 }, (_, n) => ({
      ...own,
      id: -n,
      user: { login: "other[bot]", type: "Bot" },
    }));
    stage.repo.comments.unshift(...copies);
    const before = own.body;
    await stage.push(MENDED);
    expect(bodies(stage.repo).map((body) => body === before)).toEqual([...copies.map(() => true), false]);
  });

  test("loses a double that a late write left", async ({ stage }) => {
    await stage.push(BROKEN);
    stage.repo.comments.push({ ...stage.repo.comments[0], id: 0 });
    await stage.push(MENDED);
    expect(stage.repo.comments).toHaveLength(1);
  });
});

describe("deliveries", () => {
  test("that repeat one another give one check run", async ({ stage }) => {
    const event = stage.repo.propose(BROKEN);
    for (const id of ["one", "one", "other"]) await stage.deliver("pull_request", event, id);
    expect([checksOf(stage.repo), stage.repo.comments.length]).toEqual([ONE_FAILURE, 1]);
  });

  test("out of order leave the comment on the newest push", async ({ stage }) => {
    const older = stage.repo.propose(MENDED);
    await stage.push(BROKEN);
    await stage.deliver("pull_request", older);
    expect([checksOf(stage.repo), bodies(stage.repo)]).toEqual([ONE_FAILURE, [expect.stringContaining("de.json")]]);
  });

  test("of an older push get the newest reviewed, if its own delivery was lost", async ({ stage }) => {
    const older = stage.repo.propose(MENDED);
    stage.repo.propose(BROKEN);
    await stage.deliver("pull_request", older);
    expect(checksOf(stage.repo)).toEqual(ONE_FAILURE);
  });

  test("are believed where the API lags behind them", async ({ stage }) => {
    const { pull_request } = await stage.push(MENDED);
    const lagging = { ...pull_request, updated_at: "2020-01-01T00:00:00Z" };
    stage.github.fault = ({ call }, serve) => (call.endsWith("/pulls/1") ? lagging : serve());
    await stage.push(BROKEN);
    expect(checksOf(stage.repo)).toEqual(["success", ...ONE_FAILURE]);
  });

  test("of a closed pull request start nothing", async ({ stage }) => {
    const event = stage.repo.propose(BROKEN);
    stage.repo.pulls[0].state = "closed";
    await stage.deliver("pull_request", event);
    expect(checksOf(stage.repo)).toEqual([]);
  });
});

describe("a change during or after a review", () => {
  const onceComparing = (stage, change) => {
    stage.github.fault = ({ call }, serve) => {
      const answer = serve();
      if (call.includes("/compare/")) {
        stage.github.fault = (_request, later) => later();
        change();
      }
      return answer;
    };
  };

  test("supersedes the review when it is a push", async ({ stage }) => {
    onceComparing(stage, () => stage.receive("pull_request", stage.repo.propose(MENDED)));
    await stage.push(BROKEN);
    expect([checksOf(stage.repo), stage.repo.comments]).toEqual([["cancelled", "success"], []]);
  });

  test("supersedes the review when it is a new base", async ({ stage }) => {
    onceComparing(stage, () => {
      stage.repo.branches.set("release", stage.repo.resolve("change"));
      stage.repo.pulls[0].base = "release";
    });
    await stage.push(BROKEN);
    expect(checksOf(stage.repo)).toEqual(["cancelled", "success"]);
  });

  test("brings the comment back when it is a force-push to a reviewed commit", async ({ stage }) => {
    const first = await stage.push(BROKEN);
    await stage.push(MENDED);
    stage.repo.branches.set("change", first.pull_request.head.sha);
    await stage.deliver("pull_request", { ...first, action: "synchronize" });
    expect(bodies(stage.repo)).toEqual([expect.stringContaining("de.json")]);
    expect(checksOf(stage.repo)).toEqual([...ONE_FAILURE, "success"]);
  });

  test("gets a new check when it is such a force-push and the base's config now gives another verdict", async ({
    stage,
  }) => {
    const first = await stage.push(BROKEN);
    await stage.push(MENDED);
    stage.repo.commit("main", { ".i18n-doctor.yml": "rules:\n  placeholder-mismatch: off\n" });
    stage.repo.branches.set("change", first.pull_request.head.sha);
    await stage.deliver("pull_request", { ...first, action: "synchronize" });
    expect(checksOf(stage.repo)).toEqual([...ONE_FAILURE, "success", "success"]);
  });

  test.for([
    [{ action: "reopened" }, 2],
    [{ action: "edited", changes: { base: { ref: { from: "old" } } } }, 2],
    [{ action: "edited", changes: { title: { from: "Old" } } }, 1],
  ])("as %j, delivered twice, leaves %i check runs", async ([fields, count], { stage }) => {
    const event = { ...(await stage.push(BROKEN)), ...fields };
    for (const id of ["same", "same"]) await stage.deliver("pull_request", event, id);
    expect([stage.repo.checkRuns.length, stage.repo.comments.length]).toEqual([count, 1]);
  });
});
