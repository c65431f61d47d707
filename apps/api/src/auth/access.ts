import { AppError } from "../errors.ts";
import type { Principal, Role } from "./principal.ts";

interface AccessRule {
  readonly description: string;
  readonly roles: readonly Role[];
  /** A workspace token must be that of the workspace in the path or body. */
  readonly ownOnly?: true;
}

const admins = ["operator", "admin"] as const;

export const accessRules = {
  open: { description: "Anyone", roles: [] },
  webhook: { description: "Whoever has the webhook's secret", roles: [] },
  enrollment: {
    description: "The workspace itself or an admin; with no token, a workspace that is open for enrolment",
    roles: [...admins, "workspace"],
    ownOnly: true,
  },
  operator: { description: "The operator", roles: ["operator"] },
  admin: { description: "An admin", roles: admins },
  adminOrViewer: { description: "An admin or a viewer", roles: [...admins, "viewer"] },
  self: { description: "The workspace itself", roles: ["workspace"], ownOnly: true },
  own: { description: "The workspace itself or an admin", roles: [...admins, "workspace"], ownOnly: true },
  ownOrViewer: {
    description: "The workspace itself, an admin or a viewer",
    roles: [...admins, "viewer", "workspace"],
    ownOnly: true,
  },
  any: { description: "Any workspace of the org, or an admin", roles: [...admins, "workspace"] },
  anyOrViewer: {
    description: "Any workspace of the org, an admin or a viewer",
    roles: [...admins, "viewer", "workspace"],
  },
  door: {
    description: "Any workspace of the org, an admin, or a caller token that lists this workspace",
    roles: [...admins, "caller", "workspace"],
  },
  card: {
    description: "Whoever may call the workspace, or a viewer; anyone, if the workspace has `public_card`",
    roles: [...admins, "viewer", "caller", "workspace"],
  },
} as const satisfies Record<string, AccessRule>;

export type AccessName = keyof typeof accessRules;

const ruleOf = (access: AccessName): AccessRule => accessRules[access];

const WITHOUT_CREDENTIAL = ["open", "webhook", "enrollment", "card"] as const;
export type OpenAccess = (typeof WITHOUT_CREDENTIAL)[number];

export const needsCredential = (access: AccessName): boolean => !WITHOUT_CREDENTIAL.some((name) => name === access);

const takesAgents = (access: AccessName): boolean => ruleOf(access).roles.includes("workspace");

export const missingCredential = (access: AccessName): AppError =>
  new AppError("unauthenticated", takesAgents(access) ? "missing workspace auth token" : "admin auth required");

export const invalidCredential = (access: AccessName): AppError =>
  new AppError("unauthenticated", takesAgents(access) ? "invalid workspace auth token" : "invalid admin auth token");

export function checkRole(access: AccessName, principal: Principal): void {
  if (ruleOf(access).roles.includes(principal.role)) return;
  // The wrong kind of credential is 401. The right kind with too few rights is 403.
  if (principal.role === "workspace" || access === "self") throw invalidCredential(access);
  if (access === "operator") throw new AppError("forbidden", "only the operator's token (ADMIN_TOKEN) may do this");
  throw new AppError("forbidden", `a token of scope ${principal.role} may not do this`);
}

export function checkSubject(access: AccessName, principal: Principal, workspaceId: string): void {
  if (principal.role === "workspace" && ruleOf(access).ownOnly && principal.workspaceId !== workspaceId) {
    throw invalidCredential(access);
  }
  if (principal.role === "caller" && !principal.workspaceIds.includes(workspaceId)) {
    throw new AppError("forbidden", "this caller token does not list that workspace");
  }
}
