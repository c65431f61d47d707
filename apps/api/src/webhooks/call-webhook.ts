import { taskWebhooks, tokens } from "@flotilla/db";
import { and, eq } from "drizzle-orm";
import { writeEvent } from "../a2a/write-wire.ts";
import type { JobPayloads } from "../jobs/job.ts";
import { stringifyExact } from "../json/exact-json.ts";
import { discardAnswer } from "../outbound/read-answer.ts";
import type { Services } from "../services.ts";
import type { TaskRecord } from "../tasks/read-task.ts";
import { TaskView } from "../tasks/task-view.ts";
import { isLiveToken } from "../tokens/mint-token.ts";
import { openWebhook } from "./webhook-config.ts";

const TIMEOUT_MS = 10_000;

/** An outside caller that may no longer read its task does not get it posted either. */
async function callerIsRevoked(app: Services, { orgId, caller }: TaskRecord): Promise<boolean> {
  const [kind, id = ""] = caller.split(":");
  if (kind !== "token") return false;
  return (await app.db.inOrg(orgId, async (tx) => tx.$count(tokens, and(eq(tokens.id, id), isLiveToken)))) === 0;
}

/** Posts the task as it stands now. It throws unless the receiver answers 2xx, and the job is then tried again. */
export async function callWebhook(
  app: Services,
  { orgId, taskId, webhookId }: JobPayloads["task_webhook"],
): Promise<void> {
  const named = and(eq(taskWebhooks.taskId, taskId), eq(taskWebhooks.id, webhookId));
  const [stored] = await app.db.inOrg(orgId, (tx) => tx.select().from(taskWebhooks).where(named));
  const record = await app.readTask({ org_id: orgId, id: taskId });
  if (!stored || !record || (await callerIsRevoked(app, record))) return;

  const { url, token, schemes, credentials } = await openWebhook(app.keyring, record, stored);
  const body = stringifyExact(writeEvent(new TaskView(record).toTask(), stored.version));
  const headers = {
    ...app.signer.headers({ audience: url, caller: `workspace:${record.targetId}`, orgId, taskId, body }),
    ...(token && { "x-a2a-notification-token": token }),
    ...(credentials && { authorization: `${schemes?.[0] ?? "Bearer"} ${credentials}` }),
    ...(record.traceparent && { traceparent: record.traceparent }),
    "content-type": stored.version === "1.0" ? "application/a2a+json" : "application/json",
  };
  const answer = await app.outbound.request(new URL(url), {
    method: "POST",
    headers,
    body,
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  discardAnswer(answer);
  if (answer.statusCode >= 300) throw new Error(`the webhook answered HTTP ${answer.statusCode}`);

  // The call for a later state may have overtaken this one, and the last word must be the true one.
  const now = await app.readTask({ org_id: orgId, id: taskId, after: Number.MAX_SAFE_INTEGER });
  if (now && now.state !== record.state) await callWebhook(app, { orgId, taskId, webhookId });
}
