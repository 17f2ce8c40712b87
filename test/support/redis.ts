import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { Redis } from "ioredis";
import { until } from "./github-app.js";

export const hasRedis = !spawnSync("redis-server", ["--version"]).error;
if (!hasRedis) process.stderr.write("redis-server is not installed: skipping the tests of the Redis queue.\n");

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as { port: number };
  await once(server.close(), "close");
  return port;
}

/** A real Redis that keeps nothing on disk, so that each `start` finds it empty. */
export async function startRedis() {
  const port = await freePort();
  let child: ReturnType<typeof spawn>;
  const redis = {
    port,
    url: `redis://127.0.0.1:${port}`,
    async start() {
      child = spawn("redis-server", ["--bind", "127.0.0.1", "--port", String(port), "--save", ""], { cwd: tmpdir() });
      let output = "";
      child.stdout.on("data", (text) => {
        output += text;
      });
      await until(() => output.includes("Ready to accept"));
    },
    /** Sends one command over a connection of its own. */
    async call(command: string, ...args: (string | number)[]) {
      const client = new Redis(redis.url);
      return client.call(command, ...args).finally(() => client.disconnect());
    },
    async stop() {
      if (child.kill("SIGKILL")) await once(child, "exit");
    },
  };
  await redis.start();
  return redis;
}

/** One address for whichever Redis is the primary, like a managed service's. Open connections stay where they are. */
export async function startPrimaryEndpoint(port: number) {
  const server = createServer((client) => {
    const upstream = connect(endpoint.port, "127.0.0.1");
    client.pipe(upstream).pipe(client);
    for (const socket of [client, upstream])
      socket.on("error", () => client.destroy()).on("close", () => upstream.destroy());
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const endpoint = { port, url: `redis://127.0.0.1:${server.address().port}`, close: () => void server.close() };
  return endpoint;
}
