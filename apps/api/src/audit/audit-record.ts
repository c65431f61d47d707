import { setTimeout as sleep } from "node:timers/promises";
import { defineOrgBatch, defineRoutine, isOutage, type Tx } from "@flotilla/db";
import { cleanJsonText, isRecord, isUuid } from "@flotilla/protocol";
import { sql } from "drizzle-orm";
import { actorName, isAdmin, type Principal } from "../auth/principal.ts";
import type { Route, RouteInput } from "../http/route.ts";
import type { Services } from "../services.ts";

export interface AuditItem {
  org_id: string;
  actor: string;
  via: string;
  action: string;
  method: string;
  path: string;
  workspace_id: string | null;
  details: Record<string, unknown>;
  request_id: string;
}

const appendAudit = defineRoutine(
  "append_audit",
  "(item jsonb) returns json",
  `begin
     insert into audit_log (org_id, actor, via, action, method, path, workspace_id, details, request_id)
     values ((item->>'org_id')::uuid, item->>'actor', item->>'via', item->>'action', item->>'method', item->>'path',
             (item->>'workspace_id')::uuid, (item->'details')::json, item->>'request_id');
     return null;
   end`,
);

export const auditBatch = defineOrgBatch<AuditItem, null>("audit_batch", { handle: `${appendAudit}(item)` });

const RETRY_MS = 1000;
const RETRIES = 3600;

interface AuditedRequest {
  route: Route;
  principal: Principal;
  requestId: string;
  path: string;
  input: RouteInput;
}

async function writeAfterOutage(app: Services, item: AuditItem): Promise<void> {
  for (let tries = 0; tries < RETRIES; tries++) {
    await sleep(RETRY_MS, undefined, { ref: false });
    try {
      await app.writeAudit(item);
      return;
    } catch (error) {
      if (!isOutage(error)) break;
    }
  }
  app.log.error({ request_id: item.request_id, action: item.action }, "an audit entry could not be stored");
}

/**
 * The audit entry of one request. Any change by an admin has one without its route asking, so a new route cannot
 * forget. `Ctx.audited` commits it with the change; otherwise it is written before the answer goes out.
 */
export class AuditRecord {
  #due: boolean;
  /** Nothing may be given out without the entry. */
  #required = false;
  #workspaceId: string | undefined;
  #details: Record<string, unknown> = {};

  constructor(
    private readonly app: Services,
    private readonly request: AuditedRequest,
  ) {
    const { route, principal } = request;
    this.#due = isAdmin(principal) && route.method !== "GET" && !route.readOnly;
  }

  /** Adds names and ids to the entry. Never pass a value that could be a secret. */
  note(details: Record<string, unknown>, workspaceId?: string): void {
    this.#details = { ...this.#details, ...details };
    this.#workspaceId = workspaceId ?? this.#workspaceId;
  }

  /** Records this request although it is a read, or not an admin's. */
  require(): void {
    this.#due = true;
    this.#required = true;
  }

  async writeIn(tx: Tx): Promise<void> {
    if (!this.#due) return;
    await tx.execute(
      sql`select ${sql.raw(`${appendAudit}`)}(${cleanJsonText(JSON.stringify(this.#item()))}::text::jsonb)`,
    );
  }

  close(): void {
    this.#due = false;
  }

  async ensureWritten(): Promise<void> {
    if (!this.#due) return;
    this.close();
    const item = this.#item();
    try {
      await this.app.writeAudit(item);
    } catch (error) {
      // The change is made by now, so a caller that was told to try again would make it twice.
      if (this.#required || !isOutage(error)) throw error;
      void writeAfterOutage(this.app, item);
    }
  }

  #item(): AuditItem {
    const { route, principal, requestId, path, input } = this.request;
    const inPath = isRecord(input.params) ? input.params.id : undefined;
    const inBody = route.subjectField && isRecord(input.body) ? input.body[route.subjectField] : undefined;
    return {
      org_id: principal.orgId,
      actor: actorName(principal),
      via: principal.via,
      action: route.id,
      method: route.method,
      path,
      workspace_id: [this.#workspaceId, inPath, inBody].find(isUuid) ?? null,
      details: this.#details,
      request_id: requestId,
    };
  }
}
