import { cleanText, cutText, isRecord, isUuid, requestParts, textOfParts } from "@flotilla/protocol";
import { overflowsInboxPage } from "../activity/activity-view.ts";
import { claimedCaller, header } from "../auth/authenticate.ts";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { json } from "../http/respond.ts";
import type { Http } from "../http/route.ts";
import { stringifyExact } from "../json/exact-json.ts";
import { senderOf } from "../tasks/sender.ts";
import { pushResponse, refusalError } from "./answers.ts";
import type { Envelope } from "./envelope.ts";

const SUMMARY_CHARACTERS = 200;
/** The only headers that travel on. The caller's credentials never do. */
const FORWARDED = ["a2a-version", "a2a-extensions", "x-a2a-extensions"];
const QUEUED_NOTICE = {
  kind: "message",
  role: "agent",
  parts: [
    { kind: "text", text: "[Platform notice] Your message is queued for this agent. Any reply arrives separately." },
  ],
};

function timeoutOf(http: Http): number | undefined {
  const text = header(http, "x-timeout");
  if (text === undefined) return undefined;
  if (!/^\d+(?:\.\d+)?$/.test(text)) throw new AppError("invalid_request", "X-Timeout must be a number of seconds");
  return Number(text) || undefined;
}

function namedTask({ message }: Envelope): string | undefined {
  const metadata = isRecord(message.metadata) ? message.metadata : {};
  return [metadata.delegation_id, metadata.task_id, message.taskId].find(isUuid);
}

export async function sendMessage(ctx: Ctx, http: Http, targetId: string, envelope: Envelope): Promise<Response> {
  const sender = senderOf(ctx.principal, claimedCaller(http));
  const { method, value } = envelope;
  const parts = requestParts(value);
  const fromAgent = sender.source_id !== null;

  const submission = await ctx.app.engine.submit({
    ...sender,
    orgId: ctx.orgId,
    target_id: targetId,
    method: cleanText(method),
    summary: cleanText(cutText(textOfParts(parts), SUMMARY_CHARACTERS) || method),
    request: envelope.text,
    overflows_inbox: overflowsInboxPage(envelope.text),
    ...(fromAgent && {
      answers_row: isUuid(value.id) ? value.id : undefined,
      answers_task: namedTask(envelope),
      as_answer: stringifyExact({ result: { kind: "message", role: "agent", parts } }),
    }),
    timeoutSecs: timeoutOf(http),
    headers: Object.fromEntries(
      FORWARDED.flatMap((name) => (header(http, name) ? [[name, header(http, name) as string]] : [])),
    ),
    isAwaited: () => !http.env.outgoing.destroyed,
  });

  if (submission.verdict === "refused") {
    const error = refusalError(submission.refusal, submission.status);
    // A poller that is refused a reply stops for good, so it is told with a 200.
    if (submission.isReply) return json({ status: "dropped", reason: error.message });
    throw error;
  }

  const task_id = submission.taskId;
  http.env.outgoing.setHeader("X-Flotilla-Task-Id", task_id);
  ctx.audit.note({ task_id }, targetId);
  await ctx.audit.ensureWritten();
  if (submission.verdict === "push" && !submission.isReply) return pushResponse(await submission.result);
  const delivery_mode = submission.verdict === "push" ? "push" : "poll";
  // Some agents report a message as failed when the answer has no `result`.
  return json({ status: "queued", delivery_mode, method, task_id, result: fromAgent ? QUEUED_NOTICE : undefined });
}
