import { once } from "node:events";
import { Agent, createServer, request } from "node:http";
import { type AddressInfo, connect } from "node:net";
import { pipeline } from "node:stream";
import { onTestFinished } from "vitest";

const HOST = "127.0.0.1";

/**
 * A proxy that gives each request and WebSocket to the next of `ports()`. It never tries one twice, so a repeat is
 * always the product's doing. When a replica breaks off, so does the client's connection.
 */
export async function startRoundRobin(ports: () => number[]): Promise<string> {
  // Shorter than a replica keeps an idle connection, so that none is closed just as it is used.
  const agent = new Agent({ keepAlive: true, timeout: 2000 });
  let turn = 0;
  const nextPort = (): number | undefined => {
    const open = ports();
    return open[turn++ % open.length];
  };

  const server = createServer({ keepAliveTimeout: 120_000 }, (incoming, outgoing) => {
    const port = nextPort();
    if (!port) return void outgoing.destroy();
    const { method, url: path, headers } = incoming;
    const upstream = request({ host: HOST, port, method, path, headers, agent }, (answer) => {
      outgoing.writeHead(answer.statusCode as number, answer.headers).flushHeaders();
      pipeline(answer, outgoing, () => {});
    });
    incoming.pipe(upstream).on("error", () => outgoing.destroy());
    outgoing.on("close", () => outgoing.writableFinished || upstream.destroy());
  });
  server.on("upgrade", (incoming, socket) => {
    const port = nextPort();
    if (!port) return void socket.destroy();
    const upstream = connect(port, HOST);
    const headers = Object.entries(incoming.headers).map(([name, value]) => `${name}: ${value}\r\n`);
    upstream.write(`GET ${incoming.url} HTTP/1.1\r\n${headers.join("")}\r\n`);
    pipeline(socket, upstream, socket, () => {});
  });

  await once(server.listen(0, HOST), "listening");
  onTestFinished(() => {
    server.close().closeAllConnections();
    agent.destroy();
  });
  return `http://${HOST}:${(server.address() as AddressInfo).port}`;
}
