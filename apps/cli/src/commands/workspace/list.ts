import { type Workspace, WorkspaceStatus } from "@flotilla/protocol";
import { type Command, Option } from "commander";
import { printJson } from "../../output/print.ts";
import { type Columns, printTable } from "../../output/table.ts";
import { excerpt } from "../../output/wording.ts";
import { adminCommand } from "../../platform/admin-command.ts";
import { type AdminOptions, withAdmin } from "../../platform/with-admin.ts";

interface Options extends AdminOptions {
  status?: WorkspaceStatus;
}

export const addList = (parent: Command, typed: string): Command =>
  adminCommand(parent, "ls", "list the workspaces", typed, `${typed} --status offline --json`)
    .alias("list")
    .addOption(
      new Option("--status <status>", "only those in this status").choices(
        WorkspaceStatus.exclude(["removed"]).options,
      ),
    )
    .action(list);

function list(options: Options): Promise<void> {
  return withAdmin(options, async (admin) => {
    const all = await admin.workspaces();
    const shown = all.filter(({ status }) => status === (options.status ?? status));
    if (options.json) return printJson(shown);

    const names = new Map(all.map(({ id, name }) => [id, name]));
    const columns: Columns<Workspace> = {
      ID: (workspace) => workspace.id,
      NAME: (workspace) => workspace.name,
      STATUS: (workspace) => workspace.status,
      PARENT: (workspace) => names.get(workspace.parent_id ?? ""),
      WAITING: (workspace) => String(workspace.queue_depth),
      "WORKING ON": (workspace) => excerpt(workspace.current_task, 40),
    };
    const none = "No workspaces. Add one with `flotilla connect --name <name> --exec '<command>'`.";
    printTable(shown, columns, options.status ? `No workspace is ${options.status}.` : none);
  });
}
