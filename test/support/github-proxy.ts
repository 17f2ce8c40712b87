import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { onTestFinished } from "vitest";

/** An HTTP proxy on loopback. Whatever host is asked for, it tunnels to the server on loopback at `host`. */
export async function startProxy(host: string) {
  const tunnels: { target: string; authorization?: string }[] = [];
  const server = createServer().on("connect", (request, client) => {
    tunnels.push({ target: request.url, authorization: request.headers["proxy-authorization"] });
    const upstream = connect(Number(host.split(":")[1]), "127.0.0.1", () => {
      client.write("HTTP/1.1 200 Connection established\r\n\r\n");
      client.pipe(upstream).pipe(client);
    });
    for (const socket of [client, upstream])
      socket.on("error", () => client.destroy()).on("close", () => upstream.destroy());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return { host: `127.0.0.1:${server.address().port}`, tunnels };
}
