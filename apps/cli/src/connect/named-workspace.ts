import { createHash } from "node:crypto";
import { hostname } from "node:os";
import type { StoredValue } from "@flotilla/protocol";
import { type Admin, ApiError, type Workspace } from "@flotilla/sdk";
import { Failure } from "../errors.ts";
import { remark } from "../output/print.ts";
import type { Cached } from "./token-cache.ts";

/** An entry of the workspace's key-value memory that says who made it. Unlike the cache, it cannot be lost. */
const MAKER_KEY = "flotilla.connect.maker";

const makerOf = (workspaceId: string): string =>
  createHash("sha256").update(`${workspaceId} ${hostname()} ${process.getuid?.()}`).digest("hex");

/** Finds the workspace that `--name` made before, or makes it. Only a new one comes with a token. */
export async function claimNamed(
  admin: Admin,
  { name, parent, role }: { name: string; parent?: string; role?: string },
  cached: Cached | undefined,
): Promise<{ workspaceId: string; token?: string }> {
  const all = await admin.workspaces();
  const namesakes = all.filter((workspace) => workspace.name.toLowerCase() === name.toLowerCase());
  const own = all.find(({ id }) => id === cached?.workspaceId) ?? (await findMadeHere(admin, namesakes));

  if (own) {
    // An admin may have moved it since, which the same command line must survive.
    if (parent && parent !== cached?.parent && (await admin.resolve(parent)) !== own.parent_id) {
      throw new Failure(`"${name}" exists already, and does not report to ${parent}`, [
        `Choose another --name, or move it first: \`flotilla workspace move ${own.id} <parent>\`.`,
      ]);
    }
    if (role !== undefined && role !== own.role) await admin.updateWorkspace(own.id, { role });
    return { workspaceId: own.id };
  }
  if (namesakes[0]) {
    throw new Failure(`a workspace named "${name}" exists, and was not made by \`flotilla connect\` on this machine`, [
      `To be its agent, use --workspace ${namesakes[0].id} instead of --name.`,
      "To make a new one, choose another --name.",
    ]);
  }

  const parentId = parent && (await admin.resolve(parent));
  const { id, connection } = await admin.createWorkspace({ name, role, parent_id: parentId, external: true });
  await admin.http.request("POST", `/workspaces/${id}/memory`, {
    body: { key: MAKER_KEY, value: makerOf(id) },
    idempotent: true,
  });
  remark(`Created the workspace ${name}.`);
  return { workspaceId: id, token: connection?.auth_token };
}

async function findMadeHere(admin: Admin, candidates: Workspace[]): Promise<Workspace | undefined> {
  for (const workspace of candidates) {
    try {
      const { value } = await admin.http.request<StoredValue>("GET", `/workspaces/${workspace.id}/memory/${MAKER_KEY}`);
      if (value === makerOf(workspace.id)) return workspace;
    } catch (error) {
      if (!(error instanceof ApiError && error.status === 404)) throw error;
    }
  }
  return undefined;
}
