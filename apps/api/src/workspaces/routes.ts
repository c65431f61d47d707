import {
  Budget,
  Cents,
  CreateWorkspace,
  ErrorBody,
  Flag,
  Id,
  queryInteger,
  statusAnswer,
  UpdateWorkspace,
  Workspace,
  WorkspaceCreated,
  WorkspaceStatus,
} from "@flotilla/protocol";
import { z } from "zod";
import { jsonList } from "../http/json-list.ts";
import { json } from "../http/respond.ts";
import { type RouteGroup, route } from "../http/route.ts";
import { getBudget, setBudget } from "./budget.ts";
import { createWorkspace } from "./create-workspace.ts";
import { pauseWorkspace, restartWorkspace, resumeWorkspace } from "./pause-workspace.ts";
import { getWorkspace, getWorkspaceState, listWorkspaces } from "./read-workspaces.ts";
import { removeWorkspace } from "./remove-workspace.ts";
import { updateWorkspace } from "./update-workspace.ts";

export const workspaceRoutes: RouteGroup = {
  name: "Workspaces",
  routes: [
    route({
      id: "listWorkspaces",
      summary: "List the org's workspaces, oldest first",
      method: "GET",
      path: "/workspaces",
      access: "adminOrViewer",
      query: z.object({
        limit: queryInteger(1).optional().describe("Without it the list is whole"),
        after: Id.optional().describe("The last id of the previous page"),
      }),
      answer: z.array(Workspace),
      handle: (ctx, { query, http }) => jsonList(ctx, http, listWorkspaces(ctx, query)),
    }),
    route({
      id: "createWorkspace",
      summary: "Create a workspace, the place of one agent",
      method: "POST",
      path: "/workspaces",
      access: "admin",
      body: CreateWorkspace,
      status: 201,
      answer: WorkspaceCreated,
      handle: (ctx, { body }) => createWorkspace(ctx, body),
    }),
    route({
      id: "getWorkspace",
      summary: "Read a workspace",
      method: "GET",
      path: "/workspaces/:id",
      access: "ownOrViewer",
      tellsRemoval: true,
      query: z.object({ include_removed: Flag.describe("`true` lets an admin read a removed one") }),
      answer: Workspace,
      outcomes: { 410: "It was removed" },
      handle: (ctx, { params, query }) => getWorkspace(ctx, { ...params, ...query }),
    }),
    route({
      id: "updateWorkspace",
      summary: "Rename, move or reconfigure a workspace",
      method: "PATCH",
      path: "/workspaces/:id",
      access: "own",
      body: UpdateWorkspace,
      answer: statusAnswer("updated").extend({ needs_restart: z.literal(true).optional() }),
      async handle(ctx, { params, body }) {
        await updateWorkspace(ctx, params.id, body);
        return { status: "updated", needs_restart: body.workspace_dir === undefined ? undefined : true } as const;
      },
    }),
    route({
      id: "removeWorkspace",
      summary: "Remove a workspace and all below it",
      method: "DELETE",
      path: "/workspaces/:id",
      access: "admin",
      query: z.object({
        confirm: Flag.describe("`true` is needed when it has children"),
        purge: Flag.describe("`true` also erases its data"),
      }),
      answer: z.object({ status: z.enum(["removed", "purged"]), cascade_deleted: z.int() }),
      outcomes: { 409: "It has children, which `children` lists, and `confirm` is missing" },
      outcomeBodies: {
        409: statusAnswer("confirmation_required").extend({
          message: z.string(),
          children: z.array(Workspace.pick({ id: true, name: true })),
          children_count: z.int(),
        }),
      },
      async handle(ctx, { params, query }) {
        const removal = await removeWorkspace(ctx, { ...params, ...query });
        return json(removal, removal.status === "confirmation_required" ? 409 : 200);
      },
    }),
    route({
      id: "getWorkspaceState",
      summary: "Whether an agent should keep running",
      method: "GET",
      path: "/workspaces/:id/state",
      access: "ownOrViewer",
      tellsRemoval: true,
      answer: z.object({ workspace_id: Id, status: WorkspaceStatus, paused: z.boolean(), deleted: z.boolean() }),
      outcomes: { 404: "It is unknown, or with `deleted: true` it was removed" },
      outcomeBodies: {
        404: z.union([ErrorBody, statusAnswer("removed").extend({ workspace_id: Id, deleted: z.literal(true) })]),
      },
      async handle(ctx, { params }) {
        const state = await getWorkspaceState(ctx, params.id);
        return json(state, state.deleted ? 404 : 200);
      },
    }),
    route({
      id: "pauseWorkspace",
      summary: "Pause a workspace and all below it",
      method: "POST",
      path: "/workspaces/:id/pause",
      access: "admin",
      answer: statusAnswer("paused").extend({ paused_count: z.int() }),
      outcomes: { 404: "It is unknown or already paused" },
      handle: async (ctx, { params }) => ({
        status: "paused" as const,
        paused_count: await pauseWorkspace(ctx, params.id),
      }),
    }),
    route({
      id: "resumeWorkspace",
      summary: "Resume a workspace and the paused ones below it",
      method: "POST",
      path: "/workspaces/:id/resume",
      access: "admin",
      answer: statusAnswer("provisioning").extend({ resumed_count: z.int() }),
      outcomes: { 404: "It is unknown or not paused", 409: "An ancestor is paused" },
      handle: async (ctx, { params }) => ({
        status: "provisioning" as const,
        resumed_count: await resumeWorkspace(ctx, params.id),
      }),
    }),
    route({
      id: "restartWorkspace",
      summary: "Restart a workspace; for a remote agent this changes nothing",
      method: "POST",
      path: "/workspaces/:id/restart",
      access: "own",
      answer: statusAnswer("noop").extend({ runtime: z.literal("external"), message: z.string() }),
      outcomes: { 409: "An ancestor is paused", 503: "It is not remote, and no provisioner is available" },
      handle: (ctx, { params }) => restartWorkspace(ctx, params.id),
    }),
    route({
      id: "getBudget",
      summary: "Read a workspace's budget and this month's spend",
      method: "GET",
      path: "/workspaces/:id/budget",
      access: "ownOrViewer",
      answer: Budget,
      handle: (ctx, { params }) => getBudget(ctx, params.id),
    }),
    route({
      id: "setBudget",
      summary: "Set a workspace's monthly budget, or lift it with null",
      method: "PATCH",
      path: "/workspaces/:id/budget",
      access: "admin",
      body: z.object({ budget_limit: Cents.nullable() }),
      answer: Budget,
      handle: (ctx, { params, body }) => setBudget(ctx, params.id, body.budget_limit),
    }),
  ],
};
