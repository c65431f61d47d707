import { cutText, type ServerTool } from "@flotilla/protocol";
import type { Admin } from "@flotilla/sdk";
import type { Command } from "commander";
import { UsageError } from "../../errors.ts";
import { printJson, remark } from "../../output/print.ts";
import { printTable } from "../../output/table.ts";
import { adminCommand } from "../../platform/admin-command.ts";
import { type AdminOptions, notBlank, withAdmin } from "../../platform/with-admin.ts";

const SUMMARY_CHARACTERS = 100;

const NAME = (tool: ServerTool): string => tool.name;
const DESCRIPTION = (tool: ServerTool): string =>
  cutText(tool.description.trim().split("\n", 1)[0] ?? "", SUMMARY_CHARACTERS);

export function addTools(gateway: Command): void {
  adminCommand(
    gateway,
    "tools",
    "ask a server for its tools, or list those that a workspace may use",
    "flotilla gateway tools github",
    "flotilla gateway tools --workspace Scout",
  )
    .argument("[server]", "its id or name")
    .option("--workspace <workspace>", "in place of a server", notBlank("--workspace"))
    .action((server: string | undefined, options: AdminOptions & { workspace?: string }) => {
      const { workspace, json } = options;
      if (server && !workspace) return withAdmin(options, (admin) => showServer(admin, server, json));
      if (workspace && !server) return withAdmin(options, (admin) => showWorkspace(admin, workspace, json));
      throw new UsageError("give either a server or --workspace <workspace>");
    });
}

async function showServer(admin: Admin, server: string, json = false): Promise<void> {
  const listed = await admin.tools.ofServer(server);
  if (json) printJson(listed);
  if (listed.error) throw new Error(`${server} cannot be listed: ${listed.error}`);
  if (json) return;
  printTable(listed.tools, { NAME, DESCRIPTION }, "It has no tools.");
  for (const { name, reason } of listed.skipped) remark(`${name} is left out: ${reason}`);
}

async function showWorkspace(admin: Admin, workspace: string, json = false): Promise<void> {
  const listed = await admin.tools.ofWorkspace(workspace);
  if (json) return printJson(listed);
  const whenEmpty = "No tools. Permit some with `flotilla gateway policy`.";
  printTable(listed.tools, { NAME, ACTION: (tool) => tool.action, DESCRIPTION }, whenEmpty);
  for (const { server, reason } of listed.unavailable) remark(`${server} cannot be listed: ${reason}`);
}
