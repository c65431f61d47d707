import { randomUUID } from "node:crypto";
import type { Tx } from "@flotilla/db";
import {
  type CreateWorkspace,
  cleanText,
  cutText,
  limits,
  type WorkspaceAccess,
  type WorkspaceCreated,
} from "@flotilla/protocol";
import { sql } from "drizzle-orm";
import type { Json } from "../a2a/model.ts";
import { profileOf } from "../cards/agent-profile.ts";
import { exactValue } from "../cards/exact-column.ts";
import { importCard } from "../cards/import-card.ts";
import type { Ctx } from "../ctx.ts";
import { storeFiles } from "../files/files.ts";
import { invalidField } from "../http/validate.ts";
import { storeMemories } from "../memory/write-memories.ts";
import { lockOrg } from "../orgs/lock-org.ts";
import { sealAgentAuth } from "../push/agent-auth.ts";
import { checkAgentUrl } from "../registry/agent-address.ts";
import { MODEL_KEY, storeSecrets } from "../secrets/write-secrets.ts";
import { loadTemplates } from "../templates/templates.ts";
import { minterOf, mintToken } from "../tokens/mint-token.ts";
import { ancestorsUnder } from "./hierarchy.ts";
import {
  checkDelivery,
  checkRoom,
  DEFAULT_RUNTIME,
  DEFAULT_TIER,
  deliveryFor,
  firstStatus,
  insertWorkspaces,
} from "./new-workspaces.ts";

export function checkWorkspaceAccess(access: WorkspaceAccess, dir: string | null | undefined): void {
  if (access !== "none" && !dir) throw invalidField("workspace_access", `${access} needs a workspace_dir`);
}

/** With `card_url`, the agent's own card fills in whatever the request leaves out. */
async function withImportedCard(
  ctx: Ctx,
  input: CreateWorkspace,
): Promise<CreateWorkspace & { name: string; card?: Json }> {
  if (!input.card_url) {
    if (input.name === undefined) throw invalidField("name", "is required");
    return { ...input, name: input.name };
  }
  const { card, url } = await importCard(ctx.app, input.card_url, input.agent_auth, input.url);
  const name = input.name ?? (cutText(cleanText(String(card.name)).replace(/\s+/g, " ").trim(), 255) || "Agent");
  const role =
    input.role ?? (typeof card.description === "string" ? cutText(cleanText(card.description), 1000) : undefined);
  return { ...input, name, role, url, card, external: true };
}

export async function createWorkspace(ctx: Ctx, request: CreateWorkspace): Promise<WorkspaceCreated> {
  const { orgId, principal, app } = ctx;
  const input = await withImportedCard(ctx, request);
  const id = randomUUID();
  const { template: templateId } = input;
  const template = templateId ? (await ctx.inOrg((tx) => loadTemplates(tx, [templateId]))).get(templateId) : undefined;
  const runtime = input.external ? "external" : (input.runtime ?? template?.settings.runtime ?? DEFAULT_RUNTIME);
  const external = runtime === "external";
  const model = input.model ?? (input.secrets?.[MODEL_KEY] ? undefined : template?.settings.model);
  const url = checkAgentUrl(app.config, input.url);
  const deliveryMode = input.delivery_mode ?? deliveryFor(url);
  checkDelivery(runtime, deliveryMode, url);
  const workspaceAccess = input.workspace_access ?? "none";
  checkWorkspaceAccess(workspaceAccess, input.workspace_dir);
  const status = firstStatus(runtime, url);
  const secrets = Object.entries({ ...input.secrets, ...(model && { [MODEL_KEY]: model }) }) as [string, string][];
  ctx.audit.note({ name: input.name, secret_keys: secrets.map(([key]) => key) }, id);

  const store = async (tx: Tx): Promise<WorkspaceCreated> => {
    checkRoom(await lockOrg(tx, orgId), 1);
    await insertWorkspaces(app.config, tx, orgId, [
      {
        id,
        name: input.name,
        role: input.role,
        tier: input.tier ?? template?.settings.tier ?? DEFAULT_TIER,
        runtime,
        template: input.template,
        url,
        deliveryMode,
        agentCard: input.card && exactValue(input.card),
        agentProfile: input.card && profileOf(input.card, url),
        agentAuth: await sealAgentAuth(app.keyring, orgId, id, input.agent_auth),
        publicCard: input.public_card,
        parentId: input.parent_id,
        ancestors: await ancestorsUnder(tx, orgId, input.parent_id ?? null),
        workspaceDir: input.workspace_dir,
        workspaceAccess,
        maxConcurrentTasks: input.max_concurrent_tasks || 1,
        budgetLimit: input.budget_limit,
        x: input.canvas?.x ?? 0,
        y: input.canvas?.y ?? 0,
        ...(input.open_enrollment && {
          enrollmentOpenUntil: sql`now() + make_interval(secs => ${limits.enrollmentSecs})`,
          enrollmentTokenExpiresAt: principal.expiresAt === null ? null : new Date(principal.expiresAt),
        }),
      },
    ]);
    await storeFiles(
      tx,
      orgId,
      (template?.files ?? []).map(([path, content]) => ({ workspaceId: id, path, content })),
    );
    await storeSecrets(ctx, tx, id, secrets);
    const firstMemories = (input.initial_memories ?? []).map(({ content, scope = "LOCAL" }) => ({
      workspaceId: id,
      content,
      scope,
    }));
    await storeMemories(tx, orgId, firstMemories);

    if (!external) return { id, status, awareness_namespace: `workspace:${id}`, workspace_access: workspaceAccess };
    if (url) return { id, status, external: true };
    const { token } = await mintToken(tx, minterOf(principal), { orgId, scope: "workspace", workspaceId: id });
    return { id, status, external: true, connection: connectionDetails(app.publicUrl, id, token) };
  };
  return app.shares.orgLock.run(orgId, () => ctx.audited(store));
}

const connectionDetails = (base: string, id: string, token: string): WorkspaceCreated["connection"] => ({
  workspace_id: id,
  platform_url: base,
  auth_token: token,
  registry_endpoint: `${base}/registry/register`,
  heartbeat_endpoint: `${base}/registry/heartbeat`,
});
