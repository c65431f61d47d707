import { createScrubber, cutText } from "@flotilla/protocol";
import { LRUCache } from "lru-cache";
import type { Ctx } from "../ctx.ts";
import type { Services } from "../services.ts";
import { openEndpoint, UNREADABLE } from "./endpoint.ts";
import { LinkedServer } from "./linked-server.ts";
import { localServer } from "./local-server.ts";
import type { OperatorServer } from "./operator-servers.ts";
import { Permits } from "./permits.ts";
import type { ServerRecord } from "./server-record.ts";
import { ToolSessions } from "./sessions.ts";
import { type Upstream, UpstreamFailure } from "./upstream.ts";

const REMEMBERED_BYTES = 64 * 1024 * 1024;
const BYTES_WITHOUT_TOOLS = 16 * 1024;
/** A scrubber holds each credential in many forms. */
const BYTES_PER_CREDENTIAL_CHAR = 64;
const LOGGED_STDERR_CHARS = 2000;

// Loaded at the first use, so that the server starts without the MCP SDK.
const mcp = () => import("./mcp-connection.ts");

const prefixOf = ({ orgId, id }: ServerRecord): string => `${orgId} ${id} `;

interface Reach {
  credentials: string[];
  upstream(ctx: Ctx, workspaceId?: string): Upstream;
}

/** What this replica remembers of tool servers. All is keyed by org and revision, so nothing outlives a change. */
export class Gateway {
  readonly permits: Permits;
  readonly #sessions = new ToolSessions();
  readonly #linked = new LRUCache<string, LinkedServer>({ maxSize: REMEMBERED_BYTES });

  constructor(private readonly app: Pick<Services, "config" | "log" | "keyring" | "outbound" | "shares" | "doorbell">) {
    this.permits = new Permits(app.doorbell);
  }

  /** Contacts nobody. */
  async link(server: ServerRecord): Promise<LinkedServer> {
    const key = `${prefixOf(server)}${server.revision} `;
    const known = this.#linked.get(key);
    if (known) return known;
    const { credentials, upstream } = await this.#reach(key, server);
    const size = BYTES_WITHOUT_TOOLS + BYTES_PER_CREDENTIAL_CHAR * credentials.join("").length;
    const linked: LinkedServer =
      this.#linked.get(key) ??
      new LinkedServer({
        name: server.name,
        scrubber: createScrubber(credentials),
        upstream,
        log: this.app.log,
        onCatalog: ({ bytes }) => {
          // The cache weighs an entry only as it comes in.
          if (this.#linked.delete(key)) this.#linked.set(key, linked, { size: size + bytes });
        },
      });
    if (!this.#linked.has(key)) this.#linked.set(key, linked, { size });
    return linked;
  }

  /** Lets go at once of what other replicas will drop when it has been idle. */
  forget(server: ServerRecord): void {
    this.permits.forget();
    const prefix = prefixOf(server);
    this.#sessions.retire(prefix);
    for (const key of [...this.#linked.keys()]) if (key.startsWith(prefix)) this.#linked.delete(key);
  }

  close(): Promise<void> {
    return this.#sessions.close();
  }

  async #reach(key: string, server: ServerRecord): Promise<Reach> {
    const { name, orgId, workspaceId, timeoutSecs, stdio } = server;
    if (stdio) return this.#reachProcess(key, stdio);
    if (workspaceId)
      return { credentials: [], upstream: (ctx) => localServer(ctx, { name, workspaceId, timeoutSecs }) };

    const { config, keyring, outbound, shares } = this.app;
    const endpoint = await openEndpoint(keyring, server);
    const deps = { outbound, openRoom: (signal: AbortSignal) => shares.answers.open(orgId, signal) };
    return {
      credentials: endpoint ? [endpoint.url, ...Object.values(endpoint.headers)] : [],
      upstream: (_ctx, caller = "") =>
        this.#sessions.upstream(key + caller, async (signal) => {
          if (!endpoint) throw new UpstreamFailure(UNREADABLE);
          return (await mcp()).connectHttp(endpoint, deps, { version: config.version, signal });
        }),
    };
  }

  /** An org's workspaces share one process. */
  #reachProcess(key: string, stdio: OperatorServer): Reach {
    const { config, log } = this.app;
    // Connection strings are often passed as arguments.
    const credentials = [...Object.values(stdio.env), ...stdio.args.filter((arg) => /^[\w+]+:\/\//.test(arg))];
    const onFailedStart = (output: string): void => {
      const stderr = cutText(createScrubber(credentials).text(output), LOGGED_STDERR_CHARS);
      log.warn({ server: stdio.name, stderr }, "a tool server did not start");
    };
    const upstream = this.#sessions.upstream(key, async (signal) =>
      (await mcp()).connectStdio(stdio, { version: config.version, signal }, onFailedStart),
    );
    return { credentials, upstream: () => upstream };
  }
}
