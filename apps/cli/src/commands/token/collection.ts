import type { OrgToken, WorkspaceToken } from "@flotilla/protocol";
import type { Admin } from "@flotilla/sdk";
import { Option } from "commander";
import { type AdminOptions, notBlank } from "../../platform/with-admin.ts";

export interface TokenOptions extends AdminOptions {
  workspace?: string;
}

export const workspaceOption = (description: string): Option =>
  new Option("--workspace <workspace>", `${description}, by id or name`).argParser(notBlank("--workspace"));

/** The tokens that a command is about: the org's, or with `--workspace` that workspace's. */
export const liveTokens = (admin: Admin, { workspace }: TokenOptions): Promise<(OrgToken | WorkspaceToken)[]> =>
  workspace ? admin.workspaceTokens(workspace) : admin.orgTokens();
