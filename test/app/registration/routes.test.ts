import { mkdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { parseEnv } from "node:util";
import { expect, onTestFinished, test, vi } from "vitest";
import { readCredentials } from "../../../src/app/credentials.js";
import { listen } from "../../../src/app/http/server.js";
import { createLog } from "../../../src/app/log.js";
import { readManifest } from "../../../src/app/registration/manifest.js";
import { Registration } from "../../../src/app/registration/routes.js";
import { GitHubApi } from "../../../src/snapshot/github/api.js";
import { Answer, GitHub } from "../../support/github.js";
import { appEnvironment } from "../../support/github-app.js";
import { WorkTree } from "../../support/work-tree.js";

async function setUp(options = {}, files = {}) {
  const { dir } = new WorkTree(files);
  const [before, github] = [process.cwd(), await GitHub.start()];
  process.chdir(dir);
  const pem = appEnvironment(github).PRIVATE_KEY;
  const created = { id: 7, pem, webhook_secret: "s3cret", html_url: "https://git.test/apps/mine" };
  github.fault = ({ call }) => (call === "POST /app-manifests/good/conversions" ? created : new Answer(404));
  const api = new GitHubApi({ baseUrl: github.apiUrl });
  const { handle } = new Registration({
    api,
    manifest: readManifest(),
    webhookPath: "/hooks",
    onSaved: vi.fn(),
    ...options,
  });
  const server = await listen([handle], "127.0.0.1", 0, createLog("silent"));
  onTestFinished(() => {
    process.chdir(before);
    server.close().closeAllConnections();
    github.close();
  });
  const origin = `http://127.0.0.1:${server.address().port}`;
  const send = (path: string, init = {}) => fetch(origin + path, { redirect: "manual", ...init });
  return {
    dir,
    pem,
    origin,
    send,
    page: async (path = "/probot", init = {}) => (await send(path, init)).text(),
    post: (path: string, fields, headers = {}) =>
      send(path, { method: "POST", body: new URLSearchParams(fields), headers }),
    savedVariables: () => parseEnv(readFileSync(join(dir, ".env"), "utf8")),
  };
}

const manifestIn = (page: string) => JSON.parse(page.match(/name="manifest"[^>]* value='(.*?)'/)[1]);
const credentialsFrom = (env) =>
  readCredentials({ APP_ID: Number(env.APP_ID), WEBHOOK_SECRET: env.WEBHOOK_SECRET }, env);

test("on localhost it asks for a public address, and then offers the App with that one", async () => {
  const { page, post, origin } = await setUp({ organisation: "acme" });
  expect(await page()).toMatch(/refuses an App whose webhook address is on\slocalhost.*WEBHOOK_PROXY_URL/s);
  expect(await page()).not.toContain('name="manifest"');
  for (const address of ["http://localhost:3000", "http://[::1]", "i18n.test"]) {
    expect((await post("/probot", { address })).status).toBe(400);
  }

  await post("/probot", { address: "https://i18n.test/" });
  expect(await page()).toContain("/organizations/acme/settings/apps/new");
  expect(manifestIn(await page())).toMatchObject({
    url: expect.stringMatching(/\/acme$/),
    hook_attributes: { url: "https://i18n.test/hooks" },
    redirect_url: `${origin}/probot/setup`,
    public: false,
    default_permissions: { checks: "write" },
  });
});

test("behind a proxy it takes the address at which the page was opened", async () => {
  const { page } = await setUp();
  const headers = { "x-forwarded-proto": "https", "x-forwarded-host": "i18n.test" };
  expect(manifestIn(await page("/probot", { headers })).hook_attributes.url).toBe("https://i18n.test/hooks");
});

test("on GHE.com the App is created on the tenant's site", async () => {
  const api = new GitHubApi({ baseUrl: "https://api.acme.ghe.com" });
  const { page } = await setUp({ api, channel: "https://channel.test/a" });
  expect(await page()).toContain('action="https://acme.ghe.com/settings/apps/new"');
});

test("the new App's credentials and channel go to .env, for its owner alone and only once", async () => {
  const channel = "https://channel.test/a";
  const { send, post, dir, pem, savedVariables } = await setUp({ channel }, { ".env": "APP_ID=\nPORT=4000\n" });
  expect((await send("/probot/setup?code=expired")).status).toBe(502);
  const response = await send("/probot/setup?code=good");
  expect(response.headers.get("location")).toBe("https://git.test/apps/mine/installations/new");
  await post("/probot/import", { appId: "8", pem, webhook_secret: "other" });

  expect(savedVariables()).toMatchObject({ PORT: "4000", WEBHOOK_PROXY_URL: channel });
  expect(credentialsFrom(savedVariables())).toEqual({ appId: 7, privateKey: pem, secret: "s3cret" });
  expect(statSync(join(dir, ".env")).mode & 0o777).toBe(0o600);
});

test("where .env cannot be written, as in the Docker image, the page shows the credentials", async () => {
  const { page, dir, pem } = await setUp();
  mkdirSync(join(dir, ".env"));
  const shown = parseEnv((await page("/probot/setup?code=good")).match(/<pre>(.*)<\/pre>/s)[1]);
  expect(credentialsFrom(shown)).toEqual({ appId: 7, privateKey: pem, secret: "s3cret" });
});

test("an App that exists can be entered, but not by another site or with half a key", async () => {
  const { post, pem, savedVariables } = await setUp();
  const fields = { appId: "8", pem, webhook_secret: "it's #1" };
  expect((await post("/probot/import", fields, { origin: "https://other.test" })).status).toBe(403);
  expect((await post("/probot/import", { ...fields, pem: pem.slice(0, 200) })).status).toBe(400);
  await post("/probot/import", fields);
  expect(credentialsFrom(savedVariables())).toEqual({ appId: 8, privateKey: pem, secret: "it's #1" });
});

test("the Docker image holds the manifest", () => {
  const [dockerfile, ignored] = ["Dockerfile", ".dockerignore"].map((name) =>
    readFileSync(new URL(`../../../${name}`, import.meta.url), "utf8"),
  );
  expect(dockerfile.split("FROM ").at(-1)).toMatch(/^COPY .*\bapp\.yml /m);
  expect(ignored.split("\n")).toContain("!app.yml");
});
