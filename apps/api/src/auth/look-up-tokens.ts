import { defineProcedure, enterOrg, enterSystem } from "@flotilla/db";
import type { Role } from "./principal.ts";

export interface TokenRow {
  id: string;
  org_id: string;
  workspace_id: string | null;
  scope: Role;
  prefix: string;
  name: string | null;
  workspace_ids: string[] | null;
  expires_at: number | null;
  removed: boolean;
}

/**
 * Hashes in; for each, its token or null. `last_used_at` is kept to a few minutes, to spare a write per request.
 * All orgs share it, so it waits for no lock: a first use that cannot close its workspace's enrolment must ask again.
 */
export const lookUpTokens = defineProcedure<string[], TokenRow | null | "locked">(
  "look_up_tokens",
  `declare
     token record;
   begin
     ${enterSystem};
     for token in
       select t.id, t.org_id, t.workspace_id, t.last_used_at, case when t.id is not null then json_build_object(
         'id', t.id, 'org_id', t.org_id, 'workspace_id', t.workspace_id, 'scope', t.scope,
         'prefix', t.prefix, 'name', t.name, 'workspace_ids', t.workspace_ids,
         'expires_at', floor(extract(epoch from t.expires_at) * 1000), 'removed', t.revoked_by_removal) end as answer
       from jsonb_array_elements_text(input) with ordinality presented(hash, place)
       left join tokens t on t.hash = presented.hash
         and (t.revoked_at is null or t.revoked_by_removal)
         and (t.expires_at is null or t.expires_at > now())
       order by presented.place
     loop
       if token.id is not null and coalesce(token.last_used_at < now() - interval '3 minutes', true) then
         ${enterOrg("token.org_id")};
         if token.last_used_at is null
            and exists (select from workspaces w where w.id = token.workspace_id and w.enrollment_open_until is not null) then
           update workspaces w set enrollment_open_until = null
           where w.id = (select free.id from workspaces free where free.id = token.workspace_id for no key update skip locked);
           if not found then
             return next '"locked"';
             continue;
           end if;
         end if;
         update tokens t set last_used_at = now()
         where t.id = (select free.id from tokens free where free.id = token.id for update skip locked);
       end if;
       return next token.answer;
     end loop;
   end`,
);
