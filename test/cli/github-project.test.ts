import { describe, expect, it, onTestFinished, vi } from "vitest";
import { parseGitHubAddress } from "../../src/cli/github-address.js";
import { githubProject } from "../../src/cli/github-project.js";
import { githubToken } from "../../src/cli/github-token.js";
import { withProgress } from "../../src/cli/progress.js";
import { BROKEN, runCli, runJson, SHOP } from "../support/cli.js";
import { Answer, GitHub } from "../support/github.js";
import { textsOf, WorkTree } from "../support/work-tree.js";

async function stage(localFiles = {}) {
  const github = await GitHub.start();
  onTestFinished(() => github.close());
  const repo = github.addRepository("acme/shop", SHOP);
  const env = { GHE_HOST: github.host, GHE_PROTOCOL: "http" };
  return { github, repo, env, url: `http://${github.host}/acme/shop`, cwd: new WorkTree(localFiles).dir };
}

describe("scanning an address", () => {
  it("reads a public repository's default branch with no token", async () => {
    const { github, repo, env, url, cwd } = await stage();
    github.isPublic = true;
    const commit = repo.commit("main", BROKEN);
    const { report } = await runJson(cwd, ["scan", url], env);
    expect([report.git, report.summary.errors]).toEqual([{ commit, ref: "main", repository: "acme/shop" }, 1]);
  });

  it("reads a folder of a branch whose name has a slash, with the token in .env", async () => {
    const { repo, env, url, cwd } = await stage({ ".env": "GITHUB_TOKEN=token-of-1" });
    const commit = repo.commit("fix/de", {
      "web/locales/en.json": SHOP["locales/en.json"],
      "web/locales/de.json": BROKEN["locales/de.json"],
    });
    const { stdout } = await runCli(cwd, [`${url}/tree/fix/de/web`, "-f", "markdown"], env);
    expect(stdout).toContain(`[locales/de.json:4](${url}/blob/${commit}/web/locales/de.json#L4)`);
  });

  it("says so when GHE_HOST takes the place of github.com", async () => {
    const { github, env, cwd } = await stage();
    const { code, stderr } = await runCli(cwd, ["https://github.com/acme/shop"], {
      ...env,
      GITHUB_TOKEN: "token-of-1",
    });
    expect([code, stderr]).toEqual([
      0,
      `i18n-doctor: \`GHE_HOST\` is set, so acme/shop is read from ${github.host}.\n`,
    ]);
  });

  it("sends nothing to a host that only .env names", async () => {
    const { github, url } = await stage();
    const { dir } = new WorkTree({ ".env": `GHE_HOST=${github.host}\nGHE_PROTOCOL=http` });
    const { code, stderr } = await runCli(dir, [url], { GITHUB_TOKEN: "token-of-1" });
    expect([code, github.requests]).toEqual([2, []]);
    expect(stderr).toContain("is not GitHub");
  });

  const limited = () => new Answer(403, { message: "API rate limit exceeded" }, { "retry-after": "600" });
  it.each([
    ["a private repository", "", "", undefined, /acme\/shop was not found.*set `GITHUB_TOKEN` if it is private/],
    ["an unknown branch", "/tree/nope", "token-of-1", undefined, /no branch, tag or commit named `nope`/],
    ["an unknown folder", "/tree/main/nope", "token-of-1", undefined, /no folder `nope\/`/],
    ["a bad token", "", "old", () => new Answer(401), /refused `GITHUB_TOKEN`/],
    ["a rate limit", "", "", limited, /rate limit.*in 10 minutes, or set `GITHUB_TOKEN`/],
    [
      "a rate limit midway",
      "",
      "token-of-1",
      ({ call }, serve) => (call.includes("graphql") ? limited() : serve()),
      /rate limit.*scan a clone/,
    ],
  ])("explains %s", async (_, suffix, GITHUB_TOKEN, fault, message) => {
    const { github, env, url, cwd } = await stage();
    if (fault) github.fault = fault;
    const result = await runCli(cwd, [url + suffix], { ...env, GITHUB_TOKEN });
    expect(result).toMatchObject({ code: 2, stdout: "", stderr: expect.stringMatching(message) });
  });

  it("spends three of the 60 requests that github.com allows with no token, however many files there are", async () => {
    const { github, repo } = await stage();
    github.isPublic = true;
    const commit = repo.commit("main", Object.fromEntries(Array.from({ length: 70 }, (_, n) => [`${n}.json`, `${n}`])));
    const overLoopback = fetch;
    vi.stubEnv("GITHUB_TOKEN", "").stubEnv("GHE_HOST", "");
    vi.stubGlobal("fetch", async (url, init) => {
      const { host, pathname, search } = new URL(url);
      if (host === "api.github.com") return overLoopback(github.apiUrl + pathname + search, init);
      return new Response(repo.blobs.get(repo.trees.get(commit).get(pathname.split(`${commit}/`)[1]).sha));
    });
    onTestFinished(() => void vi.unstubAllGlobals().unstubAllEnvs());
    const texts = await (await githubProject("https://github.com/acme/shop")).read(textsOf);
    expect([Object.keys(texts).length, github.requests.length]).toEqual([72, 3]);
  });
});

