import { defineProcedure, enterSystem } from "@flotilla/db";

export interface LiveWebhook {
  id: string;
  orgId: string;
  workspaceId: string;
  name: string;
  prompt: string;
  fields: string | null;
  enabled: boolean;
  sealedSecret: string;
}

/** Ids in; for each, its webhook or null. Anyone can cause a lookup, so they share a round trip, like those of tokens. */
export const lookUpWebhooks = defineProcedure<string[], LiveWebhook | null>(
  "look_up_webhooks",
  `begin
     ${enterSystem};
     return query
       select (
         select json_build_object(
           'id', h.id, 'orgId', h.org_id, 'workspaceId', h.workspace_id, 'name', h.name, 'prompt', h.prompt,
           'fields', h.fields, 'enabled', h.enabled, 'sealedSecret', h.sealed_secret)
         from inbound_webhooks h join workspaces w on w.id = h.workspace_id
         where h.id = asked.id::uuid and w.status <> 'removed')
       from jsonb_array_elements_text(input) with ordinality asked(id, place)
       order by asked.place;
   end`,
);
