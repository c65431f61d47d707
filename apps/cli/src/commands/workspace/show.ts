import type { Command } from "commander";
import { printFields } from "../../output/fields.ts";
import { printJson } from "../../output/print.ts";
import { shortTime } from "../../output/table.ts";
import { adminCommand } from "../../platform/admin-command.ts";
import { type AdminOptions, withAdmin } from "../../platform/with-admin.ts";
import { describeBudget } from "./budget.ts";

export function addShow(workspace: Command): void {
  adminCommand(workspace, "show", "show one workspace", "flotilla workspace show Scout")
    .alias("get")
    .argument("<workspace>", "its id or name")
    .action(show);
}

function show(idOrName: string, options: AdminOptions): Promise<void> {
  return withAdmin(options, async (admin) => {
    const workspace = await admin.workspace(idOrName);
    if (options.json) return printJson(workspace);
    const { parent_id: parentId } = workspace;
    // An agent's own token may not read its parent.
    const parent = parentId ? await admin.workspace(parentId).catch(() => undefined) : undefined;
    printFields({
      ID: workspace.id,
      Name: workspace.name,
      Role: workspace.role,
      Status: workspace.status,
      Parent: parent ? `${parent.name} (${parentId})` : parentId,
      Delivery: workspace.url ? `${workspace.delivery_mode} to ${workspace.url}` : workspace.delivery_mode,
      "Working on": workspace.current_task,
      Waiting: workspace.queue_depth,
      "Pending approvals": workspace.pending_approvals || undefined,
      "Last error": workspace.last_sample_error,
      Budget: describeBudget(workspace),
      "Last seen": shortTime(workspace.last_seen_at) ?? "never",
      Created: shortTime(workspace.created_at),
    });
  });
}
