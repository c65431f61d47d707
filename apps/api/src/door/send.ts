import { setTimeout as sleep } from "node:timers/promises";
import { limits } from "@flotilla/protocol";
import { carriedHeaders, extensionsHeader, preferredWait, timeoutSecs } from "../a2a/headers.ts";
import { asJson, type Json, type Message } from "../a2a/model.ts";
import { SendRequest } from "../a2a/send-request.ts";
import { writeEvent } from "../a2a/write-wire.ts";
import { json } from "../http/respond.ts";
import { stringifyExact } from "../json/exact-json.ts";
import type { Delivery } from "../push/delivery.ts";
import { describeMessage, digest } from "../tasks/describe-message.ts";
import { followTask } from "../tasks/follow-task.ts";
import { noteTask } from "../tasks/note-task.ts";
import { refusalError } from "../tasks/refusal-errors.ts";
import { TaskView } from "../tasks/task-view.ts";
import type { SealedWebhook } from "../webhooks/steps.ts";
import { readWebhook, sealWebhook } from "../webhooks/webhook-config.ts";
import type { DoorCall } from "./call.ts";
import { readParams, sendSchemas } from "./params.ts";
import { deliveryError } from "./rpc-errors.ts";
import { streamTask } from "./stream.ts";

/** How long a stream's headers wait for those of the agent. */
const EXTENSIONS_PATIENCE_MS = 10_000;
const FAILURE_GRACE_SECS = 10;
const INLINE_WEBHOOK_KEYS = ["pushNotificationConfig", "taskPushNotificationConfig"];

/** Takes a webhook out of the request: it holds the caller's credentials, and we call it, not the agent. */
async function takeWebhook(call: DoorCall, { configuration }: SendRequest): Promise<SealedWebhook | undefined> {
  const key = INLINE_WEBHOOK_KEYS.find((name) => configuration[name]);
  if (!key) return undefined;
  // Clients send their webhook with every message of a task, and mean the same one.
  const defaultId = digest(asJson(configuration[key]).url);
  const webhook = readWebhook(call.ctx.app.config, configuration[key], `params.configuration.${key}`, defaultId);
  for (const name of INLINE_WEBHOOK_KEYS) delete configuration[name];
  return sealWebhook(call.ctx.app.keyring, { orgId: call.ctx.orgId, targetId: call.targetId }, webhook, call.version);
}

/** Send, and send with a stream. */
export async function send(call: DoorCall): Promise<Response> {
  const { ctx, http, targetId, sender, version } = call;
  const params = readParams(sendSchemas[version], call.envelope.params);
  const historyLength = params.configuration?.historyLength as number | undefined;
  const request = new SendRequest(call.envelope);
  const webhook = await takeWebhook(call, request);
  const headers = carriedHeaders(http);
  const timeout = timeoutSecs(http);

  const submission = await ctx.app.engine.submit(
    ctx.orgId,
    {
      ...describeMessage("standard", sender, targetId, request, webhook ? stringifyExact(call.envelope) : call.text),
      dedupe_key: digest(targetId, sender.caller, params.message.messageId),
      headers,
      webhook,
      waits: request.blocks || request.streams ? "always" : "never",
      timeout_secs: timeout,
    },
    request,
  );
  if (submission.verdict === "refused") throw refusalError(submission.refusal, submission.status);
  const id = submission.task_id;
  await noteTask(ctx, http, id, targetId);

  const delivery = submission.verdict === "push" ? submission.delivery : undefined;
  if (request.streams) {
    if (delivery && headers?.extensions)
      await Promise.race([delivery.opened, sleep(EXTENSIONS_PATIENCE_MS, undefined, { ref: false })]);
    repeatExtensions(call, delivery);
    return streamTask(call, id, { asSender: true, historyLength });
  }
  if (!request.blocks)
    return call.answer(writeEvent(new TaskView(await call.findTask(id)).toTask(historyLength), version));

  // A push has its own deadline, whose failure the caller should get. Past any other, it gets the task as it stands.
  const secs = preferredWait(http) ?? (timeout ?? limits.pushDeadlineSecs) + (delivery ? FAILURE_GRACE_SECS : 0);
  const { view } = await followTask(ctx, id, { http, secs, asSender: true, push: delivery?.firstWord });
  repeatExtensions(call, delivery);
  return blockingAnswer(call, request, view, historyLength);
}

/** Tells the caller which extensions the agent has switched on. */
function repeatExtensions({ http, version }: DoorCall, delivery: Delivery | undefined): void {
  const { outgoing } = http.env;
  if (delivery?.link.extensions && !outgoing.headersSent)
    outgoing.setHeader(extensionsHeader[version], delivery.link.extensions);
}

function blockingAnswer(
  call: DoorCall,
  request: SendRequest,
  view: TaskView,
  historyLength: number | undefined,
): Response {
  const { record, answer } = view;
  if (record.delivery === "push" && record.state === "failed" && record.errorCode) throw deliveryError(view);
  const event =
    answer?.event?.kind === "message" ? withOurIds(answer.event, request, view) : view.toTask(historyLength);
  const agentsOwn: Json = { ...answer?.envelope, error: undefined };
  return json({ ...agentsOwn, ...call.wrap(writeEvent(event, call.version)) });
}

/** A bare message goes back as the agent wrote it. Only ids that we swapped on the way in are swapped back. */
function withOurIds(message: Message, request: SendRequest, { record }: TaskView): Message {
  return {
    ...message,
    messageId: message.messageId ?? `${record.id}-answer`,
    taskId: message.taskId ? record.id : message.taskId,
    contextId: message.contextId && request.wireMessage.contextId ? record.contextId : message.contextId,
  };
}
