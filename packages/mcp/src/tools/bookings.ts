import { isUuid } from "@flotilla/protocol";
import { type Agent, ApiError, type Delegation, TaskError } from "@flotilla/sdk";

// A task that outlasts `delegate_task` is booked as a delegation under its own id, so that any later call can find its
// peer. The server does not link the two, so the booking is closed from here.

export async function book(agent: Agent, taskId: string, peerId: string, task: string): Promise<void> {
  const body = { delegation_id: taskId, target_id: peerId, task };
  await agent.request("POST", `/workspaces/${agent.id}/delegations/record`, { body, idempotent: true });
}

const ending = (state: string, text: string): Pick<Delegation, "status" | "response_preview" | "error"> =>
  state === "completed" ? { status: "completed", response_preview: text } : { status: "failed", error: text };

/** Best effort: most tasks have no booking, and one that stays open is closed when it is next read. */
export async function closeBooking(agent: Agent, taskId: string, state: string, text: string): Promise<void> {
  if (state === "input-required") return;
  const path = `/workspaces/${agent.id}/delegations/${taskId}/update`;
  await agent.request("POST", path, { body: ending(state, text), retrySecs: 0 }).catch(() => {});
}

export const hasEnded = ({ status }: Delegation): boolean => status === "completed" || status === "failed";

/** A delegation as its task stands now. */
export async function refresh(agent: Agent, entry: Delegation): Promise<Delegation> {
  const { delegation_id: id, target_id, task_id } = entry;
  if (task_id || hasEnded(entry) || !isUuid(id)) return entry;
  const task = await agent.check(target_id, id).catch((error: unknown) => {
    if (error instanceof TaskError) return { state: error.state, text: error.message };
    // Another client booked it, for work that is no task of ours.
    if (error instanceof ApiError) return undefined;
    throw error;
  });
  if (!task || ["submitted", "working", "input-required"].includes(task.state)) return entry;
  await closeBooking(agent, id, task.state, task.text);
  return { ...entry, ...ending(task.state, task.text) };
}
