import { batchByOrg, type Database, type Submit } from "@flotilla/db";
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
import { type SignOfLife, signsOfLife } from "./liveness/heartbeat.ts";
import { ensureDefaultOrg } from "./orgs/orgs.ts";
import { OutboundClient } from "./outbound/client.ts";
import { Keyring } from "./secrets/keyring.ts";
import { type Commit, createCommit } from "./tasks/commit.ts";
import { TaskEngine } from "./tasks/engine.ts";

/** The long-lived parts of one replica. None holds state that matters: that is all in Postgres. */
export interface Services {
  readonly config: ServerConfig;
  readonly publicUrl: string;
  readonly log: Logger;
  readonly metrics: Metrics;
  readonly db: Database;
  readonly replica: Replica;
  readonly doorbell: Doorbell;
  readonly keyring: Keyring;
  readonly credentials: Credentials;
  readonly sessions: Sessions;
  readonly revocations: Revocations;
  readonly outbound: OutboundClient;
  readonly hub: Hub;
  readonly commit: Commit;
  readonly engine: TaskEngine;
  readonly recordSignOfLife: Submit<SignOfLife, boolean>;
  readonly writeAudit: Submit<AuditItem, null>;
}

export async function createServices(config: ServerConfig, db: Database, publicUrl: string): Promise<Services> {
  const log = config.logger;
  const replica = new Replica(db);
  const doorbell = new Doorbell(db, log);
  const keyring = new Keyring(config.encryptionKeys);
  const credentials = new Credentials(db, config.adminToken, await ensureDefaultOrg(db));
  const revocations = new Revocations(credentials, doorbell);
  const outbound = new OutboundClient(config.allowPrivateUrls, config.network);
  const commit = createCommit(db);
  const recordSignOfLife = batchByOrg(db, signsOfLife);
  await Promise.all([replica.pulse(), doorbell.start()]);
  return {
    config,
    publicUrl,
    log,
    metrics: new Metrics(),
    db,
    replica,
    doorbell,
    keyring,
    credentials,
    sessions: new Sessions(db, keyring, credentials, publicUrl.startsWith("https:")),
    revocations,
    outbound,
    hub: new Hub({ db, log, publicUrl, doorbell, revocations }),
    commit,
    engine: new TaskEngine({ commit, outbound, doorbell, replicaId: replica.id, recordSignOfLife, log }),
    recordSignOfLife,
    writeAudit: batchByOrg(db, auditBatch),
  };
}
