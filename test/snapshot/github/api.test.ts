import nock from "nock";
import { afterEach, beforeAll, expect, test, vi } from "vitest";
import { GitHubApi } from "../../../src/snapshot/github/api.js";
import { RateLimitError } from "../../../src/snapshot/github/errors.js";
import { restApiUrl, siteUrl } from "../../../src/snapshot/github/hosts.js";
import { noSleep } from "../../support/github-timing.js";

const api = new GitHubApi({ token: "secret", sleep: noSleep });
const github = () => nock("https://api.github.com", { reqheaders: { authorization: "Bearer secret" } });
const inSeconds = (seconds: number) => String(Math.round(Date.now() / 1000) + seconds);

beforeAll(() => nock.disableNetConnect());
afterEach(() => nock.cleanAll());

test("repeats a read after a 5xx and after a broken connection", async () => {
  github().get("/a").reply(502).get("/a").replyWithError("reset").get("/a").reply(200, { ok: true });
  expect(await api.get("/a")).toEqual({ ok: true });
});

test("does not repeat a write that may have landed", async () => {
  const scope = github().post("/a").reply(502, { message: "Bad Gateway" }).post("/a").reply(201, {});
  const failure = { message: "GitHub answered 502 (Bad Gateway) to POST /a.", isTransient: true };
  await expect(api.write("POST", "/a", {})).rejects.toMatchObject(failure);
  expect(scope.isDone()).toBe(false);
});

test("waits out a short rate limit, for a write too", async () => {
  github().post("/a").reply(403, {}, { "retry-after": "1" }).post("/a").reply(201, { id: 1 });
  const sleep = vi.fn(noSleep);
  expect(await new GitHubApi({ token: "secret", sleep }).write("POST", "/a", {})).toEqual({ id: 1 });
  expect(sleep).toHaveBeenCalledOnce();
});

test.each([
  ["a primary limit", 403, {}, { "x-ratelimit-remaining": "0", "x-ratelimit-reset": inSeconds(1800) }, 30],
  ["a secondary limit", 429, {}, { "retry-after": "300" }, 5],
  ["a limit that names no time", 403, { message: "You have exceeded a secondary rate limit." }, {}, 1],
  ["a limit in an answer of 200", 200, { errors: [{ type: "RATE_LIMITED" }] }, { "retry-after": "600" }, 10],
])("tells the caller how long to wait after %s", async (_, status, body, headers, minutes) => {
  github().post("/graphql").reply(status, body, headers);
  const error = await api.graphql("{}", {}).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(RateLimitError);
  expect(Math.round((error.retryAt - Date.now()) / 60_000)).toBe(minutes);
});

test("takes a missing permission for neither a rate limit nor a passing fault", async () => {
  github().get("/a").reply(403, { message: "Resource not accessible by integration" });
  await expect(api.get("/a")).rejects.toMatchObject({ status: 403, isTransient: false });
});

test("keeps a body that is not JSON out of the error", async () => {
  github().post("/a").reply(200, "private text");
  await expect(api.write("POST", "/a")).rejects.toThrow(/^GitHub's answer is not JSON\.$/);
});

test("sends the token to no other host, whatever a link to the next page says", async () => {
  const link = '<https://other.test/a?page=2>; rel="next", <https://other.test/a?page=9>; rel="last"';
  github().get("/a?per_page=100").reply(200, [1], { link }).get("/a?page=2").reply(200, [2]);
  expect(await api.list("/a")).toEqual([1, 2]);
  nock("https://other.test", { badheaders: ["authorization"] })
    .get("/file")
    .reply(200, "text");
  expect(String(await api.bytes("https://other.test/file"))).toBe("text");
});

test("finds both APIs of an Enterprise Server", async () => {
  nock("https://git.test")
    .get("/api/v3/a")
    .reply(200, [1])
    .post("/api/graphql")
    .reply(200, { data: [2] });
  const enterprise = new GitHubApi({ baseUrl: restApiUrl("git.test") });
  expect([await enterprise.get("/a"), await enterprise.graphql("{}", {})]).toEqual([[1], [2]]);
});

test.each([
  [undefined, "https://api.github.com", "https://github.com"],
  ["github.com", "https://api.github.com", "https://github.com"],
  ["Acme.ghe.com", "https://api.acme.ghe.com", "https://acme.ghe.com"],
  ["api.acme.ghe.com", "https://api.acme.ghe.com", "https://acme.ghe.com"],
  ["api.git.test:8443", "https://api.git.test:8443/api/v3", "https://api.git.test:8443"],
  ["acme.ghe.com.git.test", "https://acme.ghe.com.git.test/api/v3", "https://acme.ghe.com.git.test"],
])("the GitHub at %s has its API at %s and its pages at %s", (host, apiUrl, site) => {
  expect([restApiUrl(host), siteUrl(apiUrl)]).toEqual([apiUrl, site]);
});

test("finds the GraphQL API of a tenant of GHE.com", async () => {
  nock("https://api.acme.ghe.com")
    .post("/graphql")
    .reply(200, { data: [2] });
  expect(await new GitHubApi({ baseUrl: restApiUrl("acme.ghe.com") }).graphql("{}", {})).toEqual([2]);
});
