import { CreateOrg, Id, Org, OrgCreated, statusAnswer } from "@flotilla/protocol";
import { z } from "zod";
import { type RouteGroup, route } from "../http/route.ts";
import { createOrg, deleteOrg, listOrgs } from "./orgs.ts";

export const orgRoutes: RouteGroup = {
  name: "Orgs",
  routes: [
    route({
      id: "listOrgs",
      summary: "List every org, oldest first",
      method: "GET",
      path: "/orgs",
      access: "operator",
      answer: z.array(Org),
      handle: listOrgs,
    }),
    route({
      id: "createOrg",
      summary: "Create an org with its first admin token",
      method: "POST",
      path: "/orgs",
      access: "operator",
      body: CreateOrg,
      status: 201,
      answer: OrgCreated,
      handle: (ctx, { body }) => createOrg(ctx, body),
    }),
    route({
      id: "deleteOrg",
      summary: "Erase an org and all that it holds",
      method: "DELETE",
      path: "/orgs/:orgId",
      access: "operator",
      answer: statusAnswer("deleted").extend({ id: Id }),
      outcomes: { 404: "No such org", 409: "It is the default org" },
      async handle(ctx, { params }) {
        const id = params.orgId.toLowerCase();
        await deleteOrg(ctx, id);
        return { status: "deleted", id } as const;
      },
    }),
  ],
};
