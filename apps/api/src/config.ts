import type { Logger } from "pino";
import type { Network } from "./outbound/client.ts";
import type { OperatorServer } from "./tool-gateway/operator-servers.ts";
import type { TracingSettings } from "./tracing/tracing-settings.ts";

/** All that a server needs to run, already checked. `boot/` makes one from the environment. */
export interface ServerConfig {
  host: string;
  /** 0 picks a free port. */
  port: number;
  /** Without a trailing slash. When unset, it follows from the address that the server listens on. */
  publicUrl?: string;
  databaseUrl: string;
  /** A direct connection for LISTEN, when `databaseUrl` goes through a transaction pooler. */
  databaseListenUrl?: string;
  preparedStatements: boolean;
  adminToken: string;
  /** 32 bytes each. The first encrypts, and all decrypt. */
  encryptionKeys: readonly Uint8Array[];
  offlineAfterSecs: number;
  activityRetentionSecs: number;
  /** How long an approval may wait before it counts as denied. */
  approvalExpirySecs: number;
  /** Requests a minute per token; 0 turns it off. */
  rateLimit: number;
  /** How many proxies in front add to `X-Forwarded-For`. Without it, that header is not read. */
  proxyHops?: number;
  allowPrivateUrls: boolean;
  /** The only programs that the tool gateway runs. */
  toolServers?: readonly OperatorServer[];
  /** Where `github://` plugins are fetched, without a trailing slash. Without it that scheme is refused. */
  githubUrl?: string;
  migrationsDir: string;
  /** The exported canvas. Without it only the API is served. */
  canvasDir?: string;
  /** Holds the starter fleets, each as `<dir>/org.yaml`. Without it none is offered. */
  templatesDir?: string;
  version: string;
  logger: Logger;
  /** Where spans go. Without it there is no tracing. */
  tracing?: TracingSettings;
  /** Replaces name resolution and connecting for outbound requests. */
  network?: Network;
}

export interface RunningServer {
  /** The public base URL. */
  url: string;
  /** The port that it listens on. */
  port: number;
  /** A link that signs one browser in as the operator, once. */
  createSignInLink(): Promise<string>;
  /** Stops accepting, lets requests in flight finish for a bounded time, then lets go of the database. */
  close(): Promise<void>;
}
