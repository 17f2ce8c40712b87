import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { describe, expect, it, onTestFinished } from "vitest";
import { runCli, runJson, startCli } from "../support/cli.js";
import { WorkTree } from "../support/work-tree.js";

const ES = "locales/es.json";
const KEY = "sk-0123456789abcdefghij";
const PROJECT = {
  "locales/en.json": { title: "Bakery", hello: "Hello {{name}}, the <b>bread</b> is hot", bye: "Good night" },
  [ES]: { title: "Panadería" },
};
const read = (tree) => JSON.parse(readFileSync(tree.path(ES), "utf8"));
const answerAll = (items) => JSON.stringify(Object.fromEntries(items.map(({ id, text }) => [id, `Es ${text}`])));

/** An endpoint on loopback. `reply` returns a completion's text, or answers through the response itself. */
async function startEndpoint(reply) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const body = await json(request);
    const { items } = JSON.parse(body.messages[1].content);
    const number = requests.push({ url: request.url, headers: request.headers, body, items, at: Date.now() });
    const content = reply(items, number, response);
    if (typeof content === "string")
      response.end(JSON.stringify({ choices: [{ message: { role: "assistant", content } }] }));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const env = {
    TRANSLATE_URL: `http://127.0.0.1:${server.address().port}/v1/`,
    TRANSLATE_MODEL: "small",
    TRANSLATE_API_KEY: KEY,
  };
  return { requests, env };
}

it("says how to set an engine, and takes none from the repository", async () => {
  const tree = new WorkTree({ ...PROJECT, ".env": "TRANSLATE_URL=http://127.0.0.1:9/v1\nTRANSLATE_MODEL=m\n" });
  const { code, stderr } = await runCli(tree.dir, ["translate"]);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/TRANSLATE_URL.*--engine-command/)]);
});

describe("with an endpoint", () => {
  it("counts on a dry run, and sends nothing", async () => {
    const [tree, { env, requests }] = [new WorkTree(PROJECT), await startEndpoint(answerAll)];
    const { stdout } = await runCli(tree.dir, ["translate", "--dry-run"], env);
    expect([stdout, requests, read(tree)]).toEqual([expect.stringContaining("Would send 2 keys"), [], PROJECT[ES]]);
  });

  it.each([
    ["answers in prose", () => "Of course! Which dialect do you prefer?"],
    ["introduces its translation", (items) => answerAll(items).replace("Es Good", "Here is the translation: Good")],
    ["drops an item", (items) => answerAll(items.slice(1))],
    ["translates a variable", (items) => answerAll(items).replace("ZX0Q", "{{nombre}}")],
    ["thinks aloud", (items) => `<think>{hm}</think>Here:\n\`\`\`json\n${answerAll(items)}\n\`\`\``],
    ["repeats the key", (items) => answerAll(items).replace("Es", KEY)],
    ["times out", () => undefined],
    ["fails", (_, response) => void response.writeHead(503).end()],
  ])("gets there when a model first %s", async (_, misbehave) => {
    const { env, requests } = await startEndpoint((items, number, response) =>
      number === 1 ? misbehave(items, response) : answerAll(items),
    );
    const tree = new WorkTree(PROJECT);
    const { code, stdout } = await runCli(tree.dir, ["translate"], { ...env, TRANSLATE_TIMEOUT: "2" });
    expect([code, stdout]).toEqual([0, expect.stringContaining("Translated 2 of 2 keys")]);
    expect(read(tree)).toEqual({
      title: "Panadería",
      hello: `Es ${PROJECT["locales/en.json"].hello}`,
      bye: "Es Good night",
    });
    expect(requests[0]).toMatchObject({
      url: "/v1/chat/completions",
      headers: { authorization: `Bearer ${KEY}` },
      body: { model: "small", messages: [{ role: "system" }, { role: "user" }] },
    });
  });

  it("waits as long as Retry-After says", async () => {
    const { env, requests } = await startEndpoint((items, number, response) =>
      number === 1 ? void response.writeHead(429, { "retry-after": "2" }).end() : answerAll(items),
    );
    const { code, stderr } = await runCli(new WorkTree(PROJECT).dir, ["translate"], env);
    expect([code, stderr, requests.length]).toEqual([0, expect.stringContaining("Trying again in 2 s"), 2]);
    expect(requests[1].at - requests[0].at).toBeGreaterThan(1900);
  });

  it("stops at a refused key, and does not print it", async () => {
    const complaint = JSON.stringify({ error: { message: `Wrong key ${KEY}` } });
    const { env } = await startEndpoint((_, __, response) => void response.writeHead(401).end(complaint));
    const { code, stdout, stderr } = await runCli(new WorkTree(PROJECT).dir, ["translate"], env);
    expect([code, stderr]).toEqual([2, expect.stringMatching(/401.*TRANSLATE_API_KEY/)]);
    expect(stdout + stderr).not.toContain(KEY);
  });

  it("goes on past a batch that a content filter refuses", async () => {
    const source = Object.fromEntries(Array.from({ length: 26 }, (_, n) => [`k${n}`, "Bread"]));
    const tree = new WorkTree({ "locales/en.json": source, [ES]: {} });
    const refusal = JSON.stringify({ error: { code: "content_filter" } });
    const { env } = await startEndpoint((items, _, response) =>
      items.length > 1 ? void response.writeHead(400).end(refusal) : answerAll(items),
    );
    const { stdout } = await runCli(tree.dir, ["translate"], env);
    expect(Object.keys(read(tree))).toEqual(["k25"]);
    expect(stdout).toContain("gave no answer");
  });

  it("logs its progress where there is no terminal", async () => {
    const source = Object.fromEntries(Array.from({ length: 30 }, (_, n) => [`k${n}`, "Bread"]));
    const tree = new WorkTree({ "locales/en.json": source, [ES]: {} });
    const { stderr } = await runCli(tree.dir, ["translate"], (await startEndpoint(answerAll)).env);
    expect(stderr).toBe("Translating: 25 of 30 keys…\n");
  });

  it("keeps the batches that it finished when it is interrupted", async () => {
    const source = Object.fromEntries(Array.from({ length: 60 }, (_, n) => [`k${n}`, "Bread"]));
    const tree = new WorkTree({ "locales/en.json": source, [ES]: {} });
    const { env } = await startEndpoint((items, number) => (number < 3 ? answerAll(items) : void child.kill("SIGINT")));
    const child = startCli(tree.dir, ["translate"], env);
    child.stdout.resume();
    expect([(await once(child, "close"))[0], Object.keys(read(tree)).length]).toEqual([130, 50]);
  });
});

