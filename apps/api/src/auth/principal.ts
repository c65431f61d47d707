import { hash, randomBytes } from "node:crypto";
import type { OrgTokenScope } from "@flotilla/protocol";

export type Role = "operator" | OrgTokenScope | "workspace";

/** Who a request is from. All of it comes from the credential. */
export interface Principal {
  readonly role: Role;
  readonly orgId: string;
  readonly via: "token" | "session";
  /** The stored form of the credential. */
  readonly hash: string;
  /** Null for the operator, whose token is a setting. */
  readonly token: { id: string; prefix: string; name: string | null } | null;
  readonly workspaceId: string | null;
  /** The agents that a `caller` token may message. */
  readonly workspaceIds: readonly string[];
  /** Unix milliseconds. */
  readonly expiresAt: number | null;
  readonly sessionEndsAt?: number;
  /** Its workspace was removed, which is all that it may still learn. */
  readonly removed: boolean;
}

export const isAdmin = (principal: Principal): boolean => principal.role === "operator" || principal.role === "admin";

/** How the audit log and `created_by` name a principal. */
export function actorName(principal: Principal): string {
  if (principal.role === "operator") return "admin-token";
  if (principal.role === "workspace") return `workspace:${principal.workspaceId}`;
  return `org-token:${principal.token?.prefix}`;
}

/** 256 random bits. Never with a leading `-`, which a command line would take for a flag. */
export function randomToken(): string {
  const token = randomBytes(32).toString("base64url");
  return token.startsWith("-") ? randomToken() : token;
}

/** Tokens are random, so a fast unsalted hash is enough. */
export const hashToken = (token: string): string => hash("sha256", token);
