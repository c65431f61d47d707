import { randomUUID } from "node:crypto";
import { feeds, orgs, type Tx, workspaces } from "@flotilla/db";
import {
  type CreateWorkspace,
  cleanText,
  cutText,
  limits,
  type WorkspaceAccess,
  type WorkspaceCreated,
  type WorkspaceStatus,
} from "@flotilla/protocol";
import { eq, sql } from "drizzle-orm";
import type { Json } from "../a2a/model.ts";
import { profileOf } from "../cards/agent-profile.ts";
import { exactValue } from "../cards/exact-column.ts";
import { importCard } from "../cards/import-card.ts";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { emit, type NewEvent } from "../events/emit.ts";
import { invalidField } from "../http/validate.ts";
import { firstProbe } from "../liveness/probe.ts";
import { storeMemories } from "../memory/write-memories.ts";
import { lockOrg } from "../orgs/lock-org.ts";
import { sealAgentAuth } from "../push/agent-auth.ts";
import { checkAgentUrl, pushNeedsUrl } from "../registry/agent-address.ts";
import { MODEL_KEY, storeSecrets } from "../secrets/write-secrets.ts";
import { minterOf, mintToken } from "../tokens/mint-token.ts";
import { ancestorsUnder } from "./hierarchy.ts";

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
  const external = input.external || input.runtime === "external";
  const runtime = external ? "external" : (input.runtime ?? "langgraph");
  const url = checkAgentUrl(app.config, input.url);
  const deliveryMode = input.delivery_mode ?? (url ? "push" : "poll");
  // A managed agent has no address until it starts, and registers it then.
  if (external && deliveryMode === "push" && !url) throw pushNeedsUrl();
  const workspaceAccess = input.workspace_access ?? "none";
  checkWorkspaceAccess(workspaceAccess, input.workspace_dir);
  const status: WorkspaceStatus = !external ? "provisioning" : url ? "online" : "awaiting_agent";
  const secrets = Object.entries({ ...input.secrets, ...(input.model && { [MODEL_KEY]: input.model }) }) as [
    string,
    string,
  ][];
  ctx.audit.note({ name: input.name, secret_keys: secrets.map(([key]) => key) }, id);

  const store = async (tx: Tx): Promise<WorkspaceCreated> => {
    const org = await lockOrg(tx, orgId);
    if (org.workspaceCount >= limits.workspacesPerOrg) {
      throw new AppError("limit_reached", `an org can have ${limits.workspacesPerOrg} workspaces; remove some first`);
    }
    await tx
      .update(orgs)
      .set({ workspaceCount: org.workspaceCount + 1 })
      .where(eq(orgs.id, orgId));
    await tx.insert(workspaces).values({
      id,
      orgId,
      name: input.name,
      role: input.role,
      tier: input.tier,
      status,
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
      ...(status === "online" && {
        lastSeenAt: sql`now()`,
        nextProbeAt: deliveryMode === "push" ? firstProbe(app.config) : null,
      }),
      ...(input.open_enrollment && {
        enrollmentOpenUntil: sql`now() + make_interval(secs => ${limits.enrollmentSecs})`,
        enrollmentTokenExpiresAt: principal.expiresAt === null ? null : new Date(principal.expiresAt),
      }),
    });
    await tx.insert(feeds).values({ orgId, workspaceId: id });
    await storeSecrets(ctx, tx, id, secrets);
    const firstMemories = (input.initial_memories ?? []).map(({ content, scope = "LOCAL" }) => ({ content, scope }));
    await storeMemories(tx, orgId, id, firstMemories);

    const events: NewEvent[] = [
      { workspaceId: id, type: "WORKSPACE_PROVISIONING", payload: { name: input.name, tier: input.tier, runtime } },
    ];
    if (status === "online") events.push({ workspaceId: id, type: "WORKSPACE_ONLINE", payload: {} });
    if (status === "awaiting_agent") {
      events.push({ workspaceId: id, type: "WORKSPACE_AWAITING_AGENT", payload: { name: input.name, external: true } });
    }
    await emit(tx, orgId, events);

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
