import { type Tx, tasks, workspaces } from "@flotilla/db";
import { isUuid, type Task, type TaskDetail, type TaskQuery, textOfParts } from "@flotilla/protocol";
import { and, asc, type Column, desc, eq, isNull, lt, notInArray, or, type SQL, sql } from "drizzle-orm";
import type { Json } from "../a2a/model.ts";
import { SendRequest } from "../a2a/send-request.ts";
import { writeTask } from "../a2a/write-wire.ts";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { anyOf, isEnrolling } from "../workspaces/conditions.ts";
import { cancelTask } from "./cancel-task.ts";
import { describeMessage, digest } from "./describe-message.ts";
import { taskNotFound } from "./follow-task.ts";
import type { TaskRecord } from "./read-task.ts";
import { refusalError } from "./refusal-errors.ts";
import { TaskView } from "./task-view.ts";

const MOST_CHILDREN = 500;

const time = <T = string | null>(column: Column): SQL<T> =>
  sql`to_char(${column} at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;

const summaryColumns = {
  id: tasks.id,
  state: tasks.state,
  kind: tasks.kind,
  target_id: tasks.targetId,
  source_id: tasks.sourceId,
  sender: tasks.senderLabel,
  context_id: tasks.contextId,
  parent_task_id: tasks.parentId,
  retry_of: tasks.retryOf,
  delivery_mode: tasks.delivery,
  summary: tasks.summary,
  attempt: tasks.attempt,
  error_code: tasks.errorCode,
  error: tasks.error,
  traceparent: sql<string | null>`${tasks.headers}->>'traceparent'`,
  created_at: time<string>(tasks.createdAt),
  started_at: time(tasks.handedAt),
  updated_at: time<string>(tasks.updatedAt),
  ended_at: time(tasks.endedAt),
};

function selectTasks(ctx: Ctx, tx: Tx, where: SQL | undefined) {
  const enrolling = tx
    .select({ id: workspaces.id })
    .from(workspaces)
    .where(and(eq(workspaces.orgId, ctx.orgId), isEnrolling()));
  return tx
    .select(summaryColumns)
    .from(tasks)
    .where(and(eq(tasks.orgId, ctx.orgId), where, ctx.isAdmin ? undefined : notInArray(tasks.targetId, enrolling)));
}

/** As a range, which the index on ids can serve. */
function idStartsWith(prefix: string): SQL {
  const bound = (filler: string): string => prefix.replaceAll("-", "").padEnd(32, filler).slice(0, 32);
  return sql`${tasks.id} between ${bound("0")}::uuid and ${bound("f")}::uuid`;
}

/** Newest first. */
export const listTasks = (ctx: Ctx, query: TaskQuery): Promise<Task[]> =>
  ctx.inOrg(async (tx) => {
    const [cursor] = query.before
      ? await tx.select({ seq: tasks.seq }).from(tasks).where(eq(tasks.id, query.before))
      : [];
    if (query.before && !cursor)
      throw new AppError("invalid_request", "before must be the id of a task that is still kept", {
        extra: { field: "before" },
      });
    const is = (column: Column, value: string | undefined): SQL | undefined =>
      value === undefined ? undefined : eq(column, value);
    const filters = and(
      query.id_prefix ? idStartsWith(query.id_prefix) : undefined,
      or(is(tasks.targetId, query.workspace_id), is(tasks.sourceId, query.workspace_id)),
      is(tasks.targetId, query.target_id),
      is(tasks.sourceId, query.source_id),
      is(tasks.state, query.state),
      // Implied by the state, but only this lets the index of open tasks serve.
      query.state === "working" || query.state === "input-required" ? isNull(tasks.endedAt) : undefined,
      is(tasks.kind, query.kind),
      is(tasks.contextId, query.context_id),
      is(tasks.parentId, query.parent_task_id),
      cursor && lt(tasks.seq, cursor.seq),
    );
    return selectTasks(ctx, tx, filters).orderBy(desc(tasks.seq)).limit(query.limit);
  });

async function findRecord(ctx: Ctx, id: string): Promise<TaskRecord> {
  const record = isUuid(id) && (await ctx.app.readTask({ org_id: ctx.orgId, id }));
  if (!record) throw taskNotFound();
  return record;
}

const firstRequest = (record: TaskRecord): string => record.updates[0]?.body ?? "{}";

export async function getTask(ctx: Ctx, id: string): Promise<TaskDetail> {
  const record = await findRecord(ctx, id);
  const view = new TaskView(record);
  const {
    status,
    history = [],
    artifacts = [],
  } = writeTask(view.toTask(), "0.3") as { status: Json; history?: Json[]; artifacts?: Json[] };
  const content = {
    text: textOfParts(SendRequest.parse(firstRequest(record)).message.parts),
    answer: textOfParts(view.answerParts()) || null,
    status,
    history,
    artifacts,
  };
  return ctx.inOrg(async (tx) => {
    const [task] = await selectTasks(ctx, tx, eq(tasks.id, id));
    if (!task) throw taskNotFound();
    return {
      ...task,
      // The same reading as the content, which may be a moment older than this row.
      state: record.state,
      ...content,
      ancestors: await selectTasks(ctx, tx, anyOf(tasks.id, record.lineage)).orderBy(asc(tasks.seq)),
      children: await selectTasks(ctx, tx, eq(tasks.parentId, id)).orderBy(asc(tasks.seq)).limit(MOST_CHILDREN),
    };
  });
}

export async function cancelAsOperator(ctx: Ctx, id: string): Promise<TaskDetail> {
  await cancelTask(ctx, await findRecord(ctx, id), "canvas");
  return getTask(ctx, id);
}

/** Sends the first message of a task that did not complete again, as a new task of the same sender. Asking twice makes one. */
export async function retryTask(ctx: Ctx, id: string): Promise<TaskDetail> {
  const record = await findRecord(ctx, id);
  if (!["failed", "canceled", "rejected"].includes(record.state)) {
    throw new AppError(
      "conflict",
      `the task is ${record.state}; only a failed, canceled or rejected one can be tried again`,
    );
  }
  const stored = firstRequest(record);
  const sender = {
    kind: record.kind,
    caller: record.caller,
    source_id: record.sourceId,
    sender_label: record.senderLabel,
  };
  const submission = await ctx.app.engine.submit(ctx.orgId, {
    ...describeMessage(record.door, sender, record.targetId, SendRequest.parse(stored), stored),
    continues: undefined,
    as_answer: undefined,
    context_id: record.contextId,
    headers: record.traceparent ? { traceparent: record.traceparent } : undefined,
    retry: { of: record.id, lineage: record.lineage },
    dedupe_key: digest("retry", record.id),
    waits: "never",
  });
  if (submission.verdict === "refused") throw refusalError(submission.refusal, submission.status);
  ctx.audit.note({ task_id: submission.task_id, retry_of: record.id }, record.targetId);
  return getTask(ctx, submission.task_id);
}
