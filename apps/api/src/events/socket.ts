import { type EventFrame, limits, socketCloseCodes } from "@flotilla/protocol";
import { upgradeWebSocket } from "@hono/node-server";
import type { WebSocket } from "ws";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import type { Http } from "../http/route.ts";
import { stringifyExact } from "../json/exact-json.ts";

const PING_MS = 25_000;

// Most frames go to every socket of an org, and are serialised once.
const serialised = new WeakMap<EventFrame, string>();

function frameText(frame: EventFrame): string {
  const text = serialised.get(frame) ?? stringifyExact(frame);
  serialised.set(frame, text);
  return text;
}

export function openSocket(ctx: Ctx, http: Http, followsWorkspaces: boolean): Promise<Response> {
  if (http.env.outgoing) throw new AppError("invalid_request", "/ws is a WebSocket; connect with a WebSocket client");
  return upgradeWebSocket(http, { onOpen: (_event, { raw }) => serveSocket(ctx, raw as WebSocket, followsWorkspaces) });
}

function serveSocket(ctx: Ctx, socket: WebSocket, followsWorkspaces: boolean): void {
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
      if (socket.bufferedAmount <= limits.socketBacklogBytes) socket.send(frameText(frame));
      else socket.close(socketCloseCodes.tooSlow, "too far behind; connect again and read the state");
    },
    close: (code, reason) => socket.close(code, reason),
  });
  // The library closes a socket that errs, so there is nothing more to do than not to crash.
  socket.on("error", () => {});
  socket.once("close", () => {
    clearInterval(pinging);
    unsubscribe();
  });
}
