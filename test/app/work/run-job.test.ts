import { describe, expect } from "vitest";
import { WorkerLost } from "../../../src/app/pool/worker-process.js";
import { LimitError } from "../../../src/model/limits.js";
import { Answer } from "../../support/github.js";
import { test } from "../../support/github-jobs.js";
import { BROKEN, checkSummaries, MENDED, messages, ONE_FAILURE } from "../../support/github-shop.js";

describe.concurrent("a fault at any one request of a review doubles and loses nothing", () => {
  const project = { "locales/en.json": messages(55, "Hi {{name}}"), "locales/de.json": messages(55, "Tag {{name}}") };
  const faults = {
    "a 502": () => new Answer(502),
    "a lost reply": (serve) => serve() && new Answer(502),
    "the end of the process": (serve, control) => {
      control.abort();
      return serve();
    },
  };

  test.for(Object.entries(faults))("%s", { timeout: 180_000 }, async ([, fault], { harness, expect }) => {
    harness.suggest(...Array.from({ length: 30 }, (_, n) => n + 2));
    for (let nth = 1, isReached = true; isReached; nth++) {
      const repo = harness.open(project);
      const control = new AbortController();
      let requests = 0;
      harness.github.fault = (_request, serve) => (++requests === nth ? fault(serve, control) : serve());
      harness.receive("pull_request", repo.propose({ "locales/de.json": messages(55, "Tag {{Name}}") }));
      await harness.step(control.signal);
      await harness.settle();
      isReached = requests >= nth;

      const runs = repo.checkRuns.map(({ conclusion, annotations }) => {
        return [conclusion, annotations.length, new Set(annotations.map(({ start_line }) => start_line)).size];
      });
      const posted = [repo.comments.length, repo.reviews.length, repo.reviewComments.length];
      expect({ nth, runs, posted }).toEqual({ nth, runs: [["failure", 55, 55]], posted: [1, 1, 10] });
    }
  });
});

test("a check run that appears after its request timed out is not left in progress", async ({ harness }) => {
  let landLate: () => unknown;
  harness.github.fault = ({ call }, serve) => {
    if (call.endsWith("/issues/1/comments") && harness.repo.checkRuns.length === 1) landLate();
    if (landLate || !/^POST .*check-runs$/.test(call)) return serve();
    landLate = serve;
    return new Answer(504);
  };
  await harness.push(BROKEN);
  expect(checkSummaries(harness.repo)).toEqual([...ONE_FAILURE, "failure"]);
});

describe("a rate limit", () => {
  const reset = String(Math.round(Date.now() / 1000) + 1800);

  test.for([
    ["primary", { "x-ratelimit-remaining": "0", "x-ratelimit-reset": reset }],
    ["secondary", { "retry-after": "1800" }],
  ])("that is %s puts off the installation's jobs, and no other's", async ([, headers], { harness }) => {
    const limited = harness.repo;
    harness.refuse(/compare/, new Answer(403, { message: "API rate limit exceeded" }, headers));
    harness.receive("pull_request", limited.propose(BROKEN));
    harness.receive("pull_request", limited.propose(BROKEN, "second"));
    expect(await harness.step()).toBeGreaterThan(25 * 60_000);

    harness.mend().requests = [];
    expect(await harness.step()).toBeGreaterThan(25 * 60_000);
    expect([harness.github.requests, checkSummaries(limited)]).toEqual([[], ["in_progress"]]);
    expect(harness.waiting.map(({ job }) => job.failures)).toEqual([undefined, undefined]);

    harness.waiting = [];
    harness.open({ "README.md": "Another installation\n" });
    await harness.push({});
    expect(checkSummaries(harness.repo)).toEqual(["neutral"]);
  });
});

