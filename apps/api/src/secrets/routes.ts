import { line, orBlank, SecretInfo, SetSecret, statusAnswer } from "@flotilla/protocol";
import { z } from "zod";
import { type Route, type RouteGroup, route } from "../http/route.ts";
import { listSecrets, readModel, readSecretValues } from "./read-secrets.ts";
import { deleteSecret, MODEL_KEY, setSecret } from "./write-secrets.ts";

const Values = z.record(z.string(), z.string());
const keyed = { key: z.string() };
const globalKeyed = { ...keyed, scope: z.literal("global") };
const upsertVerbs = [
  { method: "POST", verb: "set" },
  { method: "PUT", verb: "put" },
] as const;

/** The org's secrets are served under two paths. */
const orgSecretRoutes = (base: "/settings/secrets" | "/admin/secrets", suffix: string): Route[] => [
  route({
    id: `listOrgSecrets${suffix}`,
    summary: "List the org's secrets, without values",
    method: "GET",
    path: base,
    access: "adminOrViewer",
    answer: z.array(SecretInfo),
    handle: (ctx) => listSecrets(ctx, null),
  }),
  ...upsertVerbs.map(({ method, verb }) =>
    route({
      id: `${verb}OrgSecret${suffix}`,
      summary: "Set a secret for every workspace of the org",
      method,
      path: base,
      access: "admin",
      body: SetSecret,
      answer: statusAnswer("saved").extend(globalKeyed),
      async handle(ctx, { body }) {
        await setSecret(ctx, null, body);
        return { status: "saved", key: body.key, scope: "global" } as const;
      },
    }),
  ),
  route({
    id: `deleteOrgSecret${suffix}`,
    summary: "Delete a secret of the org",
    method: "DELETE",
    path: `${base}/:key`,
    access: "admin",
    answer: statusAnswer("deleted").extend(globalKeyed),
    outcomes: { 404: "No such secret" },
    async handle(ctx, { params }) {
      await deleteSecret(ctx, null, params.key);
      return { status: "deleted", key: params.key, scope: "global" } as const;
    },
  }),
];

export const secretRoutes: RouteGroup = {
  name: "Secrets",
  routes: [
    route({
      id: "readSecretValues",
      summary: "An agent reads its secrets: the org's, with its own on top",
      method: "GET",
      path: "/workspaces/:id/secrets/values",
      access: "self",
      answer: Values,
      outcomes: { 500: "A value cannot be decrypted; `failed_keys` names each" },
      handle: (ctx, { params }) => readSecretValues(ctx, params.id),
    }),
    route({
      id: "listSecrets",
      summary: "A workspace's secrets: values for the agent itself, names for anyone else",
      method: "GET",
      path: "/workspaces/:id/secrets",
      access: "ownOrViewer",
      answer: z.union([z.array(SecretInfo), z.object({ secrets: Values })]),
      handle: async (ctx, { params }) =>
        ctx.principal.role === "workspace"
          ? { secrets: await readSecretValues(ctx, params.id) }
          : listSecrets(ctx, params.id),
    }),
    ...upsertVerbs.map(({ method, verb }) =>
      route({
        id: `${verb}Secret`,
        summary: "Set a secret of a workspace",
        method,
        path: "/workspaces/:id/secrets",
        access: "own",
        body: SetSecret,
        answer: statusAnswer("saved").extend(keyed),
        outcomes: { 403: "An agent tried a key that an admin set, or one that steers a process" },
        async handle(ctx, { params, body }) {
          await setSecret(ctx, params.id, body);
          return { status: "saved", key: body.key } as const;
        },
      }),
    ),
    route({
      id: "deleteSecret",
      summary: "Delete a secret of a workspace",
      method: "DELETE",
      path: "/workspaces/:id/secrets/:key",
      access: "own",
      answer: statusAnswer("deleted").extend(keyed),
      async handle(ctx, { params }) {
        await deleteSecret(ctx, params.id, params.key);
        return { status: "deleted", key: params.key } as const;
      },
    }),
    ...orgSecretRoutes("/settings/secrets", ""),
    ...orgSecretRoutes("/admin/secrets", "Alias"),
    route({
      id: "getModel",
      summary: `A workspace's model, which is kept as the secret ${MODEL_KEY}`,
      method: "GET",
      path: "/workspaces/:id/model",
      access: "own",
      answer: z.object({ model: z.string(), source: z.enum(["workspace_secrets", "default"]) }),
      handle: (ctx, { params }) => readModel(ctx, params.id),
    }),
    route({
      id: "setModel",
      summary: "Set a workspace's model, or clear it with an empty one",
      method: "PUT",
      path: "/workspaces/:id/model",
      access: "own",
      body: z.object({ model: orBlank(line(100)) }),
      answer: z.object({ status: z.enum(["saved", "cleared"]), model: z.string().optional() }),
      async handle(ctx, { params, body: { model } }) {
        if (model) await setSecret(ctx, params.id, { key: MODEL_KEY, value: model });
        else await deleteSecret(ctx, params.id, MODEL_KEY, { mustExist: false });
        return { status: model ? "saved" : "cleared", model } as const;
      },
    }),
  ],
};
