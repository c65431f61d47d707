import {
  ImportOrg,
  ImportTemplate,
  OrgImported,
  OrgTemplate,
  orBlank,
  statusAnswer,
  WorkspaceTemplate,
} from "@flotilla/protocol";
import { z } from "zod";
import { readTreeBody } from "../fleets/read-fleet-body.ts";
import { type RouteGroup, route } from "../http/route.ts";
import { validate } from "../http/validate.ts";
import { importOrg } from "./import-org.ts";
import { listStarterFleets } from "./starter-fleets.ts";
import { deleteTemplate, importTemplate, listTemplates } from "./templates.ts";

// The fleet has a check of its own, which also knows what a schema cannot say.
const AroundTheFleet = ImportOrg.extend({ template: orBlank(z.unknown()) });

export const templateRoutes: RouteGroup = {
  name: "Templates",
  routes: [
    route({
      id: "listOrgTemplates",
      summary: "List the starter fleets",
      method: "GET",
      path: "/org/templates",
      access: "adminOrViewer",
      answer: z.array(OrgTemplate),
      handle: (ctx) => listStarterFleets(ctx.app.config),
    }),
    route({
      id: "importOrg",
      summary: "Make a new team from a starter fleet or an inline one, all or nothing",
      method: "POST",
      path: "/org/import",
      access: "admin",
      bodyShape: ImportOrg,
      readBody: async (http) => validate(AroundTheFleet, await readTreeBody(http)),
      status: 201,
      answer: OrgImported,
      outcomes: {
        404: "No starter fleet has that `dir`",
        412: "The org lacks secrets of `required_env`; `missing_env` lists them",
      },
      handle: (ctx, { body }) => importOrg(ctx, body),
    }),
    route({
      id: "listTemplates",
      summary: "List the org's workspace templates",
      method: "GET",
      path: "/templates",
      access: "adminOrViewer",
      answer: z.array(WorkspaceTemplate),
      handle: listTemplates,
    }),
    route({
      id: "importTemplate",
      summary: "Store files as a template for new workspaces",
      method: "POST",
      path: "/templates/import",
      access: "admin",
      body: ImportTemplate,
      status: 201,
      answer: statusAnswer("imported").extend({ id: z.string(), name: z.string() }),
      outcomes: { 409: "A template with that id exists" },
      handle: async (ctx, { body }) => ({ status: "imported" as const, ...(await importTemplate(ctx, body)) }),
    }),
    route({
      id: "deleteTemplate",
      summary: "Delete a workspace template",
      method: "DELETE",
      path: "/templates/:template",
      access: "admin",
      answer: statusAnswer("deleted"),
      outcomes: { 404: "No such template in this org" },
      handle: (ctx, { params }) => deleteTemplate(ctx, params.template).then(() => ({ status: "deleted" }) as const),
    }),
  ],
};
