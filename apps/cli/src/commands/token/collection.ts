import { Option } from "commander";
import type { Client } from "../../platform/client.ts";
import { findWorkspaceId } from "../../platform/names.ts";
import { type AdminOptions, notBlank } from "../../platform/with-admin.ts";

export interface TokenOptions extends AdminOptions {
  workspace?: string;
}

export const workspaceOption = (description: string): Option =>
  new Option("--workspace <workspace>", `${description}, by id or name`).argParser(notBlank("--workspace"));

/** Where the tokens that a command is about are found: the org's, or with `--workspace` that workspace's. */
export async function tokensPath(client: Client, { workspace }: TokenOptions): Promise<string> {
  return workspace ? `/workspaces/${await findWorkspaceId(client, workspace)}/tokens` : "/org/tokens";
}
