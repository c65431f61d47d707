import { isOutage } from "@flotilla/db";
import type { Update } from "../a2a/model.ts";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import type { Http } from "../http/route.ts";
import { bothEnds } from "./commit.ts";
import type { TaskRecord } from "./read-task.ts";
import { TaskView } from "./task-view.ts";
import type { Wait, WaitEnd } from "./waits.ts";

export interface Following {
  http: Http;
  /** How long to wait; without it, until the task's turn ends. */
  secs?: number;
  /** This request sent the message, so its agent must hear the outcome another way if it leaves without it. */
  asSender: boolean;
  /** Starts from the task as it was when its latest message came, so that no update is folded away unseen. */
  fromTurnStart?: boolean;
  /** A push on this replica. There is nothing to read until it has an answer. */
  push?: Promise<unknown>;
  onStart?(view: TaskView): void;
  onUpdate?(update: Update): void;
}

const UNANSWERED = { state: "submitted", response: null, errorCode: null, error: null } as const;

export const taskNotFound = (): AppError => new AppError("task_not_found", "task not found");

/** Follows a task from the database until its turn ends, on whichever replica that happens. `cut` says why it did not. */
export async function followTask(
  ctx: Ctx,
  id: string,
  following: Following,
): Promise<{ view: TaskView; cut?: WaitEnd }> {
  const { app, orgId, principal } = ctx;
  const { http, secs, onUpdate } = following;
  const wait = app.waits.open("task", id, { principal, http, secs, skipsProgress: !onUpdate });
  try {
    if (following.push) await wait.until(following.push);
    const record = await readDespiteOutage(ctx, id, wait);
    if (!record) throw taskNotFound();
    const told = following.fromTurnStart
      ? record.updates.findLastIndex(({ type }) => type === "request") + 1
      : undefined;
    const view = new TaskView(told ? { ...record, ...UNANSWERED, updates: record.updates.slice(0, told) } : record);
    following.onStart?.(view);
    for (const update of told ? view.advance({ ...record, updates: record.updates.slice(told) }) : [])
      onUpdate?.(update);

    const catchUp = async (): Promise<void> => {
      const newer = await app.readTask({ org_id: orgId, id, after: view.lastSeq });
      if (!newer) throw new AppError("workspace_removed", "the workspace was removed before it answered");
      for (const update of view.advance(newer)) onUpdate?.(update);
    };
    while (!view.settled && (await wait.next())) await catchUp().catch(outlast(wait));
    const gone = wait.ended === "hung_up" || wait.ended === "revoked";
    if (!view.settled && wait.skipsProgress && !gone) await catchUp().catch(outlast(wait));

    if (!view.settled && following.asSender) {
      const settled = await app.commit("stopWaiting", bothEnds(record), { id, replica_id: app.replica.id, gone });
      if (settled && !gone) await catchUp();
    }
    if (!view.settled && wait.ended === "revoked")
      throw new AppError("unauthenticated", "the token was revoked or has expired");
    return { view, cut: view.settled ? undefined : wait.ended };
  } finally {
    wait.close();
  }
}

/** The message is stored by now, so a caller that was told to try again would send it twice. */
async function readDespiteOutage({ app, orgId }: Ctx, id: string, wait: Wait): Promise<TaskRecord | null> {
  for (;;) {
    try {
      return await app.readTask({ org_id: orgId, id });
    } catch (error) {
      outlast(wait)(error);
      if (!(await wait.next())) throw error;
    }
  }
}

const RETRY_MS = 500;

/** A parked request sits out an outage of the database, and looks again. */
export const outlast =
  (wait: Wait) =>
  (error: unknown): undefined => {
    if (!isOutage(error)) throw error;
    setTimeout(() => wait.ring(), RETRY_MS).unref();
  };