describe("a review that cannot finish", () => {
  test("ends neutral after its quick retries, and gets its verdict when GitHub is back", async ({ harness }) => {
    const { engine } = harness;
    harness.engine = { review: (_job, api, _head, bases) => bases.then(() => api.write("POST", "/outage")) };
    harness.refuse(/outage/, new Answer(503, { message: "Unavailable" }));
    harness.receive("pull_request", harness.repo.propose(BROKEN));
    for (const delayMs of [1000, 2000, 4000, 8000, 15_000, 15_000, 15_000, 30_000, 30_000]) {
      expect([await harness.step(), checkSummaries(harness.repo)]).toEqual([delayMs, ["in_progress"]]);
    }
    expect([await harness.step(), checkSummaries(harness.repo)]).toEqual([60_000, ["neutral"]]);
    expect(harness.repo.checkRuns[0].output.title).toContain("GitHub answered 503 (Unavailable)");

    expect([await harness.step(), checkSummaries(harness.repo)]).toEqual([120_000, ["neutral"]]);

    harness.engine = engine;
    await harness.settle();
    expect(checkSummaries(harness.repo)).toEqual(["neutral", ...ONE_FAILURE]);
  });

  test.for([
    [new LimitError("The project is over the limit of 300 seconds per run."), "limit of 300 seconds"],
    [new WorkerLost("crash"), "crashed"],
    [new Error("private detail"), "internal error"],
  ])("for %s ends neutral at once, with the cause as its title", async ([error, cause], { harness }) => {
    await harness.push(BROKEN);
    harness.engine = { review: (_job, _api, _head, bases) => bases.then(() => Promise.reject(error)) };
    harness.receive("pull_request", harness.repo.propose(MENDED));
    expect([await harness.step(), checkSummaries(harness.repo)]).toEqual([undefined, [...ONE_FAILURE, "neutral"]]);
    expect(harness.repo.checkRuns[1].output.title).toContain(cause);
    expect(harness.repo.comments).toMatchObject([{ body: expect.stringContaining(cause) }]);
    expect(JSON.stringify(harness.repo.checkRuns)).not.toContain("private detail");
  });

  test("before it has a check run gets one that says so", async ({ harness }) => {
    harness.refuse(/pulls\/1$/, new Answer(403, { message: "Resource not accessible by integration" }));
    await harness.push(BROKEN);
    expect(checkSummaries(harness.repo)).toEqual(["neutral"]);
    expect(harness.repo.checkRuns[0].output.title).toContain("not accessible");
  });

  test("never puts neutral on top of a verdict", async ({ harness }) => {
    const event = await harness.push(BROKEN);
    harness.refuse(/pulls\/1$/, new Answer(403));
    await harness.deliver("pull_request", event);
    expect(checkSummaries(harness.repo)).toEqual(ONE_FAILURE);
  });

  test("is dropped once the App is uninstalled", async ({ harness }) => {
    harness.refuse(/access_tokens/, new Answer(404));
    await harness.push(BROKEN);
    expect(harness.log.at(-1)).toContain("Could not report the failure");
    expect(harness.waiting).toEqual([]);
  });
});

describe.concurrent("the verdict stands", () => {
  test.for([403, 502])("when GitHub answers %i to every comment", async (status, { harness }) => {
    harness.refuse(/^POST .*comments$/, new Answer(status));
    await harness.push(BROKEN);
    expect(checkSummaries(harness.repo)).toEqual(ONE_FAILURE);
  });

  test("and one attempt posts everything when each write fails twice", async ({ harness }) => {
    const sent: string[] = [];
    harness.github.fault = ({ call }, serve) => {
      if (!/^(POST|PATCH) .*repos/.test(call)) return serve();
      sent.push(call);
      return sent.filter((each) => each === call).length <= 2 ? new Answer(502) : serve();
    };
    harness.suggest(4);
    harness.receive("pull_request", harness.repo.propose(BROKEN));
    expect(await harness.step()).toBeUndefined();
    const { comments, reviews } = harness.repo;
    expect([checkSummaries(harness.repo), comments.length, reviews.length]).toEqual([ONE_FAILURE, 1, 1]);
  });

  test.for([
    ["fails", () => undefined],
    ["loses its reply", (serve) => serve()],
  ])("in one attempt when every other update of the check %s", async ([, effect], { harness }) => {
    let updates = 0;
    harness.github.fault = ({ call }, serve) => {
      if (!call.startsWith("PATCH") || updates++ % 2 === 1) return serve();
      effect(serve);
      return new Answer(502);
    };
    const repo = harness.open({ "locales/en.json": messages(110, "{{a}}"), "locales/de.json": messages(110, "{{a}}") });
    harness.receive("pull_request", repo.propose({ "locales/de.json": messages(110, "Tag") }));
    expect(await harness.step()).toBeUndefined();
    expect(repo.checkRuns.map(({ conclusion, annotations }) => [conclusion, annotations.length])).toEqual([
      ["failure", 110],
    ]);
  });

  test("when GitHub refuses the annotations", async ({ harness }) => {
    harness.github.fault = ({ body }, serve) => (body?.output?.annotations.length ? new Answer(422) : serve());
    await harness.push(BROKEN);
    expect(checkSummaries(harness.repo)).toEqual(["failure"]);
  });
});
