import {
  InstallPlugin,
  line,
  orBlank,
  Plugin,
  PluginCompatibility,
  PluginHistory,
  PluginInstalled,
  PublishedPlugin,
  requiredLine,
  statusAnswer,
  WorkspacePlugin,
} from "@flotilla/protocol";
import { z } from "zod";
import { confirmCredential } from "../auth/authenticate.ts";
import { type Route, type RouteGroup, route } from "../http/route.ts";
import { downloadPlugin } from "./download.ts";
import { availablePlugins, checkCompatibility, installedPlugins, installPlugin, uninstallPlugin } from "./installs.ts";
import { withUnpacking } from "./open-archive.ts";
import { publishPlugin, readTarball } from "./publish.ts";
import { listPlugins, removePlugin, showPlugin } from "./registry.ts";
import { nameInPath, schemesOf } from "./source.ts";

const TARBALL = { mediaType: "application/gzip" };
const managed = { 403: "The workspace is managed, and its agent asked" };
const fetching = {
  ...managed,
  404: "There is no such workspace, plugin, repository or ref",
  413: "The plugin is too large",
  422: "The source has no `#ref`, a hash does not match, or the plugin is not valid",
  502: "GitHub could not be reached, or sent no usable archive",
  504: "GitHub took too long",
};

const publishRoute: Route = route({
  id: "publishPlugin",
  summary: "Add a version to the org's registry, from a gzipped tar",
  method: "POST",
  path: "/plugins",
  access: "admin",
  upload: TARBALL,
  status: 201,
  answer: PublishedPlugin,
  outcomes: {
    409: "This version has, or once had, other content",
    422: "The plugin is not valid. `faults` names each file and line",
  },
  handle: (ctx, { http }) =>
    withUnpacking(ctx, async (unpack) => {
      const contents = await readTarball(http.env.incoming, unpack);
      await confirmCredential(ctx.app, publishRoute, ctx.principal);
      return publishPlugin(ctx, contents);
    }),
});

export const pluginRoutes: RouteGroup = {
  name: "Plugins",
  routes: [
    route({
      id: "listPlugins",
      summary: "The latest version of each plugin in the org's registry",
      method: "GET",
      path: "/plugins",
      access: "anyOrViewer",
      query: z.object({ runtime: orBlank(line(255)).describe("Only those that fit it") }),
      answer: z.array(Plugin),
      handle: (ctx, { query }) => listPlugins(ctx, query.runtime),
    }),
    publishRoute,
    route({
      id: "listPluginSources",
      summary: "The schemes that a plugin's source may have",
      method: "GET",
      path: "/plugins/sources",
      access: "anyOrViewer",
      answer: z.object({ schemes: z.array(z.string()) }),
      handle: (ctx) => ({ schemes: schemesOf(ctx.app.config) }),
    }),
    route({
      id: "getPlugin",
      summary: "A plugin and its versions",
      method: "GET",
      path: "/plugins/:name",
      access: "anyOrViewer",
      answer: PluginHistory,
      handle: (ctx, { params }) => showPlugin(ctx, nameInPath(params.name)),
    }),
    route({
      id: "removePlugin",
      summary: "Take a plugin, or one version, out of the registry",
      method: "DELETE",
      path: "/plugins/:name",
      access: "admin",
      query: z.object({ version: requiredLine(64).optional().describe("Without it, every version") }),
      answer: statusAnswer("deleted").extend({ plugin: z.string(), versions: z.array(z.string()) }),
      handle: async (ctx, { params, query }) => ({
        status: "deleted" as const,
        plugin: params.name,
        versions: await removePlugin(ctx, nameInPath(params.name), query.version),
      }),
    }),
    route({
      id: "listInstalledPlugins",
      summary: "A workspace's plugins",
      method: "GET",
      path: "/workspaces/:id/plugins",
      access: "ownOrViewer",
      answer: z.array(WorkspacePlugin),
      handle: (ctx, { params }) => installedPlugins(ctx, params.id),
    }),
    route({
      id: "listAvailablePlugins",
      summary: "The plugins of the registry that fit a workspace's runtime",
      method: "GET",
      path: "/workspaces/:id/plugins/available",
      access: "ownOrViewer",
      answer: z.array(Plugin),
      handle: (ctx, { params }) => availablePlugins(ctx, params.id),
    }),
    route({
      id: "checkPluginCompatibility",
      summary: "Which of a workspace's plugins would fit another runtime",
      method: "GET",
      path: "/workspaces/:id/plugins/compatibility",
      access: "ownOrViewer",
      query: z.object({ runtime: requiredLine(255) }),
      answer: PluginCompatibility,
      handle: (ctx, { params, query }) => checkCompatibility(ctx, params.id, query.runtime),
    }),
    route({
      id: "installPlugin",
      summary: "Record that a workspace has a plugin",
      method: "POST",
      path: "/workspaces/:id/plugins",
      access: "own",
      body: InstallPlugin,
      answer: PluginInstalled,
      outcomes: fetching,
      handle: (ctx, { params, body }) => installPlugin(ctx, params.id, body),
    }),
    route({
      id: "uninstallPlugin",
      summary: "Record that a workspace no longer has a plugin",
      method: "DELETE",
      path: "/workspaces/:id/plugins/:name",
      access: "own",
      answer: statusAnswer("uninstalled").extend({ plugin: z.string() }),
      outcomes: { ...managed, 409: "It is the workspace's config that lists it" },
      async handle(ctx, { params }) {
        await uninstallPlugin(ctx, params.id, nameInPath(params.name));
        return { status: "uninstalled", plugin: params.name } as const;
      },
    }),
    route({
      id: "downloadPlugin",
      summary: "A plugin's tarball",
      method: "GET",
      path: "/workspaces/:id/plugins/:name/download",
      access: "ownOrViewer",
      query: z.object({
        source: orBlank(line(512)).describe("By default that of the workspace's install, or else `local://<name>`"),
      }),
      answer: TARBALL,
      outcomes: fetching,
      handle: (ctx, { params, query, http }) =>
        downloadPlugin(ctx, http, { id: params.id, name: nameInPath(params.name), source: query.source }),
    }),
  ],
};
