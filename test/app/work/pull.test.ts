import { describe, expect } from "vitest";
import { test } from "../../support/github-jobs.js";
import { BROKEN, checkSummaries, germanHello, MENDED, messages, ONE_FAILURE, SHOP } from "../../support/github-shop.js";

const bodies = ({ comments }) => comments.map(({ body }) => body);

describe("a pull request", () => {
  test("fails on the line that it broke, and its one comment follows the mend", async ({ harness }) => {
    const { pull_request } = await harness.push(BROKEN);
    const link = `http://${harness.github.host}/acme/shop/blob/${pull_request.head.sha}/locales/de.json#L3`;
    expect(bodies(harness.repo)).toEqual([expect.stringContaining(link)]);
    await harness.push(MENDED);
    expect(checkSummaries(harness.repo)).toEqual([...ONE_FAILURE, "success"]);
    expect(bodies(harness.repo)).toEqual([expect.not.stringContaining("de.json")]);
  });

  test("that changes nothing relevant passes with no comment", async ({ harness }) => {
    await harness.push({ "README.md": "Our shop\n" });
    expect([checkSummaries(harness.repo), harness.repo.comments]).toEqual([["success"], []]);
  });

  test("that stops being relevant has its comment brought up to date", async ({ harness }) => {
    await harness.push(BROKEN);
    await harness.push(SHOP);
    expect(bodies(harness.repo)).toEqual([expect.not.stringContaining("de.json")]);
  });

  test("in a repository with no catalog is neutral, and told where to point the App", async ({ harness }) => {
    harness.open({ "README.md": "A shop\n" });
    await harness.push({ "README.md": "Our shop\n" });
    expect([checkSummaries(harness.repo), harness.repo.comments]).toEqual([["neutral"], []]);
    expect(harness.repo.checkRuns[0].output.summary).toContain(".i18n-doctor.yml");
  });

  test("is compared with the merge base, under the config of the base branch's tip", async ({ harness }) => {
    const event = harness.repo.propose(BROKEN);
    const config = "rules:\n  placeholder-mismatch: warning\n";
    harness.repo.commit("main", { "locales/de.json": { hello: "Hallo!" }, ".i18n-doctor.yml": config });
    await harness.deliver("pull_request", event);
    expect(checkSummaries(harness.repo)).toEqual(["success locales/de.json:3"]);
  });

  test("gets every annotation once, 50 to a request", async ({ harness }) => {
    harness.open({ "locales/en.json": messages(120, "Hi {{name}}"), "locales/de.json": messages(120, "Tag {{name}}") });
    await harness.push({ "locales/de.json": messages(120, "Tag") });
    const lines = harness.repo.checkRuns[0].annotations.map(({ start_line }) => start_line);
    expect(lines).toEqual(Array.from({ length: 120 }, (_, n) => n + 2));
  });

  test("reads only the changed file on a later push, within 15 requests", async ({ harness }) => {
    await harness.push(BROKEN);
    harness.github.requests = [];
    await harness.push(germanHello("Hallo, {{Name}}!"));
    const blobs = harness.github.requests.flatMap(({ body }) => body?.query?.match(/object\(/g) ?? []);
    expect(blobs).toHaveLength(1);
    expect(harness.github.requests.length).toBeLessThanOrEqual(15);
  });
});

describe("the comment", () => {
  test.for([
    ["always", MENDED, 1],
    ["auto", MENDED, 0],
    ["never", BROKEN, 0],
  ])("obeys `comment: %s`", async ([mode, change, count], { harness }) => {
    harness.open({ ...SHOP, ".i18n-doctor.yml": `comment: ${mode}\n` });
    await harness.push(change);
    expect(harness.repo.comments).toHaveLength(count);
  });

  test("is told from copies of it, however many come first", async ({ harness }) => {
    await harness.push(BROKEN);
    const [own] = harness.repo.comments;
    const copies = Array.from({ length: 150 }, (_, n) => ({
      ...own,
      id: -n,
      user: { login: "other[bot]", type: "Bot" },
    }));
    harness.repo.comments.unshift(...copies);
    const before = own.body;
    await harness.push(MENDED);
    expect(bodies(harness.repo).map((body) => body === before)).toEqual([...copies.map(() => true), false]);
  });

  test("loses a double that a late write left", async ({ harness }) => {
    await harness.push(BROKEN);
    harness.repo.comments.push({ ...harness.repo.comments[0], id: 0 });
    await harness.push(MENDED);
    expect(harness.repo.comments).toHaveLength(1);
  });
});

describe("deliveries", () => {
  test("that repeat one another give one check run", async ({ harness }) => {
    const event = harness.repo.propose(BROKEN);
    for (const id of ["one", "one", "other"]) await harness.deliver("pull_request", event, id);
    expect([checkSummaries(harness.repo), harness.repo.comments.length]).toEqual([ONE_FAILURE, 1]);
  });

  test("out of order leave the comment on the newest push", async ({ harness }) => {
    const older = harness.repo.propose(MENDED);
    await harness.push(BROKEN);
    await harness.deliver("pull_request", older);
    expect([checkSummaries(harness.repo), bodies(harness.repo)]).toEqual([
      ONE_FAILURE,
      [expect.stringContaining("de.json")],
    ]);
  });

  test("of an older push get the newest reviewed, if its own delivery was lost", async ({ harness }) => {
    const older = harness.repo.propose(MENDED);
    harness.repo.propose(BROKEN);
    await harness.deliver("pull_request", older);
    expect(checkSummaries(harness.repo)).toEqual(ONE_FAILURE);
  });

  test("are believed where the API lags behind them", async ({ harness }) => {
    const { pull_request } = await harness.push(MENDED);
    const lagging = { ...pull_request, updated_at: "2020-01-01T00:00:00Z" };
    harness.github.fault = ({ call }, serve) => (call.endsWith("/pulls/1") ? lagging : serve());
    await harness.push(BROKEN);
    expect(checkSummaries(harness.repo)).toEqual(["success", ...ONE_FAILURE]);
  });

  test("of a closed pull request start nothing", async ({ harness }) => {
    const event = harness.repo.propose(BROKEN);
    harness.repo.pulls[0].state = "closed";
    await harness.deliver("pull_request", event);
    expect(checkSummaries(harness.repo)).toEqual([]);
  });
});

describe("a change during or after a review", () => {
  const onceComparing = (harness, change) => {
    harness.github.fault = ({ call }, serve) => {
      const answer = serve();
      if (call.includes("/compare/")) {
        harness.github.fault = (_request, later) => later();
        change();
      }
      return answer;
    };
  };

  test("supersedes the review when it is a push", async ({ harness }) => {
    onceComparing(harness, () => harness.receive("pull_request", harness.repo.propose(MENDED)));
    await harness.push(BROKEN);
    expect([checkSummaries(harness.repo), harness.repo.comments]).toEqual([["cancelled", "success"], []]);
  });

  test("supersedes the review when it is a new base", async ({ harness }) => {
    onceComparing(harness, () => {
      harness.repo.branches.set("release", harness.repo.resolve("change"));
      harness.repo.pulls[0].base = "release";
    });
    await harness.push(BROKEN);
    expect(checkSummaries(harness.repo)).toEqual(["cancelled", "success"]);
  });

  test("brings the comment back when it is a force-push to a reviewed commit", async ({ harness }) => {
    const first = await harness.push(BROKEN);
    await harness.push(MENDED);
    harness.repo.branches.set("change", first.pull_request.head.sha);
    await harness.deliver("pull_request", { ...first, action: "synchronize" });
    expect(bodies(harness.repo)).toEqual([expect.stringContaining("de.json")]);
    expect(checkSummaries(harness.repo)).toEqual([...ONE_FAILURE, "success"]);
  });

  test("gets a new check when it is such a force-push and the base's config now gives another verdict", async ({
    harness,
  }) => {
    const first = await harness.push(BROKEN);
    await harness.push(MENDED);
    harness.repo.commit("main", { ".i18n-doctor.yml": "rules:\n  placeholder-mismatch: off\n" });
    harness.repo.branches.set("change", first.pull_request.head.sha);
    await harness.deliver("pull_request", { ...first, action: "synchronize" });
    expect(checkSummaries(harness.repo)).toEqual([...ONE_FAILURE, "success", "success"]);
  });

  test.for([
    [{ action: "reopened" }, 2],
    [{ action: "edited", changes: { base: { ref: { from: "old" } } } }, 2],
    [{ action: "edited", changes: { title: { from: "Old" } } }, 1],
  ])("as %j, delivered twice, leaves %i check runs", async ([fields, count], { harness }) => {
    const event = { ...(await harness.push(BROKEN)), ...fields };
    for (const id of ["same", "same"]) await harness.deliver("pull_request", event, id);
    expect([harness.repo.checkRuns.length, harness.repo.comments.length]).toEqual([count, 1]);
  });
});
