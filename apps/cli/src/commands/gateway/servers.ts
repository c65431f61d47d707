import type { ToolServer } from "@flotilla/protocol";
import { type Command, Option } from "commander";
import { parseDuration } from "../../duration.ts";
import { UsageError } from "../../errors.ts";
import { printJson, remark } from "../../output/print.ts";
import { type Columns, printTable } from "../../output/table.ts";
import { adminCommand } from "../../platform/admin-command.ts";
import { type AdminOptions, notBlank, withAdmin } from "../../platform/with-admin.ts";
import { type HeaderOptions, readHeaders, withHeaderOptions } from "./headers.ts";

interface Settings extends AdminOptions, HeaderOptions {
  url?: string;
  timeout?: number;
}

const columns: Columns<ToolServer> = {
  NAME: (server) => server.name,
  KIND: (server) => server.kind,
  WHERE: (server) => server.url ?? server.workspace_id,
  HEADERS: (server) => server.header_names.join(","),
  TIMEOUT: (server) => `${server.timeout_secs}s`,
  STATE: (server) => (server.enabled ? "on" : "off"),
};

const withSettings = (command: Command): Command =>
  withHeaderOptions(command.option("--url <url>", "its streamable-HTTP endpoint", notBlank("--url"))).option(
    "--timeout <duration>",
    "how long one call may take",
    parseDuration,
  );

export function addAdd(gateway: Command): void {
  const command = adminCommand(
    gateway,
    "add",
    "register a tool server",
    "flotilla gateway add github --url https://example.com/mcp --header Authorization < bearer.txt",
    "flotilla gateway add search --url https://example.com/mcp --header-env X-Api-Key=SEARCH_KEY",
    "flotilla gateway add files --workspace Files",
  );
  withSettings(command)
    .argument("<name>", "what the names of its tools start with")
    .addOption(
      new Option("--workspace <workspace>", "in place of a URL: one that `flotilla connect --mcp` serves")
        .argParser(notBlank("--workspace"))
        .conflicts(["url", "header", "headerEnv"]),
    )
    .action(async (name: string, options: Settings & { workspace?: string }) => {
      const { url, workspace, timeout: timeout_secs } = options;
      if (!url && !workspace) throw new UsageError("say where it is: --url <url> or --workspace <workspace>");
      const headers = await readHeaders(options);
      const added = await withAdmin(options, async (admin) => {
        const workspace_id = workspace && (await admin.resolve(workspace));
        return admin.tools.add({ name, url, headers, timeout_secs, workspace_id });
      });
      if (options.json) return printJson(added);
      remark(`Added the tool server ${added.name}. \`flotilla gateway tools ${added.name}\` tries it.`);
    });
}

export function addList(gateway: Command): void {
  adminCommand(gateway, "list", "list the org's tool servers", "flotilla gateway list")
    .alias("ls")
    .action(async (options: AdminOptions) => {
      const servers = await withAdmin(options, (admin) => admin.tools.list());
      if (options.json) printJson(servers);
      else printTable(servers, columns, "No tool servers. Add one with `flotilla gateway add`.");
    });
}

export function addUpdate(gateway: Command): void {
  const command = adminCommand(
    gateway,
    "update",
    "change a tool server, or turn it on or off; headers that are given replace all that it has",
    "flotilla gateway update github --header Authorization < bearer.txt",
    "flotilla gateway update github --disable",
  );
  withSettings(command)
    .argument("<server>", "its id or name")
    .addOption(new Option("--clear-headers", "remove its headers").conflicts(["header", "headerEnv"]))
    .addOption(new Option("--enable", "turn it on").conflicts("disable"))
    .option("--disable", "turn it off")
    .action(async (server: string, options: Settings & { clearHeaders?: true; enable?: true; disable?: true }) => {
      const { url, timeout: timeout_secs, clearHeaders, enable, disable } = options;
      const headers = clearHeaders ? {} : await readHeaders(options);
      const fields = { url, headers, timeout_secs, enabled: disable ? false : enable };
      if (Object.values(fields).every((value) => value === undefined))
        throw new UsageError("nothing to change: give --url, --header, --timeout, --enable or --disable");
      const updated = await withAdmin(options, (admin) => admin.tools.update(server, fields));
      if (options.json) printJson(updated);
      else remark(`Updated the tool server ${updated.name}, which is ${updated.enabled ? "on" : "off"}.`);
    });
}

export function addRemove(gateway: Command): void {
  adminCommand(gateway, "remove", "remove a tool server and its credentials", "flotilla gateway remove github")
    .alias("rm")
    .argument("<server>", "its id or name")
    .action(async (server: string, options: AdminOptions) => {
      await withAdmin(options, (admin) => admin.tools.remove(server));
      if (options.json) printJson({ status: "deleted" });
      else remark(`Removed the tool server ${server}.`);
    });
}
