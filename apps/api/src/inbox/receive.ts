import type { A2aVersion, InboxMessage, InboxReceive } from "@flotilla/protocol";
import { textOfParts } from "@flotilla/protocol";
import { SendRequest } from "../a2a/send-request.ts";
import { invalidCredential } from "../auth/access.ts";
import type { Ctx } from "../ctx.ts";
import { workspaceNotFound } from "../errors.ts";
import type { Http } from "../http/route.ts";
import { outlast } from "../tasks/follow-task.ts";
import type { InboxRow } from "./steps.ts";

function inboxMessage(
  { request: stored, traceparent, created_at, ...row }: InboxRow,
  version: A2aVersion,
): InboxMessage {
  const request = SendRequest.parse(stored);
  return {
    ...row,
    text: textOfParts(request.message.parts),
    message: request.messageIn(version),
    created_at: new Date(created_at).toISOString(),
    traceparent: traceparent ?? undefined,
  };
}

/** An agent that uses its inbox is alive. Failing to note that must not cost it a message. */
export async function noteAlive(ctx: Ctx, id: string): Promise<void> {
  await ctx.app.recordSignOfLife({ org_id: ctx.orgId, workspace_id: id }).catch(() => {});
}

/** Leases what waits, and when nothing does, parks until something arrives. */
export async function receive(
  ctx: Ctx,
  http: Http,
  id: string,
  input: InboxReceive,
  version: A2aVersion,
): Promise<{ messages: InboxMessage[]; paused?: true }> {
  const { app, orgId, principal } = ctx;
  const scope = { orgId, feeds: [id] };
  const take = () =>
    app.commit("receive", scope, { workspace_id: id, limit: input.limit, lease_secs: input.lease_secs });
  const wait = app.waits.open("workspace", id, { principal, http, secs: input.wait_secs });
  const stillHere = setInterval(() => void noteAlive(ctx, id), (app.config.offlineAfterSecs * 1000) / 3);
  try {
    let taken = await take();
    if (taken.sighting_due) await noteAlive(ctx, id);
    while (taken.rows.length === 0 && !(taken.paused && input.return_if_paused) && (await wait.next()))
      taken = (await take().catch(outlast(wait))) ?? taken;

    if (wait.ended === "hung_up" || wait.ended === "revoked") {
      await Promise.all(
        taken.rows.map((row) => app.commit("release", scope, { id: row.task_id, lease_id: row.lease_id ?? "" })),
      );
      if (wait.ended === "revoked") throw invalidCredential("self");
      return { messages: [] };
    }
    return { messages: taken.rows.map((row) => inboxMessage(row, version)), paused: taken.paused || undefined };
  } finally {
    clearInterval(stillHere);
    wait.close();
  }
}

export async function peek(
  ctx: Ctx,
  id: string,
  query: { limit: number; include_leased: boolean },
  version: A2aVersion,
): Promise<{ messages: InboxMessage[] }> {
  const rows = await ctx.app.commit(
    "peek",
    { orgId: ctx.orgId, feeds: [] },
    { workspace_id: id, limit: query.limit, leased: query.include_leased },
  );
  if (!rows) throw workspaceNotFound();
  return { messages: rows.map((row) => inboxMessage(row, version)) };
}
