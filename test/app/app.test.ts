import { generateKeyPairSync } from "node:crypto";
import nock from "nock";
import { pino } from "pino";
import { Probot } from "probot";
import { afterEach, beforeAll, expect, test } from "vitest";
import * as exported from "../../src/index.js";
import { until } from "../support/github-app.js";
import { Repository } from "../support/github-repository.js";
import { APP, queryBlobs } from "../support/github-routes.js";
import { BROKEN, SHOP } from "../support/github-shop.js";

const pem = { type: "pkcs8", format: "pem" } as const;
const privateKey = generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export(pem).toString();

beforeAll(() => nock.disableNetConnect());
afterEach(() => nock.cleanAll());

test("the package exports the app function alone", () => {
  expect(Object.keys(exported)).toEqual(["default"]);
});

test("loaded into a Probot, it turns a signed webhook into these requests to github.com", async () => {
  const repo = new Repository("acme/shop", 7);
  const base = repo.commit("main", SHOP);
  const event = repo.propose(BROKEN);
  const head = event.pull_request.head.sha;
  const posted = {};
  const keep = (name: string) => (_path, body) => {
    posted[name] = body;
    return { id: 5, app: APP };
  };

  const asApp = nock("https://api.github.com", { reqheaders: { authorization: /^Bearer .+\..+\..+$/i } });
  asApp.get("/app/hook/deliveries?per_page=100").reply(200, []);
  asApp.post("/app/installations/7/access_tokens").reply(201, { token: "installation" });
  const asInstallation = { reqheaders: { authorization: "Bearer installation" } };
  const rest = nock("https://api.github.com/repos/acme/shop", asInstallation);
  rest.get("/pulls/1").twice().reply(200, event.pull_request);
  rest.get(`/commits/${head}/check-runs?app_id=${APP.id}&filter=all&per_page=100`).reply(200, { check_runs: [] });
  rest.post("/check-runs").reply(201, keep("started"));
  rest
    .get(`/compare/main...${head}?per_page=1&page=2`)
    .reply(200, { base_commit: { sha: base }, merge_base_commit: { sha: base } });
  for (const id of [base, head]) rest.get(`/git/trees/${id}?recursive=1`).reply(200, { tree: repo.listTree(id, true) });
  rest.get("/issues/1/comments?per_page=100").reply(200, []);
  rest.post("/issues/1/comments").reply(201, keep("comment"));
  rest.patch("/check-runs/5").reply(200, keep("completed"));
  const graphql = nock("https://api.github.com", asInstallation).persist();
  graphql.post("/graphql").reply(200, (_path, { query }) => queryBlobs(repo, query));

  const probot = new Probot({ appId: APP.id, privateKey, secret: "secret", log: pino({ level: "silent" }) });
  await probot.load(exported.default);
  const payload = JSON.stringify(event);
  const signature = await probot.webhooks.sign(payload);
  await probot.webhooks.verifyAndReceive({ id: "guid", name: "pull_request", payload, signature });
  await until(() => posted.completed);

  expect(nock.pendingMocks()).toEqual([]);
  expect(posted).toMatchObject({
    started: { name: "i18n-doctor", head_sha: head, status: "in_progress", external_id: "1:pull:1:0d6e4079e367:guid" },
    completed: {
      conclusion: "failure",
      output: { annotations: [{ path: "locales/de.json", start_line: 3, annotation_level: "failure" }] },
    },
  });
  expect(posted.started.details_url).toBe("https://github.com/acme/shop/pull/1/files");
  expect(posted.comment.body).toContain(`https://github.com/acme/shop/blob/${head}/locales/de.json#L3`);
  expect(posted.comment.body.split("\n").at(-1)).toBe(`<!-- i18n-doctor:1 comment ${head} -->`);
});

test("loaded into a Probot for a tenant of GHE.com, it asks the tenant's API host", async () => {
  const api = nock("https://api.acme.ghe.com").get("/app/hook/deliveries?per_page=100").reply(200, []);
  const baseUrl = "https://acme.ghe.com/api/v3";
  await new Probot({ appId: APP.id, privateKey, baseUrl, log: pino({ level: "silent" }) }).load(exported.default);
  expect(await until(() => api.isDone())).toBe(true);
});
