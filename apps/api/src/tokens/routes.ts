import {
  CreateOrgToken,
  CreateWorkspaceToken,
  Id,
  OrgToken,
  OrgTokenCreated,
  pageSize,
  queryInteger,
  statusAnswer,
  Timestamp,
  WorkspaceToken,
} from "@flotilla/protocol";
import { z } from "zod";
import { type RouteGroup, route } from "../http/route.ts";
import { createOrgToken, listOrgTokens, revokeOrgToken } from "./org-tokens.ts";
import { createWorkspaceToken, listWorkspaceTokens, revokeWorkspaceTokens } from "./workspace-tokens.ts";

const counted = <Token>(tokens: Token[]): { tokens: Token[]; count: number } => ({ tokens, count: tokens.length });

export const tokenRoutes: RouteGroup = {
  name: "Tokens",
  routes: [
    route({
      id: "listWorkspaceTokens",
      summary: "List a workspace's live tokens, newest first",
      method: "GET",
      path: "/workspaces/:id/tokens",
      access: "own",
      query: z.object({ limit: pageSize(50, 200), offset: queryInteger(0).optional() }),
      answer: z.object({ tokens: z.array(WorkspaceToken), count: z.int() }),
      handle: async (ctx, { params, query }) => counted(await listWorkspaceTokens(ctx, { ...params, ...query })),
    }),
    route({
      id: "createWorkspaceToken",
      summary: "Make another token for a workspace",
      method: "POST",
      path: "/workspaces/:id/tokens",
      access: "own",
      body: CreateWorkspaceToken,
      status: 201,
      answer: z.object({
        auth_token: z.string(),
        workspace_id: Id,
        message: z.string(),
        expires_at: Timestamp.optional(),
      }),
      outcomes: { 429: "It has too many live tokens" },
      handle: (ctx, { params, body }) => createWorkspaceToken(ctx, { ...params, ...body }),
    }),
    route({
      id: "revokeWorkspaceToken",
      summary: "Revoke one token of a workspace",
      method: "DELETE",
      path: "/workspaces/:id/tokens/:tokenId",
      access: "own",
      answer: statusAnswer("revoked"),
      async handle(ctx, { params }) {
        await revokeWorkspaceTokens(ctx, params);
        return { status: "revoked" } as const;
      },
    }),
    route({
      id: "revokeAllWorkspaceTokens",
      summary: "Revoke every token of a workspace",
      method: "DELETE",
      path: "/workspaces/:id/tokens",
      access: "own",
      answer: statusAnswer("revoked").extend({ count: z.int() }),
      handle: async (ctx, { params }) => ({
        status: "revoked" as const,
        count: await revokeWorkspaceTokens(ctx, params),
      }),
    }),
    route({
      id: "listOrgTokens",
      summary: "List the org's live tokens, newest first",
      method: "GET",
      path: "/org/tokens",
      access: "admin",
      answer: z.object({ tokens: z.array(OrgToken), count: z.int() }),
      handle: async (ctx) => counted(await listOrgTokens(ctx)),
    }),
    route({
      id: "createOrgToken",
      summary: "Make an org token",
      method: "POST",
      path: "/org/tokens",
      access: "admin",
      body: CreateOrgToken,
      answer: OrgTokenCreated,
      outcomes: { 429: "The org has made too many in the last hour" },
      handle: (ctx, { body }) => createOrgToken(ctx, body),
    }),
    route({
      id: "revokeOrgToken",
      summary: "Revoke an org token",
      method: "DELETE",
      path: "/org/tokens/:tokenId",
      access: "admin",
      answer: z.object({ revoked: Id }),
      outcomes: { 404: "It is unknown or already revoked" },
      async handle(ctx, { params }) {
        await revokeOrgToken(ctx, params.tokenId);
        return { revoked: params.tokenId };
      },
    }),
  ],
};
