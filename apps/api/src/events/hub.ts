import type { Database } from "@flotilla/db";
import { type EventFrame, socketCloseCodes } from "@flotilla/protocol";
import type { Logger } from "pino";
import type { Revocations } from "../auth/revocations.ts";
import type { Subscriber } from "./audience.ts";
import type { Doorbell } from "./doorbell.ts";
import { OrgRelay } from "./org-relay.ts";

export interface Connection extends Subscriber {
  close(code: number, reason: string): void;
}

/** The open sockets and streams of this replica. An org that nobody watches here costs nothing. */
export class Hub {
  readonly #relays = new Map<string, OrgRelay>();
  readonly #closers = new Set<(code: number, reason: string) => void>();
  #closed = false;

  constructor(
    private readonly deps: {
      db: Database;
      log: Logger;
      publicUrl: string;
      doorbell: Doorbell;
      revocations: Revocations;
    },
  ) {
    for (const kind of ["event", "activity", "edited", "schedules", "tools", "heartbeat", "task"] as const) {
      deps.doorbell.on(kind, (bell) => this.#relays.get(bell.org)?.hear(bell));
    }
    deps.doorbell.onGap((since) => {
      for (const relay of this.#relays.values()) relay.catchUp(since);
    });
  }

  get connections(): number {
    return this.#closers.size;
  }

  /** Sends a connection its events for as long as its credential holds. Gives a function that stops. */
  subscribe(connection: Connection): () => void {
    const { orgId, workspaceId } = connection.principal;
    const relay = this.#relays.get(orgId) ?? new OrgRelay(orgId, this.deps);
    this.#relays.set(orgId, relay);

    let toldOfRemoval = false;
    const send = (frame: EventFrame): void => {
      toldOfRemoval ||= frame.event === "WORKSPACE_REMOVED" && frame.workspace_id === workspaceId;
      connection.send(frame);
    };
    const subscriber = { ...connection, send };
    relay.subscribers.add(subscriber);

    const unwatch = this.deps.revocations.watch(connection.principal, (reason) => {
      // Its token ends in the same commit as its workspace, which may be noticed before the event is relayed.
      if (reason === "removed" && workspaceId && !toldOfRemoval) {
        send({
          event: "WORKSPACE_REMOVED",
          workspace_id: workspaceId,
          timestamp: new Date().toISOString(),
          payload: {},
        });
      }
      close(
        socketCloseCodes.credentialEnded,
        reason === "removed" ? "workspace removed" : "credential revoked or expired",
      );
    });
    const unsubscribe = (): void => {
      unwatch();
      this.#closers.delete(close);
      if (relay.subscribers.delete(subscriber) && relay.subscribers.size === 0) this.#relays.delete(orgId);
    };
    const close = (code: number, reason: string): void => {
      unsubscribe();
      connection.close(code, reason);
    };
    this.#closers.add(close);
    if (this.#closed) this.close();
    return unsubscribe;
  }

  close(): void {
    this.#closed = true;
    for (const close of this.#closers) close(socketCloseCodes.restarting, "the server is stopping");
  }
}
