import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Duplex } from "node:stream";
import { admit } from "./admit.ts";
import { forward, forwardUpgrade, refuse, refuseUpgrade, type Upstream } from "./forward.ts";

const HOST = "127.0.0.1";

/** Listens on loopback, under a random prefix: other users of this machine can reach the port too. */
export async function startGateway(options: Upstream & { port: number }): Promise<{ url: string; close(): void }> {
  const prefix = `/${randomBytes(24).toString("hex")}`;
  const upgraded = new Set<Duplex>();
  const server = createServer({ keepAliveTimeout: 75_000 }, (request, response) => {
    const path = admit(request, prefix);
    if (typeof path === "string") forward(options, request, path, response);
    else refuse(response, path);
  });
  server.on("upgrade", (request, socket, early) => {
    upgraded.add(socket);
    socket.on("close", () => upgraded.delete(socket)).on("error", () => socket.destroy());
    const path = admit(request, prefix);
    if (typeof path !== "string") refuseUpgrade(socket, path.status);
    else if (request.headers.upgrade?.toLowerCase() !== "websocket") refuseUpgrade(socket, 400);
    else forwardUpgrade(options, request, path, socket, early);
  });

  await once(server.listen(options.port, HOST), "listening").catch(({ code }: NodeJS.ErrnoException) => {
    throw new Error(`cannot listen on ${HOST}:${options.port} (${code}): choose another --port`);
  });
  return {
    url: `http://${HOST}:${(server.address() as AddressInfo).port}${prefix}`,
    close() {
      server.close().closeAllConnections();
      for (const socket of upgraded) socket.destroy();
    },
  };
}
