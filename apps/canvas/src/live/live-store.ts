import type { EventFrame } from "@flotilla/protocol";
import { create } from "zustand";
import { chosenOrgId, withOrg } from "../api/org-scope.ts";
import { request } from "../api/request.ts";
import { applyFrames, applySnapshot, emptyFleet } from "../fleet/fleet-state.ts";
import { useFleet } from "../fleet/fleet-store.ts";
import { expireSession, verifySession } from "../session/session-store.ts";
import { Connection, type SocketHandlers } from "./connection.ts";

const STALE_AFTER_MS = 3000;

interface LiveState {
  phase: "connecting" | "live" | "reconnecting";
  /** When the stream was lost, set once it has been gone long enough to matter. */
  staleSince: number | null;
}

export const useLive = create<LiveState>(() => ({ phase: "connecting", staleSince: null }));

/** Props that switch off a control which needs the server, and say why. */
export function useNeedsServer(): { disabled?: true; title?: string } {
  const stale = useLive((state) => state.staleSince !== null);
  return stale ? { disabled: true, title: "Unavailable until the connection is back" } : {};
}

/** `missed` is true after a gap in the stream, when whatever the listener holds may be out of date. */
type StreamListener = (frames: readonly EventFrame[], missed: boolean) => void;

const listeners = new Set<StreamListener>();

export function onStream(listener: StreamListener): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function openSocket({ onOpen, onFrame, onClose }: SocketHandlers): WebSocket {
  const socket = new WebSocket(`${location.origin.replace(/^http/, "ws")}${withOrg("/ws?follow=workspaces")}`);
  socket.onopen = onOpen;
  socket.onmessage = (event: MessageEvent<string>) => onFrame(JSON.parse(event.data));
  socket.onclose = (event) => onClose(event.code);
  return socket;
}

let staleTimer: ReturnType<typeof setTimeout> | undefined;

const connection = new Connection({
  openSocket,
  listWorkspaces: () => request("GET", "/workspaces"),
  probe: verifySession,
  // The operator's socket also ends when the org it follows is deleted, which does not end the sign-in.
  onCredentialEnded: () => (chosenOrgId() ? location.reload() : expireSession()),
  onSynced(list, frames) {
    clearTimeout(staleTimer);
    useFleet.setState((fleet) => applyFrames(applySnapshot(fleet, list), frames));
    useLive.setState({ phase: "live", staleSince: null });
    for (const listener of listeners) listener(frames, true);
  },
  onFrames(frames) {
    useFleet.setState((fleet) => applyFrames(fleet, frames));
    for (const listener of listeners) listener(frames, false);
  },
  onDown() {
    if (useLive.getState().phase === "reconnecting") return;
    const lostAt = Date.now();
    useLive.setState({ phase: "reconnecting" });
    staleTimer = setTimeout(() => useLive.setState({ staleSince: lostAt }), STALE_AFTER_MS);
  },
});

export const reconnectNow = (): void => connection.connect();

/** Follows the signed-in org until the returned function is called. */
export function followFleet(): () => void {
  connection.connect();
  // A socket can outlive its network without closing.
  window.addEventListener("online", reconnectNow);
  window.addEventListener("offline", reconnectNow);
  return () => {
    window.removeEventListener("online", reconnectNow);
    window.removeEventListener("offline", reconnectNow);
    connection.close();
    clearTimeout(staleTimer);
    useLive.setState(useLive.getInitialState());
    useFleet.setState(emptyFleet);
  };
}
