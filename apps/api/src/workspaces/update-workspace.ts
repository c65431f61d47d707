import { workspaces } from "@flotilla/db";
import type { UpdateWorkspace } from "@flotilla/protocol";
import { eq } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { ring } from "../events/doorbell.ts";
import { sealAgentAuth } from "../push/agent-auth.ts";
import { checkWorkspaceAccess } from "./create-workspace.ts";
import { lockWorkspace } from "./find-workspace.ts";
import { moveWorkspace } from "./hierarchy.ts";

/** These confine an agent, so it cannot change them itself. */
const ADMIN_FIELDS = [
  "tier",
  "parent_id",
  "runtime",
  "workspace_dir",
  "workspace_access",
  "public_card",
  "agent_auth",
] as const;

export async function updateWorkspace(ctx: Ctx, id: string, patch: UpdateWorkspace): Promise<void> {
  const guarded = ADMIN_FIELDS.find((field) => patch[field] !== undefined);
  if (guarded && !ctx.isAdmin) throw new AppError("forbidden", `only an admin may change ${guarded}`);
  const {
    parent_id: parentId,
    workspace_dir: workspaceDir,
    workspace_access: workspaceAccess,
    public_card: publicCard,
    agent_auth,
    ...plain
  } = patch;
  const agentAuth = await sealAgentAuth(ctx.app.keyring, ctx.orgId, id, agent_auth);
  ctx.audit.note({ fields: Object.keys(patch) });

  await ctx.audited(async (tx) => {
    if (parentId !== undefined) await moveWorkspace(tx, ctx.orgId, id, parentId);
    const current = await lockWorkspace(tx, ctx.orgId, id);
    const dir = workspaceDir === undefined ? current.workspaceDir : workspaceDir;
    const access = workspaceAccess ?? (dir ? current.workspaceAccess : "none");
    checkWorkspaceAccess(access, dir);
    await tx
      .update(workspaces)
      .set({ ...plain, publicCard, agentAuth, workspaceDir: dir, workspaceAccess: access })
      .where(eq(workspaces.id, id));
    await ring(tx, [{ kind: "edited", org: ctx.orgId, workspace: id }]);
  });
}
