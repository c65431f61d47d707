import { UnsupportedOperationError } from "@a2a-js/sdk/errors";
import { tasks } from "@flotilla/db";
import { isUuid, limits, Text } from "@flotilla/protocol";
import { and, desc, eq, gte, ne, type SQL, sql } from "drizzle-orm";
import { z } from "zod";
import { isTerminal, type Json } from "../a2a/model.ts";
import { readState } from "../a2a/read-wire.ts";
import { writeTask } from "../a2a/write-wire.ts";
import { AppError } from "../errors.ts";
import { cancelTask } from "../tasks/cancel-task.ts";
import { TaskView } from "../tasks/task-view.ts";
import { findReachable } from "../workspaces/find-workspace.ts";
import type { DoorCall } from "./call.ts";
import { HistoryLength, readParams, TaskId, wholeNumber } from "./params.ts";
import { streamTask } from "./stream.ts";

const OfTask = z.object({ id: TaskId, historyLength: HistoryLength });

export async function get(call: DoorCall): Promise<Response> {
  const { id, historyLength } = readParams(OfTask, call.envelope.params);
  return call.answer(writeTask(new TaskView(await call.findTask(id)).toTask(historyLength), call.version));
}

export async function cancel(call: DoorCall): Promise<Response> {
  const record = await call.findTask(readParams(OfTask, call.envelope.params).id);
  await cancelTask(call.ctx, record, call.sender.caller);
  return call.answer(writeTask(new TaskView(await call.findTask(record.id)).toTask(), call.version));
}

export async function subscribe(call: DoorCall): Promise<Response> {
  const { id, state } = await call.findTask(readParams(OfTask, call.envelope.params).id);
  if (isTerminal(state))
    throw new UnsupportedOperationError(`the task is ${state}, so there is nothing to stream; get it instead`);
  return streamTask(call, id, { asSender: false });
}

const STATES = [
  "UNSPECIFIED",
  "SUBMITTED",
  "WORKING",
  "COMPLETED",
  "FAILED",
  "CANCELED",
  "INPUT_REQUIRED",
  "REJECTED",
  "AUTH_REQUIRED",
];

const ListParams = z.object({
  contextId: Text.nullish(),
  status: z.enum(STATES.map((state) => `TASK_STATE_${state}`)).nullish(),
  statusTimestampAfter: z.iso.datetime({ offset: true, error: "must be an RFC 3339 time" }).nullish(),
  pageSize: wholeNumber(1, 100).optional(),
  pageToken: z.string().nullish(),
  historyLength: HistoryLength,
  includeArtifacts: z.boolean().nullish(),
});

const changedAtMicros = sql<string>`(extract(epoch from ${tasks.updatedAt}) * 1000000)::bigint`;

/** A token holds the position itself, so it stays good when the task that it came from changes. */
function afterToken(token: string | null | undefined): SQL | undefined {
  if (!token) return undefined;
  const [micros = "", id] = Buffer.from(token, "base64url").toString().split(" ");
  if (!/^\d{1,17}$/.test(micros) || !isUuid(id))
    throw new AppError("invalid_request", "params.pageToken must be a nextPageToken from this method");
  return sql`(${changedAtMicros}, ${tasks.id}) < (${micros}::bigint, ${id}::uuid)`;
}

export async function list(call: DoorCall): Promise<Response> {
  const { ctx, targetId, owner } = call;
  const { pageSize = 50, ...params } = readParams(ListParams, call.envelope.params ?? {});
  await findReachable(ctx, targetId);
  const state = readState(params.status);
  const matches = and(
    eq(tasks.targetId, targetId),
    ne(tasks.kind, "result"),
    owner ? eq(tasks.caller, owner) : undefined,
    params.contextId ? eq(tasks.contextId, params.contextId) : undefined,
    state === "unknown" ? undefined : sql`${tasks.state} = ${state}`,
    params.statusTimestampAfter ? gte(changedAtMicros, Date.parse(params.statusTimestampAfter) * 1000) : undefined,
  );
  const { found, totalSize } = await ctx.inOrg(async (tx) => ({
    totalSize: await tx.$count(tasks, matches),
    found: await tx
      .select({ id: tasks.id, micros: changedAtMicros })
      .from(tasks)
      .where(and(matches, afterToken(params.pageToken)))
      .orderBy(desc(tasks.updatedAt), desc(tasks.id))
      .limit(pageSize + 1),
  }));

  const page: Json[] = [];
  let taken = 0;
  // One by one, so that a page of very large tasks can end early.
  for (let bytes = 0; taken < Math.min(found.length, pageSize) && bytes < limits.taskUpdatesBytes; taken++) {
    const record = await ctx.app.readTask({ org_id: ctx.orgId, id: found[taken]?.id ?? "" });
    if (!record) continue;
    bytes += record.updates.reduce((sum, update) => sum + update.body.length, record.response?.length ?? 0);
    const task = new TaskView(record).toTask(params.historyLength);
    page.push(
      writeTask({ ...task, artifacts: params.includeArtifacts ? (task.artifacts ?? []) : undefined }, call.version),
    );
  }
  const last = taken < found.length ? found[taken - 1] : undefined;
  return call.answer({
    tasks: page,
    nextPageToken: last ? Buffer.from(`${last.micros} ${last.id}`).toString("base64url") : "",
    pageSize,
    totalSize,
  });
}