describe("with a command", () => {
  const hasApertium = spawnSync("apertium", ["-l"], { encoding: "utf8" }).stdout?.includes("eng-spa");

  it.skipIf(!hasApertium)("translates with Apertium, and leaves nothing to report", async () => {
    const tree = new WorkTree(PROJECT);
    await runCli(tree.dir, ["translate", "--engine-command", "apertium -u eng-spa"]);
    expect(read(tree).hello).toMatch(/^Hola \{\{name\}\}, el <b>pan<\/b>/i);
    expect((await runJson(tree.dir, ["scan"])).report.diagnostics).toEqual([]);
  });

  it("writes one language into one language only, unless the command is told which", async () => {
    const tree = new WorkTree({ ...PROJECT, "locales/fr.json": { title: "Boulangerie" } });
    expect((await runCli(tree.dir, ["translate", "--engine-command", "cat"])).stderr).toContain("--locale");
    await runCli(tree.dir, ["translate", "--engine-command", 'sed "s/^./$TRANSLATE_TO$TRANSLATE_API_KEY &/"'], {
      TRANSLATE_API_KEY: KEY,
    });
    expect(read(tree).bye).toBe("es Good night");
  });

  it("gives no text the answer of another when the command drops a line", async () => {
    const tree = new WorkTree(PROJECT);
    const { stdout } = await runCli(tree.dir, ["translate", "--engine-command", "sed '/Hello/d; s/Good/Buena/'"]);
    expect([read(tree), stdout]).toEqual([
      { ...PROJECT[ES], bye: "Buena night" },
      expect.stringContaining("Left out `hello`"),
    ]);
  });

  it("reports a command that fails", async () => {
    const { code, stderr } = await runCli(new WorkTree(PROJECT).dir, [
      "translate",
      "--engine-command",
      "echo No pair >&2; exit 3",
    ]);
    expect([code, stderr]).toEqual([2, expect.stringContaining("ended with 3: `No pair`")]);
  });
});
