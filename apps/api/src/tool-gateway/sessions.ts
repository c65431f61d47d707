import { setMaxListeners } from "node:events";
import { limits } from "@flotilla/protocol";
import { LRUCache } from "lru-cache";
import { unlessAborted } from "./deadline.ts";
import { type Upstream, UpstreamFailure } from "./upstream.ts";

const IDLE_MS = 30 * 60_000;

export interface Connection extends Upstream {
  /** It takes no more requests. */
  readonly closed: boolean;
  close(): Promise<void>;
}

/** The server turned a request away for its session, so it has not run. */
export class SessionLost extends UpstreamFailure {}

export type Connect = (signal: AbortSignal) => Promise<Connection>;

interface Session {
  opened: Promise<Connection>;
  connection?: Connection;
  users: number;
  retired: boolean;
  closing?: Promise<void>;
}

/** This replica's connections to tool servers: made on demand, made again when lost, and closed when idle. */
export class ToolSessions {
  readonly #stopping = new AbortController();
  /** With those that are retired, and still have calls in flight. */
  readonly #all = new Set<Session>();
  readonly #current = new LRUCache<string, Session>({
    max: limits.toolSessions,
    ttl: IDLE_MS,
    ttlAutopurge: true,
    updateAgeOnGet: true,
    dispose: (session) => {
      session.retired = true;
      if (session.users === 0) void this.#close(session);
    },
  });

  constructor() {
    setMaxListeners(0, this.#stopping.signal);
  }

  /** Those who give the same key share a session. */
  upstream(key: string, connect: Connect): Upstream {
    const use = <T>(signal: AbortSignal, work: (connection: Connection) => Promise<T>): Promise<T> =>
      this.#use(key, connect, signal, work).catch((error: unknown) => {
        if (!(error instanceof SessionLost)) throw error;
        return this.#use(key, connect, signal, work);
      });
    return {
      listTools: (signal) => use(signal, (connection) => connection.listTools(signal)),
      callTool: (name, args, signal, schema) => use(signal, (to) => to.callTool(name, args, signal, schema)),
    };
  }

  retire(keyPrefix: string): void {
    for (const key of [...this.#current.keys()]) if (key.startsWith(keyPrefix)) this.#current.delete(key);
  }

  async close(): Promise<void> {
    this.#stopping.abort();
    this.#current.clear();
    await Promise.all([...this.#all].map((session) => this.#close(session)));
  }

  async #use<T>(key: string, connect: Connect, signal: AbortSignal, work: (to: Connection) => Promise<T>): Promise<T> {
    const known = this.#current.get(key);
    const session = known && !known.connection?.closed ? known : this.#open(key, connect);
    session.users++;
    try {
      return await work(session.connection ?? (await unlessAborted(session.opened, signal)));
    } catch (error) {
      if (error instanceof SessionLost) this.#drop(key, session);
      throw error;
    } finally {
      if (--session.users === 0 && session.retired) void this.#close(session);
    }
  }

  #open(key: string, connect: Connect): Session {
    if (this.#stopping.signal.aborted) throw new UpstreamFailure("the platform is restarting");
    const session: Session = { opened: connect(this.#stopping.signal), users: 0, retired: false };
    session.opened.then(
      (connection) => {
        session.connection = connection;
      },
      () => this.#drop(key, session),
    );
    this.#all.add(session);
    this.#current.set(key, session);
    return session;
  }

  #drop(key: string, session: Session): void {
    if (this.#current.peek(key) === session) this.#current.delete(key);
  }

  #close(session: Session): Promise<void> {
    session.closing ??= session.opened
      .then((connection) => connection.close())
      .catch(() => {})
      .finally(() => this.#all.delete(session));
    return session.closing;
  }
}
