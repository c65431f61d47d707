import { batchByOrg, createBatcher, type Database, type Submit } from "@flotilla/db";
import type { Logger } from "pino";
import { type AuditItem, auditBatch } from "./audit/audit-record.ts";
import { Credentials } from "./auth/credentials.ts";
import { Revocations } from "./auth/revocations.ts";
import { Sessions } from "./auth/sessions.ts";
import { Replica } from "./background/replica.ts";
import type { ServerConfig } from "./config.ts";
import { Doorbell } from "./events/doorbell.ts";
import { Hub } from "./events/hub.ts";
import { Metrics } from "./health/metrics.ts";
import { type LiveWebhook, lookUpWebhooks } from "./inbound-webhooks/look-up-webhooks.ts";
import { type SignOfLife, signsOfLife } from "./liveness/heartbeat.ts";
import { GatewayCalls } from "./mcp/gateway-calls.ts";
import { ensureDefaultOrg } from "./orgs/orgs.ts";
import { OutboundClient } from "./outbound/client.ts";
import { remoteIdsOf } from "./push/remote-tasks.ts";
import { Signer } from "./push/signer.ts";
import { Keyring } from "./secrets/keyring.ts";
import { Shares } from "./shares/shares.ts";
import { type Commit, createCommit } from "./tasks/commit.ts";
import { TaskEngine } from "./tasks/engine.ts";
import { readTasks, type TaskLookup, type TaskRecord } from "./tasks/read-task.ts";
import { Waits } from "./tasks/waits.ts";
import { Gateway } from "./tool-gateway/gateway.ts";
import { startTracing } from "./tracing/start-tracing.ts";
import type { Tracing } from "./tracing/tracing.ts";

/** The long-lived parts of one replica. None holds state that matters: that is all in Postgres. */
export interface Services {
  readonly config: ServerConfig;
  readonly publicUrl: string;
  readonly log: Logger;
  readonly metrics: Metrics;
  /** Absent unless spans are exported. */
  readonly tracing: Tracing | undefined;
  readonly db: Database;
  readonly shares: Shares;
  readonly replica: Replica;
  readonly doorbell: Doorbell;
  readonly keyring: Keyring;
  readonly credentials: Credentials;
  readonly sessions: Sessions;
  readonly revocations: Revocations;
  readonly outbound: OutboundClient;
  readonly gateway: Gateway;
  readonly hub: Hub;
  readonly mcpCalls: GatewayCalls;
  readonly commit: Commit;
  readonly signer: Signer;
  readonly engine: TaskEngine;
  readonly waits: Waits;
  readonly findWebhook: Submit<string, LiveWebhook | null>;
  readonly readTask: Submit<TaskLookup, TaskRecord | null>;
  readonly recordSignOfLife: Submit<SignOfLife, "noted" | "has_room" | null>;
  readonly writeAudit: Submit<AuditItem, null>;
}

export async function createServices(config: ServerConfig, db: Database, publicUrl: string): Promise<Services> {
  const log = config.logger;
  const replica = new Replica(db);
  const shares = new Shares();
  const doorbell = new Doorbell(db, log);
  const keyring = new Keyring(config.encryptionKeys);
  const credentials = new Credentials(db, doorbell, config.adminToken, await ensureDefaultOrg(db));
  const revocations = new Revocations(credentials, doorbell);
  const waits = new Waits(doorbell, revocations);
  const outbound = new OutboundClient(config.allowPrivateUrls, config.network);
  const signer = new Signer(keyring, publicUrl);
  const tracing = await startTracing(config, db);
  const commit = tracing ? tracing.watch(createCommit(db)) : createCommit(db);
  const recordSignOfLife = batchByOrg(db, signsOfLife);
  await Promise.all([replica.pulse(), doorbell.start()]);
  return {
    config,
    publicUrl,
    log,
    metrics: new Metrics(),
    tracing,
    db,
    shares,
    replica,
    doorbell,
    keyring,
    credentials,
    sessions: new Sessions(db, keyring, credentials, publicUrl.startsWith("https:")),
    revocations,
    outbound,
    gateway: new Gateway({ config, log, keyring, outbound, shares, doorbell }),
    hub: new Hub({ db, log, publicUrl, doorbell, revocations }),
    mcpCalls: new GatewayCalls(doorbell),
    commit,
    signer,
    engine: new TaskEngine({
      commit,
      answers: shares.answers,
      outbound,
      signer,
      keyring,
      doorbell,
      waits,
      replicaId: replica.id,
      pushes: shares.pushes,
      recordSignOfLife,
      log,
      remoteIdsOf: (order, ids) => remoteIdsOf(db, order, ids),
    }),
    waits,
    findWebhook: createBatcher((ids) => db.call(lookUpWebhooks, ids)),
    readTask: batchByOrg(db, readTasks),
    recordSignOfLife,
    writeAudit: batchByOrg(db, auditBatch),
  };
}
