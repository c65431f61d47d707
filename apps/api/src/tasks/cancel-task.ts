import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { bothEnds, type TaskKey } from "./commit.ts";
import { taskNotFound } from "./follow-task.ts";

/** Ends a task as canceled, at once; its agent hears of it afterwards. Canceling twice is harmless. */
export async function cancelTask(ctx: Ctx, task: TaskKey, by: string): Promise<void> {
  const state = await ctx.app.commit("cancel", bothEnds(task), { id: task.id, by });
  if (state === null) throw taskNotFound();
  if (state !== "canceled")
    throw new AppError("task_not_cancelable", `the task is ${state} already, and cannot be canceled`);
  ctx.audit.note({ task_id: task.id }, task.targetId);
}
