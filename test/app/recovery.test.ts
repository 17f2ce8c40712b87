import { pino } from "pino";
import { afterEach, beforeEach, expect, test } from "vitest";
import { memoryStore } from "../../src/app/queue/memory-store.js";
import { sweep } from "../../src/app/recovery.js";
import { GitHubApi } from "../../src/snapshot/github/api.js";
import { Answer, GitHub } from "../support/github.js";

let github: GitHub;
let records: ReturnType<typeof memoryStore>["records"];
beforeEach(async () => {
  github = await GitHub.start();
  ({ records } = memoryStore());
});
afterEach(() => github.close());

/** Log the oldest first. */
const logged = (guid: string, status: number, minutesAgo = 0, event = "pull_request", action = "opened") =>
  github.logDelivery(event, { action, guid }, { guid, status, minutesAgo });

async function replayed(): Promise<string[]> {
  const guids = [];
  const replay = async ({ id, payload }) => {
    guids.push(payload.guid);
    await records.record(id);
  };
  github.requests = [];
  await sweep({
    api: new GitHubApi({ baseUrl: github.apiUrl, token: "a.b.c" }),
    records,
    log: pino({ level: "silent" }),
    replay,
  });
  return guids;
}

test("a start replays what failed, then what the last process accepted in its last two hours", async () => {
  logged("failed long ago", 502, 3000);
  logged("long done", 200, 900);
  logged("maybe unfinished", 200, 700);
  logged("last accepted", 202, 600);
  logged("failed", 0, 5);
  expect(await replayed()).toEqual(["failed", "failed long ago", "last accepted", "maybe unfinished"]);
});

test("events that ask for no work, and those already queued, cost no request", async () => {
  logged("label", 502, 0, "pull_request", "labeled");
  logged("own check", 502, 0, "check_run", "created");
  logged("queued", 200);
  await records.record("queued");
  expect([await replayed(), github.requests.length]).toEqual([[], 1]);
});

test("an event that was sent twice is replayed once, and not by the next sweep", async () => {
  logged("twice", 502);
  logged("twice", 502);
  expect([await replayed(), await replayed()]).toEqual([["twice"], []]);
});

test("a later sweep reads only the recent page, and finds what reached the log late", async () => {
  for (let n = 0; n < 250; n++) logged(`old ${n}`, 200, 60, "check_run", "created");
  await replayed();
  logged("late", 502, 2);
  expect([await replayed(), github.requests.length]).toEqual([["late"], 2]);
});

test("a sweep makes 300 requests at most, and the next goes on from there", async () => {
  for (let n = 0; n < 5500; n++) logged(`noise ${n}`, 200, 61, "check_run", "created");
  for (let n = 0; n < 260; n++) logged(`missed ${n}`, 502, 60);
  expect([(await replayed()).length, github.requests.length]).toEqual([250, 300]);
  expect(await replayed()).toHaveLength(10);
});

test("a delivery that has expired is passed over, and one that cannot be read is kept for the next sweep", async () => {
  logged("unreadable", 502, 60);
  logged("expired", 502, 60);
  const [unreadable, expired] = github.deliveries.map(({ summary }) => summary.id);
  github.fault = ({ call }, serve) =>
    call.endsWith(expired) ? new Answer(404) : call.endsWith(unreadable) ? new Answer(400) : serve();
  await expect(replayed()).rejects.toThrow("400");
  github.fault = (_request, serve) => serve();
  expect(await replayed()).toEqual(["unreadable"]);
});
