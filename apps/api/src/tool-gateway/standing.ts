import { defineProcedure, enterOrg } from "@flotilla/db";
import type { ToolRule } from "@flotilla/protocol";
import type { Ctx } from "../ctx.ts";
import { workspaceNotFound } from "../errors.ts";
import { operatorServers, type ServerRecord } from "./server-record.ts";

/** A workspace's policy and its org's servers, as they are now. */
export interface Standing {
  rules: ToolRule[];
  servers: ServerRecord[];
}

const lookUp = defineProcedure<{ org: string; workspace: string; server?: string }, Standing>(
  "look_up_tools",
  `declare
     org uuid := input->>'org';
   begin
     ${enterOrg("org")};
     return query
       select json_build_object(
         'rules', coalesce((select p.rules from tool_policies p where p.org_id = org and p.workspace_id = w.id), '[]'),
         'servers', array(
           select json_build_object('id', s.id, 'orgId', s.org_id, 'name', s.name, 'workspaceId', s.workspace_id,
             'sealed', s.sealed, 'timeoutSecs', s.timeout_secs, 'enabled', s.enabled, 'revision', s.revision)
           from tool_servers s where s.org_id = org and s.name = coalesce(input->>'server', s.name) order by s.name))
       from workspaces w where w.id = (input->>'workspace')::uuid and w.org_id = org and w.status <> 'removed';
   end`,
);

/** One round trip. `server` picks one by name. */
export async function loadStanding(ctx: Ctx, workspace: string, server?: string): Promise<Standing> {
  const { app, orgId: org } = ctx;
  const [found] = await app.shares.transactions.run(org, () => app.db.call(lookUp, { org, workspace, server }));
  if (!found) throw workspaceNotFound();
  const servers = [...found.servers, ...operatorServers(ctx, found.servers)];
  return { rules: found.rules, servers: servers.filter(({ name, enabled }) => enabled && name === (server ?? name)) };
}
