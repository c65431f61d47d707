import { isUuid, type PendingApproval } from "@flotilla/protocol";
import type { Command } from "commander";
import { examples } from "../output/help.ts";
import { printJson, remark } from "../output/print.ts";
import { type Columns, printTable, shortTime } from "../output/table.ts";
import { adminCommand } from "../platform/admin-command.ts";
import { type AdminOptions, connectionHelp, jsonOption, orgOption, withAdmin } from "../platform/with-admin.ts";

const SHORTEST_PREFIX = 4;

// The action is never cut short, since it is what gets approved.
const columns: Columns<PendingApproval> = {
  ID: (approval) => approval.id,
  WORKSPACE: (approval) => approval.workspace_name,
  ASKED: (approval) => shortTime(approval.created_at),
  ACTION: (approval) => approval.action,
  REASON: (approval) => approval.reason,
};

export function addApprovals(program: Command): void {
  const approvals = program
    .command("approvals")
    .alias("approval")
    .description("list what agents ask permission for, and approve or deny it")
    .addHelpText("after", examples("flotilla approvals", "flotilla approvals approve 3f2a"))
    .addHelpText("afterAll", connectionHelp);
  approvals
    .command("list", { isDefault: true })
    .alias("ls")
    .description("list the pending approvals, newest first (the default)")
    .argument("[workspace]", "only those that it asked for")
    .addOption(orgOption())
    .addOption(jsonOption())
    .addHelpText("after", examples("flotilla approvals list", "flotilla approvals list Scout --json"))
    .action(list);
  for (const [verb, decision] of [
    ["approve", "approved"],
    ["deny", "denied"],
  ] as const) {
    adminCommand(approvals, verb, `${verb} a request`, `flotilla approvals ${verb} 3f2a --by Dana`)
      .argument("<id>", "the approval's id, or the start of it")
      .option("--by <name>", "who decided, for the record")
      .action((id: string, options: AdminOptions & { by?: string }) => decide(id, decision, options));
  }
}

function list(workspace: string | undefined, options: AdminOptions): Promise<void> {
  return withAdmin(options, async (admin) => {
    const id = workspace === undefined ? undefined : await admin.resolve(workspace);
    const pending = (await admin.pendingApprovals()).filter((approval) => !id || approval.workspace_id === id);
    if (options.json) printJson(pending);
    else printTable(pending, columns, "No approvals are pending.");
  });
}

function decide(id: string, decision: "approved" | "denied", options: AdminOptions & { by?: string }): Promise<void> {
  return withAdmin(options, async (admin) => {
    const matches = (await admin.pendingApprovals()).filter((approval) => approval.id.startsWith(id.toLowerCase()));
    const [approval, another] = id.length < SHORTEST_PREFIX ? [] : matches;
    if (!approval) {
      const hint = isUuid(id) ? "it may have been decided already" : "see `flotilla approvals`";
      throw new Error(`no pending approval has the id "${id}": ${hint}`);
    }
    if (another) throw new Error(`several approvals start with "${id}": give more of the id`);
    await admin.decide(approval, decision, options.by);
    if (options.json) printJson({ id: approval.id, workspace_id: approval.workspace_id, status: decision });
    else
      remark(`${decision === "approved" ? "Approved" : "Denied"} for ${approval.workspace_name}: ${approval.action}`);
  });
}
