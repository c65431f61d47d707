import type { EventFrame, socketCloseCodes, Workspace } from "@flotilla/protocol";

// Typed by the protocol but not imported from it, which would bundle zod.
const CREDENTIAL_ENDED: typeof socketCloseCodes.credentialEnded = 4401;
const BATCH_MS = 30;
/** Each batch copies the fleet's map, so a large fleet takes fewer and fuller ones. */
const BATCH_MS_PER_AGENT = 0.02;
const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 4000;
const OPEN_TIMEOUT_MS = 10_000;
const PROBE_AFTER_SILENCE_MS = 20_000;

export interface SocketHandlers {
  onOpen(): void;
  onFrame(frame: EventFrame): void;
  onClose(code: number): void;
}

export interface ConnectionPorts {
  openSocket(handlers: SocketHandlers): { close(): void };
  listWorkspaces(): Promise<Workspace[]>;
  /** Resolves to whether the server answered. A refused upgrade looks like an outage, so this also checks the cookie. */
  probe(): Promise<boolean>;
  /** The whole fleet, and the frames that came while it was read. */
  onSynced(list: Workspace[], frames: EventFrame[]): void;
  onFrames(frames: EventFrame[]): void;
  onDown(): void;
  onCredentialEnded(): void;
}

type Timer = ReturnType<typeof setTimeout> | undefined;

/** Keeps a stream open. The list is read only once the socket is open, so no change can fall between the two. */
export class Connection {
  #socket: { close(): void } | null = null;
  /** Identifies the list request in flight; the answer to any other is out of date. */
  #sync: symbol | null = null;
  #frames: EventFrame[] = [];
  #failures = 0;
  #batchMs = BATCH_MS;
  #batchTimer: Timer;
  /** Whichever comes next: the retry, the limit on opening, or the probe of a silent socket. */
  #timer: Timer;

  constructor(private readonly ports: ConnectionPorts) {}

  /** Opens a socket now, in place of any other. */
  connect(): void {
    this.close();
    const socket = this.ports.openSocket({
      onOpen: () => this.#socket === socket && void this.#resync(),
      onFrame: (frame) => this.#socket === socket && this.#receive(frame),
      onClose: (code) => this.#socket === socket && this.#closed(code),
    });
    this.#socket = socket;
    this.#after(OPEN_TIMEOUT_MS, () => this.#retryLater());
  }

  close(): void {
    const socket = this.#socket;
    this.#socket = null;
    socket?.close();
    clearTimeout(this.#timer);
    this.#flush();
    this.#sync = null;
    this.#frames = [];
  }

  #after(ms: number, action: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(action, ms);
  }

  async #resync(): Promise<void> {
    this.#flush();
    const sync = Symbol();
    this.#sync = sync;
    // Frames from before a gap would undo what the new list says.
    this.#frames = this.#frames.filter(({ event }) => event !== "WORKSPACE_UPDATED");
    this.#watchSilence();
    const list = await this.ports.listWorkspaces().catch(() => null);
    if (this.#sync !== sync) return;
    if (!Array.isArray(list)) return this.#retryLater();
    this.#sync = null;
    this.#failures = 0;
    this.#batchMs = Math.max(BATCH_MS, list.length * BATCH_MS_PER_AGENT);
    this.ports.onSynced(list, this.#frames.splice(0));
  }

  #receive(frame: EventFrame): void {
    if (frame.event === "RESYNC") {
      void this.#resync();
      return;
    }
    this.#watchSilence();
    this.#frames.push(frame);
    this.#batchTimer ??= setTimeout(() => this.#flush(), this.#batchMs);
  }

  #flush(): void {
    clearTimeout(this.#batchTimer);
    this.#batchTimer = undefined;
    if (this.#sync === null && this.#frames.length > 0) this.ports.onFrames(this.#frames.splice(0));
  }

  /** A page cannot see pings, so a dead link and a quiet fleet look the same until it asks. */
  #watchSilence(): void {
    const socket = this.#socket;
    this.#after(PROBE_AFTER_SILENCE_MS, async () => {
      const answered = await this.ports.probe();
      if (this.#socket !== socket) return;
      if (answered) this.#watchSilence();
      else this.#retryLater();
    });
  }

  #closed(code: number): void {
    if (code === CREDENTIAL_ENDED) {
      this.close();
      this.ports.onCredentialEnded();
    } else {
      this.#retryLater();
    }
  }

  #retryLater(): void {
    this.close();
    // Jitter keeps the pages of a restarted server from all returning at once.
    const delay = Math.min(FIRST_RETRY_MS * 2 ** this.#failures, LONGEST_RETRY_MS) * (0.75 + Math.random() / 4);
    this.#after(delay, () => this.connect());
    if (this.#failures++ > 0) void this.ports.probe();
    this.ports.onDown();
  }
}
