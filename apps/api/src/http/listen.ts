import { createServer, IncomingMessage, type Server } from "node:http";
import type { AddressInfo, Socket } from "node:net";
import { StartupError } from "@flotilla/db";
import { limits } from "@flotilla/protocol";
import { createAdaptorServer, type HttpBindings } from "@hono/node-server";
import { WebSocketServer } from "ws";
import { watchedResponses } from "./watched-response.ts";

// Longer than the idle limits of common proxies and client pools, so that they are the side that closes.
const KEEP_ALIVE_MS = 75_000;

/**
 * Node hands every `Upgrade` request to the WebSocket code. Some HTTP clients, Java's among them, offer `h2c` on
 * ordinary requests, and those must be served as HTTP/1.1.
 */
class WebSocketOnlyUpgrades extends IncomingMessage {
  declare offered: boolean;

  get upgrade(): boolean {
    return (
      this.offered && this.headers.upgrade?.toLowerCase() === "websocket" && /^\/ws\/?(?:\?|$)/.test(this.url ?? "")
    );
  }

  set upgrade(offered: boolean) {
    this.offered = offered;
  }
}

export type Fetch = (request: Request, env: HttpBindings) => Response | Promise<Response>;

export interface Listening {
  port: number;
  /** Stops accepting, and resolves once every connection has ended. */
  drain(): Promise<void>;
  dropConnections(): void;
}

/** Pipelined requests are handled one at a time, or a client that reads nothing could pile up their answers. */
function inOrder(fetch: Fetch, request: Request, env: HttpBindings): ReturnType<Fetch> {
  if (!env.outgoing || env.outgoing.socket) return fetch(request, env);
  return new Promise<void>((resolve) =>
    env.outgoing.once("socket", (socket: Socket) => socket.destroyed || resolve()),
  ).then(() => fetch(request, env));
}

export async function listen(
  host: string,
  port: number,
  fetch: Fetch,
  patience: Record<"requestArrivalSecs" | "stalledAnswerSecs", number> = limits,
): Promise<Listening> {
  const sockets = new WebSocketServer({ noServer: true, maxPayload: limits.socketFrameBytes });
  const server = createAdaptorServer({
    fetch: (request, env) => inOrder(fetch, request, env as HttpBindings),
    websocket: { server: sockets },
    createServer,
    serverOptions: {
      IncomingMessage: WebSocketOnlyUpgrades,
      ServerResponse: watchedResponses(patience.stalledAnswerSecs * 1000),
      requestTimeout: patience.requestArrivalSecs * 1000,
      connectionsCheckingInterval: patience.requestArrivalSecs * 100,
      keepAliveTimeout: KEEP_ALIVE_MS,
      keepAlive: true,
    },
  }) as Server;

  const connections = new Set<Socket>();
  server.on("connection", (socket) => {
    connections.add(socket);
    socket.once("close", () => connections.delete(socket));
  });
  function closeUnused(): void {
    server.closeIdleConnections();
    // Browsers and `fetch` open connections ahead of need, and Node does not count those as idle.
    for (const socket of connections) if (socket.bytesRead === 0) socket.destroy();
  }

  await new Promise<void>((resolve, reject) => {
    server.once("error", (error: NodeJS.ErrnoException) => reject(explain(error, host, port)));
    server.listen({ host, port, backlog: 4096 }, resolve);
  });

  return {
    port: (server.address() as AddressInfo).port,
    drain: () =>
      new Promise((resolve) => {
        // A kept-alive connection turns idle when its last request ends, and nothing else would close it.
        const reaper = setInterval(closeUnused, 25);
        server.close(() => {
          clearInterval(reaper);
          resolve();
        });
      }),
    dropConnections: () => {
      server.closeAllConnections();
      for (const socket of sockets.clients) socket.terminate();
    },
  };
}

function explain(error: NodeJS.ErrnoException, host: string, port: number): StartupError {
  if (error.code === "EADDRINUSE")
    return new StartupError(`PORT ${port} is already in use on ${host}. Set PORT to a free one.`);
  if (error.code === "EACCES")
    return new StartupError(`PORT ${port} needs privileges that this user lacks. Use 1024 or above.`);
  return new StartupError(`HOST ${host} is not an address of this machine (${error.code}).`);
}
