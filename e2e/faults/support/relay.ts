import { once } from "node:events";
import { connect, createServer, type Socket } from "node:net";
import { onTestFinished } from "vitest";
import { lastingPort } from "../../support/external-postgres.ts";

export interface Relay {
  /** The database's URL, by way of the relay. */
  url: string;
  /** Resets every connection, and refuses new ones. */
  refuse(): void;
  /** Passes nothing on, not even a close. The connections that it catches stay dead after `mend`. */
  blackHole(): void;
  /** Lets the next request that matches reach the database, and resets its connection in place of the answer. */
  loseAnswerTo(request: RegExp): Promise<void>;
  /** Resets the connection of the next request that matches, before the database has it. */
  loseRequest(request: RegExp): Promise<void>;
  /** New connections work again. */
  mend(): Promise<void>;
}

/** A loopback port in front of a database, which fails as a network does. It closes when the test ends. */
export async function startRelay(databaseUrl: string): Promise<Relay> {
  const target = new URL(databaseUrl);
  const port = await lastingPort();
  const sockets = new Set<Socket>();
  const dead = new WeakSet<Socket>();
  let swallowing = false;
  let trap: { request: RegExp; arrives: boolean; sprung(): void } | undefined;

  function keep(socket: Socket): Socket {
    sockets.add(socket);
    return socket.on("error", () => {}).on("close", () => sockets.delete(socket));
  }

  const server = createServer({ noDelay: true, allowHalfOpen: true }, (client) => {
    keep(client);
    if (swallowing) return void client.resume();
    const upstream = keep(connect({ host: target.hostname, port: Number(target.port), noDelay: true }));
    let instead: (() => void) | undefined;
    const spring = (): void => {
      client.resetAndDestroy();
      instead?.();
    };
    client.on("data", (chunk) => {
      if (dead.has(client)) return;
      const caught = trap?.request.test(chunk.toString("latin1")) ? trap : undefined;
      if (caught) [instead, trap] = [caught.sprung, undefined];
      if (caught && !caught.arrives) spring();
      else upstream.write(chunk);
    });
    upstream.on("data", (chunk) => {
      if (dead.has(client)) return;
      if (!instead) return void client.write(chunk);
      // "Ready for query, idle" follows the commit.
      if (chunk.includes("Z\0\0\0\x05I")) spring();
    });
    for (const event of ["end", "close"]) {
      client.on(event, () => dead.has(client) || upstream.end());
      upstream.on(event, () => dead.has(client) || client.end());
    }
  });
  const listen = async (): Promise<void> => void (await once(server.listen(port, "127.0.0.1"), "listening"));
  function refuse(): void {
    server.close();
    for (const socket of sockets) {
      if (socket.connecting || socket.writableEnded) socket.destroy();
      else socket.resetAndDestroy();
    }
  }
  const setTrap = (request: RegExp, arrives: boolean): Promise<void> =>
    new Promise((sprung) => {
      trap = { request, arrives, sprung };
    });
  await listen();
  onTestFinished(refuse);

  return {
    url: Object.assign(new URL(databaseUrl), { host: `127.0.0.1:${port}` }).href,
    refuse,
    blackHole() {
      swallowing = true;
      for (const socket of sockets) dead.add(socket);
    },
    loseAnswerTo: (request) => setTrap(request, true),
    loseRequest: (request) => setTrap(request, false),
    async mend() {
      swallowing = false;
      if (!server.listening) await listen();
    },
  };
}
