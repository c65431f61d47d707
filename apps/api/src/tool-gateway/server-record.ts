import type { toolServers } from "@flotilla/db";
import type { ToolServer } from "@flotilla/protocol";
import type { Ctx } from "../ctx.ts";
import type { OperatorServer } from "./operator-servers.ts";

/** What it takes to reach a server, be it a row of the org's or an entry in the operator's file. */
export interface ServerRecord
  extends Pick<
    typeof toolServers.$inferSelect,
    "id" | "orgId" | "name" | "workspaceId" | "sealed" | "timeoutSecs" | "enabled" | "revision"
  > {
  stdio?: OperatorServer;
}

export type DescribedServer = ServerRecord & typeof toolServers.$inferSelect;

const STARTED_AT = new Date();

/** The operator's servers that this org has. One of the org's own keeps its name if the operator takes it later. */
export function operatorServers({ app, orgId }: Ctx, own: readonly { name: string }[] = []): DescribedServer[] {
  return (app.config.toolServers ?? [])
    .filter(({ orgs = [app.credentials.operator.orgId] }) => orgs.includes("*") || orgs.includes(orgId))
    .filter(({ name }) => !own.some((server) => server.name === name))
    .map((stdio) => ({
      id: stdio.id,
      orgId,
      name: stdio.name,
      workspaceId: null,
      sealed: null,
      maskedUrl: null,
      headerNames: [],
      timeoutSecs: stdio.timeout_secs,
      enabled: true,
      revision: 1,
      createdAt: STARTED_AT,
      stdio,
    }));
}

export const serverView = (server: DescribedServer): ToolServer => ({
  id: server.id,
  name: server.name,
  kind: server.stdio ? "stdio" : server.workspaceId ? "local" : "http",
  url: server.maskedUrl,
  header_names: server.headerNames,
  workspace_id: server.workspaceId,
  timeout_secs: server.timeoutSecs,
  enabled: server.enabled,
  created_at: server.createdAt.toISOString(),
});
