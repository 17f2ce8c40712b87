import nock from "nock";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { unboundedCache } from "../../src/loader/cache.js";
import { GitHubApi } from "../../src/snapshot/github/api.js";
import { githubSnapshot } from "../../src/snapshot/github.js";
import { Answer, GitHub } from "../support/github.js";
import { Repository, Special } from "../support/github-repository.js";
import { noSleep } from "../support/github-timing.js";

const SHOP = { owner: "acme", repo: "shop" };
const numbered = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_, n) => entry(n)));
const MANY = numbered(450, (n) => [`locales/${n}.json`, `text ${n}`]);

let github: GitHub;
beforeEach(async () => {
  github = await GitHub.start();
});
afterEach(() => github.close());

function open(commit: string, { token = "token-of-1", cache = undefined } = {}) {
  return githubSnapshot(new GitHubApi({ baseUrl: github.apiUrl, token, sleep: noSleep }), SHOP, commit, cache);
}
const commitWith = (files) => github.addRepository("acme/shop", files).resolve("main");
const calls = (part: string) => github.requests.filter(({ call }) => call.includes(part));
const listedPaths = async (snapshot) => (await snapshot.list()).map(({ path }) => path).sort();

async function expectExactBytes(snapshot, files) {
  const refs = await snapshot.list();
  const read = (await snapshot.read(refs)).map((bytes, index) => [
    refs[index].path,
    Buffer.from(bytes).toString("hex"),
  ]);
  const written = Object.entries(files).map(([path, content]) => [path, Buffer.from(content).toString("hex")]);
  expect(read).toEqual(written);
}

describe("listing", () => {
  const files = { "a.json": "1", "src/b.ts": "22", "src/deep/c.ts": "3", "web/d.ts": "4", "web/e.ts": "5" };
  const links = { "link.json": new Special("120000", "/etc/passwd"), "src/module": new Special("160000", "commit") };

  test.each([100, 2])("gives only the regular files when GitHub lists %i entries at most", async (treeLimit) => {
    github.treeLimit = treeLimit;
    expect(await listedPaths(open(commitWith({ ...files, ...links })))).toEqual(Object.keys(files));
  });

  test("asks again only for the folders that a commit changed", async () => {
    github.treeLimit = 2;
    const cache = unboundedCache();
    const repo = github.addRepository("acme/shop", files);
    await open(repo.resolve("main"), { cache }).list();
    github.requests = [];
    expect(await listedPaths(open(repo.commit("main", { "web/e.ts": "6" }), { cache }))).toEqual(Object.keys(files));
    expect(github.requests).toHaveLength(3);
  });

  test("refuses a tree that takes too many requests, by the name of the limit", async () => {
    const folders = Array.from({ length: 1100 }, (_, n) => ({ path: `f${n}`, type: "tree", sha: `id${n}` }));
    const get = async (path) => ({
      truncated: path.endsWith("root?recursive=1"),
      tree: path.endsWith("root") ? folders : [],
    });
    await expect(githubSnapshot({ get }, SHOP, "root").list()).rejects.toThrow("limit of 1,000 requests");
  });
});

describe("reading", () => {
  test("takes 200 files to a request", async () => {
    await expectExactBytes(open(commitWith(MANY)), MANY);
    expect([calls("/graphql").length, calls("/blobs/").length]).toEqual([3, 0]);
  });

  test("does not download again what it has just read", async () => {
    const files = { a: "1", b: "2", c: "3" };
    const snapshot = open(commitWith(files));
    await snapshot.read([(await snapshot.list())[1]]);
    await expectExactBytes(snapshot, files);
    await expectExactBytes(snapshot, files);
    expect(calls("/graphql").map(({ body }) => body.query.match(/object\(/g).length)).toEqual([1, 2]);
  });

  test("downloads just the files that GraphQL would garble or cut off", async () => {
    const files = {
      plain: "größer",
      same: "größer",
      empty: "",
      bom: "\uFEFF{}",
      utf16: Buffer.from("\uFEFF{}", "utf16le"),
      latin1: Buffer.from("größer", "latin1"),
      large: "x".repeat(512_001),
    };
    await expectExactBytes(open(commitWith(files)), files);
    expect([calls("/graphql").length, calls("/blobs/").length]).toEqual([1, 3]);
  });

  test.each([
    ["times out", () => new Answer(502)],
    ["comes back with gaps", () => ({ data: { repository: {} }, errors: [{ type: "RESOURCE_LIMITS_EXCEEDED" }] })],
  ])("halves a query that %s", async (_, answer) => {
    github.fault = ({ body }, serve) => (body?.query.includes("f60:") ? answer() : serve());
    await expectExactBytes(open(commitWith(MANY)), MANY);
    expect(calls("/blobs/")).toEqual([]);
  });

  test("downloads a few files while GraphQL is down, but not many", async () => {
    github.fault = ({ call }, serve) => (call.includes("/graphql") ? new Answer(502) : serve());
    await expectExactBytes(open(commitWith({ a: "1", b: "2" })), { a: "1", b: "2" });
    const snapshot = open(commitWith(MANY));
    await expect(snapshot.read(await snapshot.list())).rejects.toThrow("502");
    expect(calls("/blobs/")).toHaveLength(2);
  });

  test("refuses bytes that are not those of the id", async () => {
    github.fault = ({ call }, serve) => (call.includes("/blobs/") ? Buffer.from("cut sho") : serve());
    const snapshot = open(commitWith({ binary: "\0 cut short" }));
    await expect(snapshot.read(await snapshot.list())).rejects.toThrow("other bytes");
  });

  test("needs no GraphQL without a token", async () => {
    github.isPublic = true;
    await expectExactBytes(open(commitWith({ a: "1", b: "2" }), { token: "" }), { a: "1", b: "2" });
    expect(calls("/graphql")).toEqual([]);
  });

  test("spares the anonymous quota of github.com by reading from its host of raw files", async ({ onTestFinished }) => {
    nock.disableNetConnect();
    onTestFinished(() => {
      nock.cleanAll();
      nock.enableNetConnect();
    });
    const repo = new Repository("acme/shop", 1);
    const commit = repo.commit("main", { "a #1.json": "1", "b.json": "2" });
    const tree = repo.listTree(commit, true);
    const api = nock("https://api.github.com").get(`/repos/acme/shop/git/trees/${commit}?recursive=1`);
    api.reply(200, { tree }).get(`/repos/acme/shop/git/blobs/${tree[1].sha}`).reply(200, "2");
    const raw = nock("https://raw.githubusercontent.com").get(`/acme/shop/${commit}/a%20%231.json`);
    raw.reply(200, "1").get(`/acme/shop/${commit}/b.json`).reply(404);
    await expectExactBytes(githubSnapshot(new GitHubApi(), SHOP, commit), { "a #1.json": "1", "b.json": "2" });
  });
});
