import { JsonObject, limits, queryInteger, statusAnswer, Text } from "@flotilla/protocol";
import { z } from "zod";
import { parseBody, readBody } from "../http/body.ts";
import { type RouteGroup, route } from "../http/route.ts";
import { validate } from "../http/validate.ts";
import { parseExact } from "../json/exact-json.ts";
import { patchConfig, readConfig } from "./config.ts";
import { FileRoot } from "./file-path.ts";
import { deleteFile, listFiles, readFile, writeFiles } from "./files.ts";
import { sharedContext } from "./shared-context.ts";

const InRoot = z.object({ root: FileRoot });
const oneFile = { path: "/workspaces/:id/files/:path", lastParamHasSlashes: true, query: InRoot } as const;
const adminOnlyConfig = { 403: "An agent tried to change its own config, or a managed one its plugins" };

export const fileRoutes: RouteGroup = {
  name: "Config and files",
  routes: [
    route({
      id: "getConfig",
      summary: "Read a workspace's config",
      method: "GET",
      path: "/workspaces/:id/config",
      access: "ownOrViewer",
      answer: z.object({ data: JsonObject }),
      handle: async (ctx, { params }) => ({ data: await readConfig(ctx, params.id) }),
    }),
    route({
      id: "patchConfig",
      summary: "An admin sets keys of a workspace's config",
      method: "PATCH",
      path: "/workspaces/:id/config",
      access: "own",
      body: JsonObject,
      readBody: async (http) =>
        validate(JsonObject, parseBody(await readBody(http.env.incoming, limits.configBytes), parseExact)),
      answer: statusAnswer("updated"),
      outcomes: adminOnlyConfig,
      handle: (ctx, { params, body }) => patchConfig(ctx, params.id, body).then(() => ({ status: "updated" }) as const),
    }),
    route({
      id: "listFiles",
      summary: "List a workspace's files",
      method: "GET",
      path: "/workspaces/:id/files",
      access: "ownOrViewer",
      query: InRoot.extend({
        path: Text.optional().describe("A folder"),
        depth: queryInteger(1).optional().describe("Without it, every level"),
      }),
      answer: z.array(z.object({ path: z.string(), size: z.int(), dir: z.boolean() })),
      handle: (ctx, { params, query }) => listFiles(ctx, { ...params, ...query }, query),
    }),
    route({
      id: "replaceFiles",
      summary: "Replace all files of a root with these",
      method: "PUT",
      path: "/workspaces/:id/files",
      access: "own",
      query: InRoot,
      body: z.object({
        files: z
          .record(z.string(), Text)
          .refine(
            (all) => Object.keys(all).length <= limits.filesPerWrite,
            `must have at most ${limits.filesPerWrite} entries`,
          ),
      }),
      answer: statusAnswer("replaced").extend({ workspace: z.string(), files: z.int() }),
      outcomes: adminOnlyConfig,
      async handle(ctx, { params, query, body }) {
        const written = await writeFiles(ctx, { ...params, ...query }, Object.entries(body.files), { replace: true });
        return { status: "replaced", workspace: params.id, files: written.length } as const;
      },
    }),
    route({
      ...oneFile,
      id: "readFile",
      summary: "Read a file",
      method: "GET",
      access: "ownOrViewer",
      answer: z.object({ path: z.string(), content: z.string(), size: z.int() }),
      handle: (ctx, { params, query }) => readFile(ctx, { ...params, ...query }, params.path),
    }),
    route({
      ...oneFile,
      id: "writeFile",
      summary: "Write a file",
      method: "PUT",
      access: "own",
      body: z.object({ content: Text }),
      answer: statusAnswer("saved").extend({ path: z.string() }),
      outcomes: adminOnlyConfig,
      async handle(ctx, { params, query, body }) {
        const [path = ""] = await writeFiles(ctx, { ...params, ...query }, [[params.path, body.content]], {
          replace: false,
        });
        return { status: "saved", path } as const;
      },
    }),
    route({
      ...oneFile,
      id: "deleteFile",
      summary: "Delete a file, or a folder with its files",
      method: "DELETE",
      access: "own",
      answer: statusAnswer("deleted").extend({ path: z.string() }),
      outcomes: adminOnlyConfig,
      handle: async (ctx, { params, query }) => ({
        status: "deleted" as const,
        path: await deleteFile(ctx, { ...params, ...query }, params.path),
      }),
    }),
    route({
      id: "getSharedContext",
      summary: "The files that `config.yaml` names under `shared_context`",
      method: "GET",
      path: "/workspaces/:id/shared-context",
      access: "ownOrViewer",
      answer: z.array(z.object({ path: z.string(), content: z.string() })),
      outcomes: { 409: "`config.yaml` is not valid YAML" },
      handle: (ctx, { params }) => sharedContext(ctx, params.id),
    }),
  ],
};
