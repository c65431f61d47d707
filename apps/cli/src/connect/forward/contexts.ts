import { createHash } from "node:crypto";
import type { Task } from "@flotilla/sdk";

const MOST_REMEMBERED = 10_000;

/**
 * The local server's id for each conversation. Two senders may choose the same `contextId`, and the server sees only
 * us, so the id that it is offered is derived from the sender too. That needs no state, and survives a restart.
 */
export class Contexts {
  /** For a server that insists on ids of its own. */
  readonly #chosen = new Map<string, string>();

  constructor(private readonly workspaceId: string) {}

  idFor(task: Task): string {
    const derived = this.#derive(task);
    return this.#chosen.get(derived) ?? derived;
  }

  learn(task: Task, id: string | undefined): void {
    const derived = this.#derive(task);
    this.#chosen.delete(derived);
    if (id && id !== derived) this.#chosen.set(derived, id);
    const [oldest] = this.#chosen.keys();
    if (oldest && this.#chosen.size > MOST_REMEMBERED) this.#chosen.delete(oldest);
  }

  /** In the form of a UUID, which some servers demand. */
  #derive({ kind, peerId, peerName, contextId }: Task): string {
    return createHash("sha256")
      .update(JSON.stringify([this.workspaceId, kind, peerId ?? peerName, contextId]))
      .digest("hex")
      .replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, "$1-$2-4$3-8$4-$5");
  }
}
