import { once } from "node:events";
import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { fetchPublished } from "../../src/remote/published.js";
import { messages } from "../support/code.js";
import { reviewChange, scanFiles } from "../support/engine.js";

let routes: Record<string, unknown>;
let requests: string[];
let host: string;
const server = createServer((request, response) => {
  requests.push(request.url);
  const route = routes[request.url];
  if (typeof route === "function") route(response);
  else
    response.writeHead(route === undefined ? 404 : 200).end(typeof route === "string" ? route : JSON.stringify(route));
});
const redirectTo = (location: () => string) => (response) => response.writeHead(302, { location: location() }).end();
/** The same server under a name that is not allowed. */
const otherHost = () => host.replace("127.0.0.1", "localhost");

beforeAll(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  host = `127.0.0.1:${server.address().port}`;
});
afterAll(() => server.close().closeAllConnections());
beforeEach(() => {
  requests = [];
  routes = { "/en.json": { dock: { name: "Dock", old: "Old", boat_one: "A boat", boat_other: "Boats" } } };
});

const code = (more = "") => `import { useTranslation } from "react-i18next";
const { t } = useTranslation("dock"); t("name"); t("boat", { count }); t("fresh"); t("fresh"); ${more}`;
const project = (more = {}) => ({
  ".i18n-doctor.yml": `remote:\n  url: http://${host}/{locale}.json\n`,
  "src/a.ts": code(),
  ...more,
});
const found = (findings) =>
  findings.map(({ severity, rule, key, filePath }) => `${severity} ${rule} ${key} ${filePath}`);
const EXPECTED = ["warning missing-in-remote dock.fresh src/a.ts", "info unused-remote-key dock.old .i18n-doctor.yml"];

test("a project whose only catalog is remote is checked", async () => {
  const { diagnostics, catalogs } = await scanFiles(project(), { remoteHosts: [host] });
  expect(found(diagnostics)).toEqual(EXPECTED);
  expect(catalogs.map(({ pattern }) => pattern)).toEqual([`http://${host}/{locale}.json`]);
});

test("a key that is in the repository but not published is reported", async () => {
  const files = project({ "locales/en/dock.json": messages("name", "boat", "fresh") });
  expect(found((await scanFiles(files, { remoteHosts: "any" })).diagnostics)).toEqual(EXPECTED);
});

test("one fetch serves both sides of a review", async () => {
  const { introduced } = await reviewChange(project(), { "src/a.ts": code(`t("newer");`) }, { remoteHosts: [host] });
  expect(found(introduced)).toEqual(["warning missing-in-remote dock.newer src/a.ts"]);
  expect(requests).toEqual(["/en.json"]);
});

test("nothing is fetched under --skip-sync, or from a host that is not allowed", async () => {
  await scanFiles(project(), { remoteHosts: "any", skip: { sync: true } });
  await scanFiles(project(), { remoteHosts: ["127.0.0.1"] });
  expect((await scanFiles(project())).notes.join()).toMatch(/not allowed the host/);
  expect(requests).toEqual([]);
});

test("published keys are checked alone where the code and the translations are skipped", async () => {
  const files = { ...project(), "src/Text.jsx": "<p>Plain words</p>" };
  const { diagnostics } = await scanFiles(files, { remoteHosts: [host], skip: { code: true, health: true } });
  expect(found(diagnostics)).toEqual(EXPECTED);
});

test("a redirect within the allowed hosts is followed", async () => {
  routes = { "/moved": routes["/en.json"], "/en.json": redirectTo(() => "/moved") };
  expect(found((await scanFiles(project(), { remoteHosts: [host] })).diagnostics)).toEqual(EXPECTED);
});

test.each([
  ["an error status", undefined, /status 404/],
  ["a page", "<html></html>", /not a JSON file/],
  ["no keys", {}, /nothing is published/],
  ["a dropped connection", (response) => response.destroy(), /could not be reached/],
  ["a redirect to another host", redirectTo(() => `http://${otherHost()}/x`), /not allowed the host `localhost/],
  ["endless redirects", redirectTo(() => "/en.json"), /redirected more than/],
  [
    "a body that unpacks past the limit",
    (response) => response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync(Buffer.alloc(21 * 1024 * 1024))),
    /over the limit of 20 MB/,
  ],
])("%s is a stated skip", async (_, route, note) => {
  routes = { "/en.json": route };
  const { diagnostics, notes } = await scanFiles(project(), { remoteHosts: [host] });
  expect(diagnostics).toEqual([]);
  expect(notes.join()).toMatch(note);
  expect(requests).not.toContain("/x");
});

test("a body that never ends is given up", async () => {
  const controller = new AbortController();
  routes = { "/en.json": (response) => response.write("{", () => controller.abort()) };
  const fetching = fetchPublished({ url: `http://${host}/{locale}.json` }, "en", {
    hosts: "any",
    signal: controller.signal,
  });
  await expect(fetching).rejects.toThrow(/did not answer in time/);
});

describe("a Better i18n project", () => {
  const fetchProject = () =>
    fetchPublished(
      { project: "acme/tides" },
      "en",
      { hosts: [host], signal: new AbortController().signal },
      `http://${host}`,
    );
  const publish = (url: string) => {
    routes["/acme/tides/manifest.json"] = {
      languages: [{ code: "en" }, { code: "de", isSource: true }],
      files: { de: { url } },
    };
    routes["/x"] = { hallo: "Hallo" };
  };

  test("gives the file of the manifest's source language", async () => {
    publish(`http://${host}/x`);
    expect(await fetchProject()).toMatchObject({ locale: "de", document: { entries: [{ key: "hallo" }] } });
  });

  test("cannot point at a host that is not allowed", async () => {
    publish(`http://${otherHost()}/x`);
    await expect(fetchProject()).rejects.toThrow(/not allowed the host/);
    expect(requests).not.toContain("/x");
  });

  test.each(["", "{}", '{"languages":[],"files":{}}'])("is unpublished when its manifest is %j", async (manifest) => {
    routes["/acme/tides/manifest.json"] = manifest;
    await expect(fetchProject()).rejects.toThrow(/published nothing/);
  });
});
