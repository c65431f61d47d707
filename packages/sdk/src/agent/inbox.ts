import type { InboxArtifact, InboxMessage } from "@flotilla/protocol";
import type { RequestOptions } from "../http/client.ts";
import { segment } from "../http/segment.ts";
import type { Part } from "../messages.ts";

type Request = <T>(method: string, path: string, options: RequestOptions) => Promise<T>;
type Patience = Pick<RequestOptions, "signal" | "retrySecs">;

/** A message that is held. */
export type Lease = Pick<InboxMessage, "task_id" | "lease_id">;

export interface Reply {
  text?: string;
  parts?: Part[];
  artifacts?: InboxArtifact[];
  /** Default `completed`. With `input-required`, the sender's answer comes as a new message of the same task. */
  state?: "completed" | "failed" | "rejected" | "input-required";
}

export interface Progress {
  /** A note on how it is going. */
  text?: string;
  /** A piece of the answer. */
  artifact?: InboxArtifact;
  leaseSecs?: number;
}

export interface ReceiveOptions extends Patience {
  waitSecs?: number;
  limit?: number;
  leaseSecs?: number;
}

/** The inbox routes, one call each. `Agent.run` is built on them. */
export class Inbox {
  constructor(private readonly request: Request) {}

  /** Leases messages, waiting for one to arrive. A paused workspace is told so at once. */
  receive({
    waitSecs = 25,
    limit,
    leaseSecs,
    ...patience
  }: ReceiveOptions = {}): Promise<{ messages: InboxMessage[]; paused?: true }> {
    const body = { wait_secs: waitSecs, limit, lease_secs: leaseSecs, return_if_paused: true };
    // A lease whose answer was lost lapses, and its message comes again.
    return this.request("POST", "/receive", { ...patience, body, timeoutSecs: waitSecs + 15, idempotent: true });
  }

  async peek({ limit, includeLeased }: { limit?: number; includeLeased?: boolean } = {}): Promise<InboxMessage[]> {
    return (
      await this.request<{ messages: InboxMessage[] }>("GET", "", { query: { limit, include_leased: includeLeased } })
    ).messages;
  }

  /** Renews the lease and streams to the sender. Gives true when the task was canceled. */
  async progress(lease: Lease, { text, artifact, leaseSecs }: Progress = {}, patience?: Patience): Promise<boolean> {
    // A piece that is appended twice would be in the answer twice.
    const options = { ...patience, idempotent: !artifact?.append };
    return (
      await this.#act<{ canceled: boolean }>(lease, "progress", { text, artifact, lease_secs: leaseSecs }, options)
    ).canceled;
  }

  async reply(lease: Lease, reply: Reply, patience?: Patience): Promise<void> {
    await this.#act(lease, "reply", reply, patience);
  }

  /** Finishes with nothing to say. */
  async ack(lease: Lease, patience?: Patience): Promise<void> {
    await this.#act(lease, "ack", {}, patience);
  }

  /** Gives the message back, to be offered again at once. */
  async release(lease: Lease, patience?: Patience): Promise<void> {
    await this.#act(lease, "release", {}, patience);
  }

  #act<T>({ task_id, lease_id }: Lease, action: string, body: object, options?: RequestOptions): Promise<T> {
    return this.request("POST", `/${segment(task_id)}/${action}`, {
      idempotent: true,
      ...options,
      body: { ...body, lease_id },
    });
  }
}
