import { randomUUID } from "node:crypto";
import {
  formatBytes,
  type InboxAck,
  type InboxArtifact,
  type InboxProgress,
  type InboxReply,
  isUuid,
  limits,
  type TaskState,
  textOfParts,
} from "@flotilla/protocol";
import { z } from "zod";
import { type Artifact, agentMessage, type Json, type Part, type Status, textPart, type Update } from "../a2a/model.ts";
import { readArtifact, readPart } from "../a2a/read-wire.ts";
import { writePart } from "../a2a/write-wire.ts";
import { notifyEntry } from "../chat/notify.ts";
import type { Ctx } from "../ctx.ts";
import { partSchemas } from "../door/params.ts";
import { AppError } from "../errors.ts";
import { invalidField, validate } from "../http/validate.ts";
import { stringifyExact } from "../json/exact-json.ts";
import { answerOutcome } from "../push/outcomes.ts";
import { bothEnds } from "../tasks/commit.ts";
import { digest, summarise } from "../tasks/describe-message.ts";
import { taskNotFound } from "../tasks/follow-task.ts";
import type { TaskRecord } from "../tasks/read-task.ts";
import type { Outcome } from "../tasks/steps/finish-turn.ts";
import type { RecordActivity } from "../tasks/steps/record-activity.ts";
import { TaskView } from "../tasks/task-view.ts";
import { noteAlive } from "./receive.ts";
import type { Verdict } from "./steps.ts";

export interface OwnTask {
  id: string;
  taskId: string;
}

/** Checks parts in either spelling, so that a strict caller never gets one that it cannot read. */
function checkedParts(field: string, text: string | null | undefined, parts: Json[] | null | undefined): Part[] {
  const read = (parts ?? []).map((part, index) => {
    const tagged = part.kind !== undefined || part.type !== undefined;
    const name = `${field}[${index}]`;
    validate(z.object({ [name]: partSchemas[tagged ? "0.3" : "1.0"] }), { [name]: tagged ? readPart(part) : part });
    return readPart(part);
  });
  return text ? [textPart(text), ...read] : read;
}

function toArtifact(
  field: string,
  { text, parts, append: _append, lastChunk: _lastChunk, ...rest }: InboxArtifact,
  defaultId: string,
): Artifact {
  const checked = checkedParts(`${field}.parts`, text, parts);
  if (checked.length === 0) throw invalidField(field, "needs text or parts");
  return { ...readArtifact({ artifactId: defaultId, ...rest }), parts: checked };
}

function refuseUnless({ verdict, state }: Verdict): TaskState {
  if (verdict === "missing") throw taskNotFound();
  if (verdict === "lease_lost")
    throw new AppError("lease_lost", "that lease is no longer yours: the message has been offered again");
  if (verdict === "settled") throw new AppError("conflict", `the task is ${state} already`, { extra: { state } });
  if (verdict === "full")
    throw new AppError("too_large", `a task can stream ${formatBytes(limits.taskUpdatesBytes)}; reply now`);
  return state as TaskState;
}

async function readOwnTask(ctx: Ctx, { id, taskId }: OwnTask): Promise<TaskRecord> {
  const record = isUuid(taskId) && (await ctx.app.readTask({ org_id: ctx.orgId, id: taskId }));
  if (!record || record.targetId !== id) throw taskNotFound();
  return record;
}

/** Gives true when the agent should stop working on it. */
export async function reportProgress(ctx: Ctx, { id, taskId }: OwnTask, input: InboxProgress): Promise<boolean> {
  if (!isUuid(taskId)) throw taskNotFound();
  const updates: Update[] = [];
  if (input.text) {
    const status = {
      state: "working",
      timestamp: new Date().toISOString(),
      message: agentMessage(randomUUID(), [textPart(input.text)]),
    };
    updates.push({ kind: "status-update", status });
  }
  if (input.artifact) {
    const { append = input.append, lastChunk = input.last_chunk } = input.artifact;
    // Pieces that name no artifact and ask to be appended all belong to one.
    const artifact = toArtifact("artifact", input.artifact, append === undefined ? randomUUID() : "answer");
    updates.push({ kind: "artifact-update", artifact, append, lastChunk });
  }
  const events = updates.map(stringifyExact);
  const step = { id: taskId, workspace_id: id, events, lease_id: input.lease_id, lease_secs: input.lease_secs };
  const scope = { orgId: ctx.orgId, feeds: [id], bytes: events.join().length };
  const [result] = await Promise.all([ctx.app.commit("progress", scope, step), noteAlive(ctx, id)]);
  refuseUnless(result);
  return result.verdict === "canceled";
}

