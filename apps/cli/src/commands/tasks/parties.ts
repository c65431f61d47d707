import type { Task } from "@flotilla/protocol";
import type { Admin } from "@flotilla/sdk";

export interface Parties {
  from(task: Task): string;
  to(task: Task): string;
}

/** Names the two ends of a task. A workspace that has been removed is shown by its id. */
export async function loadParties(admin: Admin): Promise<Parties> {
  const names = new Map((await admin.workspaces()).map(({ id, name }) => [id, name]));
  const nameOf = (id: string): string => names.get(id) ?? id;
  return {
    from: ({ source_id, sender, kind }) =>
      source_id ? nameOf(source_id) : (sender ?? (kind === "canvas_user" ? "person" : kind)),
    to: ({ target_id }) => nameOf(target_id),
  };
}
