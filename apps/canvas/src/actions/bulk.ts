import type { Workspace } from "@flotilla/protocol";
import { reasonOf } from "../api/request.ts";
import { leadsOf } from "../fleet/filter.ts";
import type { Workspaces } from "../fleet/fleet-state.ts";

export interface Outcome {
  id: string;
  name: string;
  state: "done" | "skipped" | "failed";
  text: string;
}

export interface BulkChange {
  /** What it did, as a sentence starts: `Paused`. */
  done: string;
  /** Why this agent needs no change, if it does not. */
  needless(workspace: Workspace): string | false;
  /** Changes an agent and its whole team, and may say more than `done` does. */
  apply(workspace: Workspace): Promise<string | undefined>;
}

/** Changes agents one by one. Leads go first, since a change to one covers its team. */
export async function* applyToEach(
  workspaces: Workspaces,
  ids: readonly string[],
  change: BulkChange,
): AsyncGenerator<Outcome> {
  const agents = ids
    .flatMap((id) => workspaces.get(id) ?? [])
    .map((workspace) => ({ workspace, leads: leadsOf(workspaces, workspace.id) }))
    .sort((a, b) => a.leads.length - b.leads.length);
  const changed = new Set<string>();
  for (const { workspace, leads } of agents) {
    const { id, name } = workspace;
    const needless = change.needless(workspace);
    const covering = leads.find((lead) => changed.has(lead.id));
    if (needless) yield { id, name, state: "skipped", text: needless };
    else if (covering) yield { id, name, state: "done", text: `${change.done} with ${covering.name}` };
    else {
      try {
        const text = (await change.apply(workspace)) ?? change.done;
        changed.add(id);
        yield { id, name, state: "done", text };
      } catch (error) {
        yield { id, name, state: "failed", text: reasonOf(error) };
      }
    }
  }
}