function settle(record: TaskRecord, status: Status, artifacts: Artifact[]): { outcome: Outcome; parts: Part[] } {
  const task = { kind: "task", status, artifacts } as const;
  const parts = new TaskView(record).answerPartsWith(task);
  return { parts, outcome: { ...answerOutcome(status, parts, record), response: stringifyExact({ result: task }) } };
}

/** An answer to a person is a line of the chat. Any other shows in the log as sent. */
function logEntry(record: TaskRecord, parts: Part[], outcome: Outcome): RecordActivity["entry"] {
  const text = textOfParts(parts);
  const written = parts.map((part) => writePart(part, "0.3"));
  if (record.kind === "canvas_user" && parts.length > 0) {
    return {
      ...notifyEntry(
        record.targetId,
        text,
        written.filter((part) => part.kind !== "text"),
      ),
      error_detail: outcome.error,
    };
  }
  return {
    workspace_id: record.targetId,
    activity_type: "a2a_send",
    source_id: record.targetId,
    target_id: record.sourceId ?? undefined,
    method: "reply",
    status: outcome.error ? "error" : "ok",
    error_detail: outcome.error,
    summary: summarise(text) || outcome.state,
    response_body: stringifyExact({ result: { kind: "message", role: "agent", parts: written } }),
  };
}

export async function reply(ctx: Ctx, own: OwnTask, input: InboxReply): Promise<TaskState> {
  const said = checkedParts("parts", input.text, input.parts);
  const artifacts = (input.artifacts ?? []).map((artifact, index) =>
    toArtifact(`artifacts[${index}]`, artifact, `artifact-${index + 1}`),
  );
  const record = await readOwnTask(ctx, own);
  const message = said.length > 0 ? agentMessage(randomUUID(), said) : undefined;
  const { outcome, parts } = settle(record, { state: input.state, message }, artifacts);
  if (
    input.state === "completed" &&
    typeof input.text !== "string" &&
    said.length + artifacts.length + parts.length === 0
  ) {
    const problem = "text, parts or artifacts is required; to finish with nothing to say, use ack";
    throw new AppError("invalid_request", problem, { extra: { field: "text" } });
  }
  const step = {
    id: record.id,
    workspace_id: own.id,
    lease_id: input.lease_id,
    key: digest(input.state, said, artifacts),
    outcome,
    entry: logEntry(record, parts, outcome),
  };
  return refuseUnless(await ctx.app.commit("reply", bothEnds(record, 3 * (outcome.response?.length ?? 0)), step));
}

export async function ack(ctx: Ctx, own: OwnTask, { lease_id }: InboxAck): Promise<TaskState> {
  const record = await readOwnTask(ctx, own);
  const { outcome, parts } = settle(record, { state: "completed" }, []);
  const entry = parts.length > 0 ? logEntry(record, parts, outcome) : undefined;
  const step = { id: record.id, workspace_id: own.id, lease_id, outcome, entry };
  return refuseUnless(await ctx.app.commit("ack", bothEnds(record), step));
}

/** A lease that is no longer the current one is left alone. */
export async function release(ctx: Ctx, own: OwnTask, leaseId: string): Promise<void> {
  const { id } = await readOwnTask(ctx, own);
  await ctx.app.commit("release", { orgId: ctx.orgId, feeds: [own.id] }, { id, lease_id: leaseId });
}
