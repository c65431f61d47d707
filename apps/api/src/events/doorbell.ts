import { type Database, defineProcedure, type Tx } from "@flotilla/db";
import type { MessageKind, TaskState } from "@flotilla/protocol";
import { sql } from "drizzle-orm";
import type { Logger } from "pino";
import { loggable } from "../errors.ts";

const CHANNEL = "flotilla";
// A row is stamped before its commit, so a replay starts this much before the last moment known to be covered.
const REPLAY_MARGIN_MS = 10_000;

interface OfWorkspace {
  org: string;
  workspace: string;
}

/** What replicas tell one another at commit. A bell carries keys and small facts; the rows hold the rest. */
export interface Bells {
  credentials: { org: string };
  event: OfWorkspace & { id: string };
  activity: OfWorkspace & { id: string };
  edited: OfWorkspace;
  heartbeat: OfWorkspace & {
    activeTasks: number;
    uptimeSeconds: number;
    taskChanged: boolean;
    currentTask: string | null;
  };
  task: OfWorkspace & {
    id: string;
    state: TaskState;
    from: MessageKind;
    source: string | null;
    queueChanged: boolean;
    errorCode: string | null;
  };
  progress: { id: string };
  /** A push to this workspace is due now. */
  dispatch: OfWorkspace;
  /** A replica checks that it still hears. `at` is the database's time in Unix milliseconds. */
  echo: { at: number };
}

export type Bell<Kind extends keyof Bells = keyof Bells> = { [Each in Kind]: { kind: Each } & Bells[Each] }[Kind];

/** Rings when the transaction commits. */
export async function ring(tx: Tx, bells: Bell[]): Promise<void> {
  await tx.execute(
    sql`select pg_notify(${CHANNEL}, bell::text) from json_array_elements(${JSON.stringify(bells)}::text::json) bell`,
  );
}

/** The same from a routine, with an SQL expression for each field. */
export function ringSql<Kind extends keyof Bells>(kind: Kind, fields: Record<keyof Bells[Kind], string>): string {
  const pairs = Object.entries(fields).map(([name, expression]) => `'${name}', ${expression}`);
  return `perform pg_notify('${CHANNEL}', json_build_object('kind', '${kind}', ${pairs.join(", ")})::text)`;
}

const echo = defineProcedure<null, number>(
  "echo",
  `declare
     at bigint := extract(epoch from now()) * 1000;
   begin
     ${ringSql("echo", { at: "at" })};
     return next to_json(at);
   end`,
);

/** This replica's ear on the database. Bells that ring while it is deaf are lost, and `onGap` says when that was. */
export class Doorbell {
  readonly #listeners = new Map<string, ((bell: never) => void)[]>();
  readonly #gapListeners: ((since: Date) => void)[] = [];
  #connected = false;
  /** Database times, in Unix milliseconds, of the last echo that was sent and the last that was heard. */
  #sentAt = 0;
  #heardAt = 0;
  /** Every bell before this time was heard, or its gap announced. */
  #coveredUntil: number | undefined;

  constructor(
    private readonly db: Database,
    private readonly log: Logger,
  ) {}

  get connected(): boolean {
    return this.#connected;
  }

  on<Kind extends keyof Bells>(kind: Kind, listener: (bell: Bell<Kind>) => void): void {
    this.#listeners.set(kind, [...(this.#listeners.get(kind) ?? []), listener]);
  }

  /** Called when bells since that time may have been missed: on reconnecting, and again and again while deaf. */
  onGap(listener: (since: Date) => void): void {
    this.#gapListeners.push(listener);
  }

  async start(): Promise<void> {
    this.on("echo", ({ at }) => {
      this.#heardAt = Math.max(this.#heardAt, at);
      this.#regain();
      this.#coveredUntil = this.#heardAt;
    });
    await this.db.listen(CHANNEL, {
      onNotify: (payload) => this.#dispatch(payload),
      onListen: () => this.#regain(),
      onLost: () => {
        this.#connected = false;
      },
    });
    await this.check();
  }

  /** A link can die in silence, and a transaction pooler swallows LISTEN. Either way our own echo goes unheard. */
  async check(): Promise<void> {
    const deaf = this.#heardAt < this.#sentAt;
    if (deaf && this.#connected)
      this.log.warn("no notifications are arriving; behind a pooler, set DATABASE_LISTEN_URL");
    if (deaf) this.#connected = false;
    const [at = 0] = await this.db.call(echo, null);
    if (deaf) this.#announceGap();
    this.#sentAt = at;
    if (deaf || this.#coveredUntil === undefined) this.#coveredUntil = at;
  }

  #regain(): void {
    if (this.#connected) return;
    this.#connected = true;
    this.#announceGap();
  }

  #announceGap(): void {
    if (this.#coveredUntil === undefined) return;
    for (const listener of this.#gapListeners) listener(new Date(this.#coveredUntil - REPLAY_MARGIN_MS));
  }

  #dispatch(payload: string): void {
    try {
      const bell = JSON.parse(payload) as Bell;
      for (const listener of this.#listeners.get(bell.kind) ?? []) listener(bell as never);
    } catch (error) {
      this.log.error({ error: loggable(error) }, "a notification could not be handled");
    }
  }
}
