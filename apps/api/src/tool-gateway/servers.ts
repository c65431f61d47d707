import { randomUUID } from "node:crypto";
import { type Tx, toolServers } from "@flotilla/db";
import {
  type CreateToolServer,
  DEFAULT_TOOL_TIMEOUT_SECS,
  isUuid,
  limits,
  type ToolServer,
  type UpdateToolServer,
} from "@flotilla/protocol";
import { and, asc, eq } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { invalidField } from "../http/validate.ts";
import { lockOrg } from "../orgs/lock-org.ts";
import { checkSecretUrl, maskUrl } from "../outbound/secret-url.ts";
import { findWorkspace } from "../workspaces/find-workspace.ts";
import { type Endpoint, openEndpoint, sealEndpoint, UNREADABLE } from "./endpoint.ts";
import { announceTools } from "./policies.ts";
import { type DescribedServer, operatorServers, serverView } from "./server-record.ts";

const ONLY_OVER_HTTP = "is not for a server that a workspace runs";

export async function findServer(ctx: Ctx, tx: Tx, idOrName: string): Promise<DescribedServer> {
  const named = isUuid(idOrName) ? eq(toolServers.id, idOrName) : eq(toolServers.name, idOrName);
  const [row] = await tx
    .select()
    .from(toolServers)
    .where(and(eq(toolServers.orgId, ctx.orgId), named));
  const server = row ?? operatorServers(ctx).find(({ id, name }) => id === idOrName || name === idOrName);
  if (!server) throw new AppError("not_found", "tool server not found");
  return server;
}

async function lockOwnServer(ctx: Ctx, tx: Tx, idOrName: string): Promise<DescribedServer> {
  await lockOrg(tx, ctx.orgId);
  const server = await findServer(ctx, tx, idOrName);
  if (server.stdio)
    throw new AppError(
      "conflict",
      "that server is in the operator's FLOTILLA_TOOL_SERVERS file, and changes only there",
    );
  return server;
}

const endpointColumns = async (ctx: Ctx, id: string, endpoint: Endpoint) => ({
  sealed: await sealEndpoint(ctx.app.keyring, { orgId: ctx.orgId, id }, endpoint),
  maskedUrl: maskUrl(endpoint.url),
  headerNames: Object.keys(endpoint.headers),
});

export async function listServers(ctx: Ctx): Promise<ToolServer[]> {
  const own = await ctx.inOrg((tx) =>
    tx.select().from(toolServers).where(eq(toolServers.orgId, ctx.orgId)).orderBy(asc(toolServers.createdAt)),
  );
  return [...own, ...operatorServers(ctx, own)].map(serverView);
}

export async function createServer(ctx: Ctx, input: CreateToolServer): Promise<ToolServer> {
  const { name, url, headers = {}, workspace_id: workspaceId } = input;
  const { timeout_secs: timeoutSecs = DEFAULT_TOOL_TIMEOUT_SECS, enabled = true } = input;
  if (workspaceId && url !== undefined) throw invalidField("url", ONLY_OVER_HTTP);
  if (workspaceId && Object.keys(headers).length > 0) throw invalidField("headers", ONLY_OVER_HTTP);
  if (!workspaceId && url === undefined) throw invalidField("url", "is required");
  if (url !== undefined) checkSecretUrl(ctx, url);
  const { orgId } = ctx;
  const id = randomUUID();
  const place = url === undefined ? { workspaceId, headerNames: [] } : await endpointColumns(ctx, id, { url, headers });

  return ctx.audited(async (tx) => {
    await lockOrg(tx, orgId);
    if (workspaceId) await findWorkspace(tx, orgId, workspaceId);
    const own = await tx.select({ name: toolServers.name }).from(toolServers).where(eq(toolServers.orgId, orgId));
    if ([...own, ...operatorServers(ctx)].some((other) => other.name.toLowerCase() === name.toLowerCase()))
      throw new AppError("conflict", `there is a tool server named ${name} already`, { extra: { field: "name" } });
    if (own.length >= limits.toolServersPerOrg)
      throw new AppError("limit_reached", `an org can have ${limits.toolServersPerOrg} tool servers; remove one first`);
    await tx.insert(toolServers).values({ id, orgId, name, timeoutSecs, enabled, ...place });
    await announceTools(tx, orgId);
    ctx.audit.note({ server_id: id, name, header_names: place.headerNames }, workspaceId);
    return serverView(await findServer(ctx, tx, id));
  });
}

/** Stored headers never follow a URL to another origin, or whoever may change the URL could read them there. */
async function changedEndpoint(ctx: Ctx, server: DescribedServer, url?: string, headers?: Endpoint["headers"]) {
  if (server.workspaceId) throw invalidField(url === undefined ? "headers" : "url", ONLY_OVER_HTTP);
  if (url !== undefined) checkSecretUrl(ctx, url);
  if (url !== undefined && headers) return { url, headers };
  const old = await openEndpoint(ctx.app.keyring, server);
  if (!old) throw new AppError("conflict", `give both url and headers: ${UNREADABLE}`);
  if (url !== undefined && new URL(url).origin !== new URL(old.url).origin && server.headerNames.length > 0)
    throw invalidField("headers", "must be given again when the URL's origin changes; {} removes them");
  return { url: url ?? old.url, headers: headers ?? old.headers };
}

export async function updateServer(ctx: Ctx, idOrName: string, input: UpdateToolServer): Promise<ToolServer> {
  // Unknown fields are ignored everywhere, and a misspelt `enabled` must not read as a server turned off.
  if (Object.values(input).every((value) => value === undefined))
    throw new AppError("invalid_request", "the request body must have url, headers, timeout_secs or enabled");
  const updated = await ctx.audited(async (tx) => {
    const server = await lockOwnServer(ctx, tx, idOrName);
    const { id, name } = server;
    const { headers, timeout_secs, enabled } = input;
    if (input.name !== undefined && input.name !== name)
      throw invalidField("name", "cannot change, since policies refer to it; register the server again");
    // A client may send back the masked URL that it was shown.
    const url = input.url === server.maskedUrl ? undefined : input.url;
    const place =
      (url !== undefined || headers) &&
      (await endpointColumns(ctx, id, await changedEndpoint(ctx, server, url, headers)));
    await tx
      .update(toolServers)
      .set({ ...place, timeoutSecs: timeout_secs, enabled, revision: server.revision + 1 })
      .where(eq(toolServers.id, id));
    await announceTools(tx, ctx.orgId);
    const changes = { url_changed: url !== undefined, header_names: headers && Object.keys(headers) };
    ctx.audit.note({ server_id: id, name, timeout_secs, enabled, ...changes });
    return findServer(ctx, tx, id);
  });
  ctx.app.gateway.forget(updated);
  return serverView(updated);
}

export async function deleteServer(ctx: Ctx, idOrName: string): Promise<void> {
  const deleted = await ctx.audited(async (tx) => {
    const server = await lockOwnServer(ctx, tx, idOrName);
    await tx.delete(toolServers).where(eq(toolServers.id, server.id));
    await announceTools(tx, ctx.orgId);
    ctx.audit.note({ server_id: server.id, name: server.name });
    return server;
  });
  ctx.app.gateway.forget(deleted);
}
