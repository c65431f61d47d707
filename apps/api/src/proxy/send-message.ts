import { isUuid } from "@flotilla/protocol";
import { carriedHeaders, extensionsHeader, preferredWait, prefersAsync, timeoutSecs } from "../a2a/headers.ts";
import { claimedCaller } from "../auth/authenticate.ts";
import type { Ctx } from "../ctx.ts";
import { json } from "../http/respond.ts";
import type { Http } from "../http/route.ts";
import { bothEnds } from "../tasks/commit.ts";
import { describeMessage, digest } from "../tasks/describe-message.ts";
import { followTask } from "../tasks/follow-task.ts";
import { noteTask } from "../tasks/note-task.ts";
import { refusalError } from "../tasks/refusal-errors.ts";
import { senderOf } from "../tasks/sender.ts";
import { LOOP_BRAKE_REASON } from "../tasks/steps/loop-brake.ts";
import { platformNotice, pushResponse, waitedResponse } from "./answers.ts";
import type { ProxyMessage } from "./envelope.ts";

const QUEUED = "Your message is queued for this agent. Any reply arrives separately.";

export async function sendMessage(
  ctx: Ctx,
  http: Http,
  targetId: string,
  { request, text }: ProxyMessage,
): Promise<Response> {
  const sender = senderOf(ctx.principal, claimedCaller(http));
  const notice = (words: string) => (sender.source_id ? platformNotice(words) : undefined);
  const waitSecs = preferredWait(http);
  const waits = waitSecs ? "always" : prefersAsync(http) ? "never" : "for_push";
  const submission = await ctx.app.engine.submit(
    ctx.orgId,
    {
      headers: carriedHeaders(http),
      fingerprint: digest(sender.caller, request.params),
      answers_row: sender.source_id && isUuid(request.envelope.id) ? request.envelope.id : undefined,
      waits,
      timeout_secs: timeoutSecs(http),
      ...describeMessage("proxy", sender, targetId, request, text),
    },
    request,
  );
  if (submission.verdict === "refused") {
    const error = refusalError(submission.refusal, submission.status);
    // A poller that is refused a reply stops for good, so it is told with a 200.
    if (submission.is_reply) return json({ status: "dropped", reason: error.message });
    throw error;
  }
  const { task_id, verdict, is_reply: isReply } = submission;
  await noteTask(ctx, http, task_id, targetId);
  if (verdict === "suppressed")
    return json({
      status: "suppressed",
      reason: LOOP_BRAKE_REASON,
      task_id,
      result: notice(`Your message was ${LOOP_BRAKE_REASON}.`),
    });

  let queueDepth = verdict === "busy" ? submission.queue_depth : undefined;
  if (submission.verdict === "push" && !isReply && waits !== "never") {
    const { delivery } = submission;
    const leave = (gone: boolean) =>
      ctx.app.commit("stopWaiting", bothEnds(delivery.order), { id: task_id, replica_id: ctx.app.replica.id, gone });
    const word = await delivery.firstWord;
    const gone = http.env.outgoing.destroyed;
    if (gone) await leave(true);
    if (word.kind !== "requeued") {
      if (delivery.link.extensions) http.env.outgoing.setHeader(extensionsHeader["0.3"], delivery.link.extensions);
      return pushResponse(word);
    }
    // With a receipt in hand the sender is no longer waiting, even if the outcome came just now.
    if (!waitSecs && !gone) await leave(true);
    queueDepth = word.queueDepth;
  }

  if (waitSecs) {
    const { view } = await followTask(ctx, task_id, { http, secs: waitSecs, asSender: true });
    if (view.settled) return waitedResponse(request, view);
  }
  if (queueDepth !== undefined && !isReply) {
    const message = "The agent is busy. The message is queued, and will be delivered when the agent is free.";
    return json(
      { queued: true, queue_id: task_id, queue_depth: queueDepth, message, task_id, result: notice(QUEUED) },
      202,
    );
  }
  return json({
    status: "queued",
    delivery_mode: verdict === "queued" ? "poll" : "push",
    method: "message/send",
    task_id,
    result: notice(QUEUED),
  });
}
