import { limits, socketCloseCodes } from "@flotilla/protocol";
import { upgradeWebSocket } from "@hono/node-server";
import type { WebSocket } from "ws";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import type { Http } from "../http/route.ts";
import { stringifyExact } from "../json/exact-json.ts";
import { encodedOnce } from "./frame-bytes.ts";

const PING_MS = 25_000;
const AS_TEXT = { binary: false };

const frameBytes = encodedOnce(stringifyExact);

export function openSocket(ctx: Ctx, http: Http, followsWorkspaces: boolean): Promise<Response> {
  if (http.env.outgoing) throw new AppError("invalid_request", "/ws is a WebSocket; connect with a WebSocket client");
  ctx.app.shares.waits.takeWhileOpen(ctx.orgId, 1, http.env.incoming.socket);
  return upgradeWebSocket(http, { onOpen: (_event, { raw }) => serveSocket(ctx, raw as WebSocket, followsWorkspaces) });
}

function serveSocket(ctx: Ctx, socket: WebSocket, followsWorkspaces: boolean): void {
  const { backlogs } = ctx.app.shares;
  const reader = { orgId: ctx.orgId, cut: () => socket.terminate() };
  let answered = true;
  const pinging = setInterval(() => {
    if (!answered) return socket.terminate();
    answered = false;
    socket.ping();
  }, PING_MS);
  socket.on("pong", () => {
    answered = true;
  });

  const unsubscribe = ctx.app.hub.subscribe({
    principal: ctx.principal,
    followsWorkspaces: followsWorkspaces && ctx.principal.role !== "workspace",
    send(frame) {
      if (socket.readyState !== socket.OPEN) return;
      if (socket.bufferedAmount > limits.socketBacklogBytes)
        return socket.close(socketCloseCodes.tooSlow, "too far behind; connect again and read the state");
      const bytes = frameBytes(frame);
      let release: (() => void) | undefined;
      socket.send(bytes, AS_TEXT, () => release?.());
      if (socket.bufferedAmount > 0) release = backlogs.hold(reader, bytes, bytes.length);
    },
    close: (code, reason) => socket.close(code, reason),
  });
  // The library closes a socket that errs, so there is nothing more to do than not to crash.
  socket.on("error", () => {});
  socket.once("close", () => {
    clearInterval(pinging);
    backlogs.forget(reader);
    unsubscribe();
  });
}
