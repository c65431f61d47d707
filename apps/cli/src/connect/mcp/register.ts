import { limits } from "@flotilla/protocol";
import { Admin, type Agent, ApiError } from "@flotilla/sdk";
import { remark } from "../../output/print.ts";
import type { Identity } from "../backend.ts";

/** The name that a workspace's tools start with: `My Files` gives `my-files`. */
function serverNameOf(workspaceName: string): string {
  const words = workspaceName
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  return (words?.join("-") ?? "local").slice(0, limits.toolServerNameChars).replace(/-$/, "");
}

/** Makes the workspace a tool server of its org, unless it is one. Without an admin's token it says how to. */
export async function registerServer(agent: Agent, identity: Identity, org: string | undefined): Promise<void> {
  const { url, adminToken: token, workspaceId } = identity;
  const name = serverNameOf((await agent.workspace()).name);
  const command = (as: string): string => `\`flotilla gateway add ${as} --workspace ${workspaceId}\``;
  if (!token) return remark(`Unless it is a tool server already, an admin makes it one with ${command(name)}.`);

  const admin = new Admin({ url, token, orgId: org && (await new Admin({ url, token }).resolveOrg(org)) });
  try {
    const server =
      (await admin.tools.list()).find(({ workspace_id }) => workspace_id === agent.id) ??
      (await admin.tools.add({ name, workspace_id: workspaceId }));
    remark(`Serving the tool server ${server.name}${server.enabled ? "" : ", which is turned off"}.`);
    remark(`An agent may use it after \`flotilla gateway policy <workspace> --add 'allow:${server.name}__*'\`.`);
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    remark(`flotilla: it could not be made the tool server ${name}: ${error.message}. Use ${command("<name>")}.`);
  }
}
