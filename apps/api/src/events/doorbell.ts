import { type Database, defineProcedure, type Tx } from "@flotilla/db";
import type { MessageKind, TaskState } from "@flotilla/protocol";
import { sql } from "drizzle-orm";
import type { Logger } from "pino";
import { loggable } from "../errors.ts";

const CHANNEL = "flotilla";
// A row is stamped before its commit, so a replay starts this much before the last moment known to be covered.
const REPLAY_MARGIN_MS = 10_000;
/** While deaf, every this many checks it listens on a new connection. That is no cure for a pooler, so then it is rare. */
const CHECKS_PER_RELISTEN = { brokenLink: 2, pooler: 60 };
const POOLER_WARNING =
  "LISTEN succeeds but hears nothing, as behind a transaction pooler, so answers and events are up to a second late: " +
  "set DATABASE_LISTEN_URL to a direct connection to the same database";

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
  schedules: OfWorkspace;
  tools: OfWorkspace;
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
  /** An MCP client has canceled a call that another replica may be serving. */
  mcpCancel: { key: string };
  /** A replica checks that it still hears. `at` is the database's time in Unix milliseconds. */
  echo: { at: number };
  /** The same by its own clock, for `Hearing`. */
  proof: { by: string; sentAt: number };
}

export type Bell<Kind extends keyof Bells = keyof Bells> = { [Each in Kind]: { kind: Each } & Bells[Each] }[Kind];

/** Rings when the transaction commits. */
export async function ring(tx: Tx, bells: Bell[]): Promise<void> {
  await tx.execute(
    sql`select pg_notify(${CHANNEL}, bell::text) from json_array_elements(${JSON.stringify(bells)}::text::json) bell`,
  );
}

type BellFields<Kind extends keyof Bells> = Record<keyof Bells[Kind], string>;

/** The same as an SQL expression, with an SQL expression for each field. */
export function bellSql<Kind extends keyof Bells>(kind: Kind, fields: BellFields<Kind>): string {
  const pairs = Object.entries(fields).map(([name, expression]) => `'${name}', ${expression}`);
  return `pg_notify('${CHANNEL}', json_build_object('kind', '${kind}', ${pairs.join(", ")})::text)`;
}

/** The same as a statement of a routine. */
export const ringSql = <Kind extends keyof Bells>(kind: Kind, fields: BellFields<Kind>): string =>
  `perform ${bellSql(kind, fields)}`;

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
  #deafChecks = 0;
  /** How many echoes were sent since LISTEN succeeded, for as long as none has been heard. */
  #unheardSinceListen: number | undefined;
  #warning: string | undefined;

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
      this.#unheardSinceListen = undefined;
      if (this.#warning) this.log.info("notifications are arriving again");
      this.#warning = undefined;
      this.#coveredUntil = this.#heardAt;
    });
    await this.#listen();
    await this.check();
  }

  /** A link can die in silence, and a transaction pooler swallows LISTEN. Either way our own echo goes unheard. */
  async check(): Promise<void> {
    if (this.#unheardSinceListen !== undefined) this.#unheardSinceListen++;
    const [at = 0] = await this.db.call(echo, null);
    // Judged after the round trip, so that an echo which only waited out a pause of this process has been read.
    const deaf = this.#heardAt < this.#sentAt;
    this.#sentAt = at;
    this.#deafChecks = deaf ? this.#deafChecks + 1 : 0;
    if (deaf) this.#copeWithDeafness();
    if (deaf || this.#coveredUntil === undefined) this.#coveredUntil = at;
  }

  #listen(): Promise<void> {
    this.#unheardSinceListen = undefined;
    return this.db.listen(CHANNEL, {
      onNotify: (payload) => this.#dispatch(payload),
      onListen: () => {
        this.#unheardSinceListen = 0;
        this.#deafChecks = 0;
        this.#regain();
      },
      onLost: () => {
        this.#connected = false;
        this.#unheardSinceListen = undefined;
      },
    });
  }

  #copeWithDeafness(): void {
    this.#connected = false;
    this.#announceGap();
    const unheard = this.#unheardSinceListen;
    // The echo that went unheard was sent before this connection listened.
    if (unheard !== undefined && unheard < 2) return;
    const warning = unheard === undefined ? "no notifications are arriving; polling until they do" : POOLER_WARNING;
    if (warning !== this.#warning) this.log.warn(warning);
    this.#warning = warning;
    const every = CHECKS_PER_RELISTEN[unheard === undefined ? "brokenLink" : "pooler"];
    // If this fails too, a later check tries again.
    if (this.#deafChecks % every === 0) this.#listen().catch(() => {});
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
      // A bell can overtake the news that LISTEN works again, and what was missed must be replayed ahead of it.
      this.#regain();
      const bell = JSON.parse(payload) as Bell;
      for (const listener of this.#listeners.get(bell.kind) ?? []) listener(bell as never);
    } catch (error) {
      this.log.error({ error: loggable(error) }, "a notification could not be handled");
    }
  }
}
