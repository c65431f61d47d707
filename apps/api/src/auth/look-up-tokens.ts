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

/** Hashes in; for each, its token or null. `last_used_at` is kept to five minutes, to spare a write per request. */
export const lookUpTokens = defineProcedure<string[], TokenRow | null>(
  "look_up_tokens",
  `declare
     presented text;
     token tokens;
   begin
     ${enterSystem};
     for presented in select jsonb_array_elements_text(input) loop
       select * into token from tokens t
       where t.hash = presented
         and (t.revoked_at is null or t.revoked_by_removal)
         and (t.expires_at is null or t.expires_at > now());
       if not found then
         return next null;
         continue;
       end if;

       if token.last_used_at is null or token.last_used_at < now() - interval '5 minutes' then
         ${enterOrg("token.org_id")};
         if token.last_used_at is null then
           update workspaces w set enrollment_open_until = null
           where w.id = token.workspace_id and w.enrollment_open_until is not null;
         end if;
         update tokens t set last_used_at = now()
         where t.id = (select free.id from tokens free where free.id = token.id for update skip locked);
       end if;

       return next json_build_object(
         'id', token.id, 'org_id', token.org_id, 'workspace_id', token.workspace_id, 'scope', token.scope,
         'prefix', token.prefix, 'name', token.name, 'workspace_ids', token.workspace_ids,
         'expires_at', floor(extract(epoch from token.expires_at) * 1000), 'removed', token.revoked_by_removal);
     end loop;
   end`,
);
