import { isUuid } from "@flotilla/protocol";
import { type Admin, Agent } from "@flotilla/sdk";
import { fromEnv } from "@flotilla/sdk/internal";
import { Failure } from "../errors.ts";
import { findUrl, NoTokenError } from "../platform/connection.ts";
import { RETRY_SECS, withAdmin } from "../platform/with-admin.ts";
import type { Identity } from "./backend.ts";
import { claimNamed } from "./named-workspace.ts";
import { type Cached, tokenCache } from "./token-cache.ts";

export interface IdentityOptions {
  name?: string;
  parent?: string;
  role?: string;
  workspace?: string;
  org?: string;
}

/** The workspace to be and its token: from `--name` or `--workspace`, or else from the environment. */
export async function findIdentity(options: IdentityOptions): Promise<Identity> {
  const { name, workspace, parent, org } = options;
  const token = fromEnv("FLOTILLA_TOKEN", "MOLECULE_WORKSPACE_TOKEN");
  if (!name && !workspace) {
    const workspaceId = fromEnv("WORKSPACE_ID");
    if (workspaceId) return { url: await findUrl(process.env), workspaceId, token };
    throw new Failure("WORKSPACE_ID is not set", [
      "Add --name <name> to create a workspace, which needs an admin's token.",
      "Or set WORKSPACE_ID and FLOTILLA_TOKEN to those of an existing one.",
    ]);
  }

  const url = await findUrl(process.env);
  if (isUuid(workspace) && token && (await isOwnToken(url, { workspaceId: workspace, token }))) {
    return { url, workspaceId: workspace, token };
  }
  const cache = tokenCache(url, org, name, workspace);
  const cached = await cache.read();
  try {
    return await withAdmin(options, async (admin, connection) => {
      const workspaceId = name ? undefined : await admin.resolve(workspace ?? "");
      const claimed = workspaceId ? { workspaceId } : await claimNamed(admin, { ...options, name: name ?? "" }, cached);
      const current = { ...claimed, token: await liveToken(admin, claimed, cached), parent: parent ?? cached?.parent };
      await cache.write(current);
      return { url, workspaceId: current.workspaceId, token: current.token, adminToken: connection.token };
    });
  } catch (error) {
    // After the first time, the cached token is enough.
    if (error instanceof NoTokenError && cached) return { url, workspaceId: cached.workspaceId, token: cached.token };
    throw error;
  }
}

const isOwnToken = (url: string, { workspaceId, token }: Cached): Promise<boolean> =>
  new Agent({ url, workspaceId, token, retrySecs: 0 }).secrets().then(
    () => true,
    () => false,
  );

async function liveToken(
  admin: Admin,
  { workspaceId, token }: { workspaceId: string; token?: string },
  cached: Cached | undefined,
): Promise<string> {
  if (token) return token;
  if (cached?.workspaceId === workspaceId) {
    const standing = await new Agent({ ...cached, url: admin.http.url, retrySecs: RETRY_SECS }).standing();
    if (standing !== "revoked") return cached.token;
  }
  return (await admin.createWorkspaceToken(workspaceId)).auth_token;
}
