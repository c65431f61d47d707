import { TaskNotFoundError } from "@a2a-js/sdk/errors";
import { taskWebhooks } from "@flotilla/db";
import { limits, orBlank, Text } from "@flotilla/protocol";
import { and, asc, eq } from "drizzle-orm";
import { z } from "zod";
import { asJson, type Json } from "../a2a/model.ts";
import { AppError } from "../errors.ts";
import type { TaskRecord } from "../tasks/read-task.ts";
import { openWebhook, readWebhook, sealWebhook, writeWebhook } from "../webhooks/webhook-config.ts";
import type { DoorCall } from "./call.ts";
import { readParams, TaskId } from "./params.ts";

/** The two versions swap the meaning of `id`: in 0.3 it is the task, and in 1.0 the config. */
async function readTarget(call: DoorCall): Promise<{ task: TaskRecord; webhookId?: string }> {
  if (call.version === "1.0") {
    const { taskId, id } = readParams(z.object({ taskId: TaskId, id: orBlank(Text) }), call.envelope.params);
    return { task: await call.findTask(taskId), webhookId: id };
  }
  const { id, pushNotificationConfigId } = readParams(
    z.object({ id: TaskId, pushNotificationConfigId: orBlank(Text) }),
    call.envelope.params,
  );
  return { task: await call.findTask(id), webhookId: pushNotificationConfigId };
}

const ofTask = (task: TaskRecord, webhookId?: string) =>
  and(eq(taskWebhooks.taskId, task.id), webhookId ? eq(taskWebhooks.id, webhookId) : undefined);

async function loadWebhooks(call: DoorCall, task: TaskRecord, webhookId?: string): Promise<Json[]> {
  const rows = await call.ctx.inOrg((tx) =>
    tx.select().from(taskWebhooks).where(ofTask(task, webhookId)).orderBy(asc(taskWebhooks.createdAt)),
  );
  const webhooks = await Promise.all(rows.map((row) => openWebhook(call.ctx.app.keyring, task, row)));
  // An admin may look at anyone's task, but a webhook's secrets are its caller's.
  const secrets =
    task.caller === call.sender.caller && !(call.ctx.isAdmin && task.sourceId)
      ? {}
      : { token: undefined, credentials: undefined };
  return webhooks.map((webhook) => writeWebhook({ ...webhook, ...secrets }, task.id, call.version));
}

export async function setWebhook(call: DoorCall): Promise<Response> {
  const { ctx, version, envelope } = call;
  const task = await call.findTask(readParams(z.object({ taskId: TaskId }), envelope.params).taskId);
  const webhook =
    version === "1.0"
      ? readWebhook(ctx.app.config, envelope.params, "params")
      : readWebhook(
          ctx.app.config,
          asJson(envelope.params).pushNotificationConfig,
          "params.pushNotificationConfig",
          task.id,
        );
  const step = { id: task.id, webhook: await sealWebhook(ctx.app.keyring, task, webhook, version) };
  if (!(await ctx.app.commit("setWebhook", { orgId: ctx.orgId, feeds: [task.targetId] }, step))) {
    throw new AppError(
      "invalid_request",
      `a task can have ${limits.webhooksPerTask} push notification configs; delete one first`,
    );
  }
  ctx.audit.note({ task_id: task.id, webhook_id: webhook.id });
  return call.answer(writeWebhook(webhook, task.id, version));
}

export async function getWebhook(call: DoorCall): Promise<Response> {
  const { task, webhookId } = await readTarget(call);
  const [found] = await loadWebhooks(call, task, webhookId);
  if (!found) throw new TaskNotFoundError("the task has no such push notification config");
  return call.answer(found);
}

export async function listWebhooks(call: DoorCall): Promise<Response> {
  const configs = await loadWebhooks(call, (await readTarget(call)).task);
  return call.answer(call.version === "1.0" ? { configs, nextPageToken: "" } : configs);
}

export async function deleteWebhook(call: DoorCall): Promise<Response> {
  const { task, webhookId } = await readTarget(call);
  if (!webhookId)
    throw new AppError(
      "invalid_request",
      `params.${call.version === "1.0" ? "id" : "pushNotificationConfigId"} is required`,
    );
  call.ctx.audit.note({ task_id: task.id, webhook_id: webhookId });
  await call.ctx.audited((tx) => tx.delete(taskWebhooks).where(ofTask(task, webhookId)));
  return call.answer(call.version === "1.0" ? {} : null);
}