describe("an address", () => {
  it.each([
    ["https://github.com/acme/shop.js", "shop.js", []],
    ["https://www.GitHub.com/acme/shop.git/", "shop", []],
    ["https://github.com/acme/shop/tree/fix/a%23b/?tab=x#y", "shop", ["fix", "a#b"]],
  ])("%s is understood", (address, repo, tree) => {
    expect(parseGitHubAddress(address, undefined)).toMatchObject({ owner: "acme", repo, tree });
  });

  it.each([
    ["https://github.com.example.test/acme/shop", "is not GitHub"],
    ["https://github.com@example.test/acme/shop", "is not GitHub"],
    ["https://github.com/acme", "must look like"],
    ["https://github.com/acme/shop/pull/1", "must look like"],
    ["https://", "must look like"],
  ])("%s is refused", (address, problem) => {
    expect(() => parseGitHubAddress(address, undefined)).toThrow(problem);
  });
});

describe("the token", () => {
  it("comes from the shell, else .env.local, else .env, however they were saved", () => {
    const tree = new WorkTree({
      ".env": '\uFEFFGITHUB_TOKEN="c"\r\n',
      ".env.local": Buffer.from("\uFEFFGITHUB_TOKEN=b\r\n", "utf16le"),
    });
    const tokens = [{ GITHUB_TOKEN: "a" }, { GITHUB_TOKEN: "" }, {}].map((shell) => githubToken(shell, tree.dir));
    expect(tokens).toEqual(["a", undefined, "b"]);
    tree.write({ ".env.local": "OTHER=1" });
    expect(githubToken({}, tree.dir)).toBe("c");
    expect(githubToken({}, new WorkTree({ ".env/bin/python": "" }).dir)).toBeUndefined();
  });

  it("is not repeated when it is malformed", () => {
    expect(() => githubToken({ GITHUB_TOKEN: "se\ncret" }, ".")).toThrow(
      /^`GITHUB_TOKEN` holds characters that no token has\. Copy it again\.$/,
    );
  });
});

it.each([
  [true, ["\r\u001b[KReading…", "\r\u001b[K"]],
  [false, []],
])("progress, where isTTY is %s, writes %j", async (isTTY, expected) => {
  const written = [];
  vi.stubEnv("TERM", "xterm");
  vi.spyOn(process, "stderr", "get").mockReturnValue({ isTTY, write: (text) => written.push(text) });
  onTestFinished(() => void vi.restoreAllMocks().unstubAllEnvs());
  await withProgress(async (show) => show("Reading…"));
  expect(written).toEqual(expected);
});
