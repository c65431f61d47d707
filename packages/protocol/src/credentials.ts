import { z } from "zod";
import { Id, line, orBlank, orDefault, requiredLine, Timestamp } from "./fields.ts";

const TEN_YEARS_SECS = 10 * 366 * 24 * 3600;

export const OrgTokenScope = z.enum(["admin", "viewer", "caller", "runner"]);
export type OrgTokenScope = z.infer<typeof OrgTokenScope>;

const ExpiresInSecs = z.int().min(1).max(TEN_YEARS_SECS).nullish().describe("Never later than the token that asks");

export const CreateWorkspaceToken = z.object({ expires_in_secs: ExpiresInSecs });

export const WorkspaceToken = z.object({
  id: Id,
  prefix: z.string(),
  created_at: Timestamp,
  last_used_at: Timestamp.nullable(),
  expires_at: Timestamp.optional(),
});
export type WorkspaceToken = z.infer<typeof WorkspaceToken>;

export const CreateOrgToken = z.object({
  name: orBlank(line(100)),
  scope: orDefault(OrgTokenScope, "admin"),
  workspace_ids: z.array(Id).max(1000).nullish().describe("The agents that a `caller` token may message"),
  expires_in_secs: ExpiresInSecs,
});
export type CreateOrgToken = z.infer<typeof CreateOrgToken>;

export const OrgToken = z
  .object({
    id: Id,
    prefix: z.string(),
    name: z.string().optional(),
    org_id: Id,
    scope: OrgTokenScope,
    workspace_ids: z.array(Id).optional(),
    created_by: z.string(),
    created_at: Timestamp,
    last_used_at: Timestamp.optional(),
    expires_at: Timestamp.optional(),
  })
  .meta({ id: "OrgToken" });
export type OrgToken = z.infer<typeof OrgToken>;

export const OrgTokenCreated = OrgToken.pick({
  id: true,
  prefix: true,
  name: true,
  scope: true,
  expires_at: true,
}).extend({
  auth_token: z.string().describe("Shown once"),
  warning: z.string(),
});
export type OrgTokenCreated = z.infer<typeof OrgTokenCreated>;

export const CreateOrg = z.object({ name: requiredLine(255) });

export const Org = z.object({ id: Id, name: z.string(), is_default: z.boolean(), created_at: Timestamp });
export type Org = z.infer<typeof Org>;

export const OrgCreated = z.object({ id: Id, name: z.string(), admin_token: z.string().describe("Shown once") });
export type OrgCreated = z.infer<typeof OrgCreated>;

export const SignIn = z.object({
  token: z.string().trim().min(1).optional().describe("The operator's token, or an org token of scope admin or viewer"),
  code: z.string().min(1).optional().describe("From a one-time sign-in link"),
});
export type SignIn = z.infer<typeof SignIn>;

export const Session = z.object({
  role: z.enum(["operator", "admin", "viewer"]),
  org: z.object({ id: Id, name: z.string() }),
  public_url: z.string(),
});
export type Session = z.infer<typeof Session>;

export const AuditEntry = z
  .object({
    id: Id,
    actor: z.string().describe("`admin-token`, `org-token:<prefix>` or `workspace:<id>`"),
    via: z.enum(["token", "session"]),
    action: z.string().describe("The operation's id in this document"),
    method: z.string(),
    path: z.string(),
    workspace_id: Id.nullable(),
    details: z.record(z.string(), z.unknown()).describe("Names and ids, never a secret"),
    request_id: z.string(),
    created_at: Timestamp,
  })
  .meta({ id: "AuditEntry" });
export type AuditEntry = z.infer<typeof AuditEntry>;
