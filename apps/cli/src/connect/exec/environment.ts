import type { Task } from "@flotilla/sdk";
import { TOKEN_VARIABLES } from "../../platform/connection.ts";
import type { Identity } from "../backend.ts";

export const WITHHELD = new Set<string>([...TOKEN_VARIABLES, "SECRETS_ENCRYPTION_KEY"]);

/** Our own environment without an admin's credentials, then the workspace's secrets. */
export function withSecrets(identity: Identity, secrets: Record<string, string>): NodeJS.ProcessEnv {
  const adminTokens = [identity.adminToken, process.env.ADMIN_TOKEN?.trim()].filter(Boolean);
  const inherited = Object.entries(process.env).filter(([name]) => !WITHHELD.has(name));
  const passed = [...inherited, ...Object.entries(secrets)].filter(
    // No variable can hold NUL, and the error that says so would quote the value.
    ([, value = ""]) => !value.includes("\0") && !adminTokens.includes(value.trim().replace(/^Bearer /, "")),
  );
  return Object.fromEntries(passed);
}

/** The same, then who and what it works for. */
export function commandEnvironment(task: Task, identity: Identity, secrets: Record<string, string>): NodeJS.ProcessEnv {
  return {
    ...withSecrets(identity, secrets),
    PLATFORM_URL: identity.url,
    WORKSPACE_ID: identity.workspaceId,
    FLOTILLA_TOKEN: identity.token,
    FLOTILLA_TASK_ID: task.id,
    FLOTILLA_CONTEXT_ID: task.contextId,
  };
}
