import { expect, onTestFinished, test, vi } from "vitest";
import { download } from "../../src/remote/fetch.js";
import { GitHubApi } from "../../src/snapshot/github/api.js";
import { proxyAwareFetch } from "../../src/snapshot/proxy.js";
import { GitHub } from "../support/github.js";
import { startProxy } from "../support/github-proxy.js";
import { noSleep } from "../support/github-timing.js";

async function setUp() {
  const github = await GitHub.start();
  onTestFinished(() => github.close());
  github.fault = () => ({ ok: true });
  return { github, proxy: await startProxy(github.host) };
}

test.for(["HTTP_PROXY", "http_proxy"])("a request to GitHub goes through %s, with its password", async (name) => {
  const { github, proxy } = await setUp();
  const fetch = proxyAwareFetch({ http_proxy: "", [name]: `user:secret@${proxy.host}` });
  expect(await new GitHubApi({ baseUrl: github.apiUrl, fetch }).write("POST", "/a", { b: 1 })).toEqual({ ok: true });
  expect(github.requests).toMatchObject([{ call: "POST /a", body: { b: 1 } }]);
  expect(proxy.tunnels).toEqual([{ target: github.host, authorization: `Basic ${btoa("user:secret")}` }]);
});

test("HTTPS_PROXY carries https, and leaves http alone", async () => {
  const { github, proxy } = await setUp();
  const fetch = proxyAwareFetch({ HTTPS_PROXY: `http://${proxy.host}` });
  await new GitHubApi({ baseUrl: github.apiUrl, fetch }).get("/a");
  expect(proxy.tunnels).toEqual([]);
  // The stand-in speaks no TLS, so only the tunnel is made.
  const secure = new GitHubApi({ baseUrl: `https://${github.host}`, fetch, sleep: noSleep });
  await expect(secure.write("POST", "/a")).rejects.toThrow("did not answer");
  expect(proxy.tunnels).toMatchObject([{ target: github.host }]);
});

test.for([
  ["other.test, 127.0.0.1", 0],
  ["*", 0],
  ["other.test,127.0.0.1:1", 1],
])("NO_PROXY=%s makes %i tunnels", async ([NO_PROXY, count]) => {
  const { github, proxy } = await setUp();
  await new GitHubApi({ baseUrl: github.apiUrl, fetch: proxyAwareFetch({ HTTP_PROXY: proxy.host, NO_PROXY }) }).get(
    "/a",
  );
  expect([proxy.tunnels.length, github.requests.length]).toEqual([count, 1]);
});

test("published keys come through the proxy too", async () => {
  const { github, proxy } = await setUp();
  vi.stubEnv("http_proxy", proxy.host).stubEnv("no_proxy", "other.test");
  onTestFinished(() => void vi.unstubAllEnvs());
  const bytes = await download(`http://${github.host}/en.json`, { hosts: "any", signal: new AbortController().signal });
  expect([String(bytes), proxy.tunnels.length]).toEqual(['{"ok":true}', 1]);
});

test("an address that is no HTTP proxy's is refused without being quoted", () => {
  expect(() => proxyAwareFetch({ HTTPS_PROXY: "ftp://user:secret@127.0.0.1" })).toThrow(
    /^HTTPS_PROXY must be an HTTP proxy's address, such as http:\/\/proxy\.example\.com:3128\.$/,
  );
});
