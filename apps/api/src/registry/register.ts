import { type Tx, tokens, workspaces } from "@flotilla/db";
import type { DeliveryMode, Register, Registered, UpdateCard } from "@flotilla/protocol";
import { and, eq, sql } from "drizzle-orm";
import { invalidCredential } from "../auth/access.ts";
import { profileOf } from "../cards/agent-profile.ts";
import { exactValue } from "../cards/exact-column.ts";
import type { Ctx } from "../ctx.ts";
import { AppError, loggable } from "../errors.ts";
import { ring } from "../events/doorbell.ts";
import { emit } from "../events/emit.ts";
import { firstProbe } from "../liveness/probe.ts";
import type { Services } from "../services.ts";
import { type Minter, minterOf, mintToken } from "../tokens/mint-token.ts";
import { revokeTokens } from "../tokens/revoke-tokens.ts";
import { countLiveTokens } from "../tokens/workspace-tokens.ts";
import { isEnrolling, isLive } from "../workspaces/conditions.ts";
import { lockWorkspace, type WorkspaceRecord } from "../workspaces/find-workspace.ts";
import { checkAgentUrl, isPlaceholderUrl, pushNeedsUrl } from "./agent-address.ts";

const WAYS_IN =
  "send the workspace's token as `Authorization: Bearer`, " +
  "or create the workspace with open_enrollment: true and register within 15 minutes";

/** Turns "not found" into the refusal that a caller without the right to know should get. */
const hidingAbsence = (refusal: AppError) => (error: unknown) => {
  throw error instanceof AppError && error.code === "workspace_not_found" ? refusal : error;
};

export function register(ctx: Ctx, input: Register): Promise<Registered> {
  const registering = ctx.audited(async (tx) => {
    const workspace = await lockWorkspace(tx, ctx.orgId, input.id);
    const mints = ctx.isAdmin && (!workspace.registeredAt || (await countLiveTokens(tx, ctx.orgId, input.id)) === 0);
    return applyRegistration(ctx.app, tx, workspace, input, mints ? minterOf(ctx.principal) : null);
  });
  return ctx.isAdmin ? registering : registering.catch(hidingAbsence(invalidCredential("own")));
}

/** With no credential: claims a workspace that an admin opened for that, or changes nothing. */
export async function registerAnonymously(app: Services, input: Register, claimedOrgId?: string): Promise<Registered> {
  const refusal = new AppError("unauthenticated", `missing workspace auth token: ${WAYS_IN}`);
  const [found] = await app.db.asSystem((tx) =>
    tx
      .select({ orgId: workspaces.orgId })
      .from(workspaces)
      .where(and(eq(workspaces.id, input.id), isLive())),
  );
  if (!found || (claimedOrgId && claimedOrgId.toLowerCase() !== found.orgId)) throw refusal;

  const registered = await app.db
    .inOrg(found.orgId, async (tx): Promise<Registered> => {
      const workspace = await lockWorkspace(tx, found.orgId, input.id);
      if ((await tx.$count(workspaces, and(eq(workspaces.id, input.id), isEnrolling()))) > 0) {
        await revokeTokens(tx, found.orgId, eq(tokens.workspaceId, input.id));
        const expiresAt = workspace.enrollmentTokenExpiresAt?.getTime() ?? null;
        return applyRegistration(app, tx, workspace, input, { createdBy: "enrollment", expiresAt });
      }
      // One client registers without its token on every restart, and must not be turned away for it.
      const sameAddress = isPlaceholderUrl(input.url) || input.url === workspace.url;
      if (sameAddress && (await countLiveTokens(tx, found.orgId, input.id)) > 0)
        return {
          status: "registered",
          applied: false,
          hint: workspace.registeredAt ? undefined : `nothing changed: ${WAYS_IN}`,
        };
      throw refusal;
    })
    .catch(hidingAbsence(refusal));
  if (registered.auth_token) await app.revocations.apply(found.orgId);
  return registered;
}

async function applyRegistration(
  app: Services,
  tx: Tx,
  workspace: WorkspaceRecord,
  input: Register,
  minter: Minter | null,
): Promise<Registered> {
  const { id, orgId } = workspace;
  const url = checkAgentUrl(app.config, input.url);
  const deliveryMode: DeliveryMode = input.delivery_mode ?? (url ? "push" : "poll");
  if (deliveryMode === "push" && !url) throw pushNeedsUrl();
  const paused = workspace.status === "paused";

  await tx
    .update(workspaces)
    .set({
      status: paused ? "paused" : "online",
      url,
      deliveryMode,
      agentCard: exactValue(input.agent_card),
      agentProfile: profileOf(input.agent_card, url),
      registeredAt: sql`now()`,
      lastSeenAt: sql`now()`,
      nextProbeAt: deliveryMode === "push" && !workspace.lastHeartbeatAt ? firstProbe(app.config) : null,
      enrollmentOpenUntil: null,
    })
    .where(eq(workspaces.id, id));
  if (paused) await ring(tx, [{ kind: "edited", org: orgId, workspace: id }]);
  else
    await emit(tx, orgId, [
      { workspaceId: id, type: "WORKSPACE_ONLINE", payload: { url, agent_card: input.agent_card } },
    ]);

  const minted = minter && (await mintToken(tx, minter, { orgId, scope: "workspace", workspaceId: id }));
  return {
    status: "registered",
    delivery_mode: deliveryMode,
    workspace_id: id,
    org_id: orgId,
    auth_token: minted?.token,
    expires_at: minted?.record.expiresAt?.toISOString() ?? null,
  };
}

export const updateCard = (ctx: Ctx, { workspace_id: id, agent_card }: UpdateCard): Promise<void> =>
  ctx.audited(async (tx) => {
    const { url } = await lockWorkspace(tx, ctx.orgId, id);
    await tx
      .update(workspaces)
      .set({ agentCard: exactValue(agent_card), agentProfile: profileOf(agent_card, url) })
      .where(eq(workspaces.id, id));
    await emit(tx, ctx.orgId, [{ workspaceId: id, type: "AGENT_CARD_UPDATED", payload: { agent_card } }]);
  });

/** Sends what waits after an agent that has changed its mode. A failure must not cost it a token that is shown once. */
export async function rerouteWaiting(app: Services, { org_id: orgId, workspace_id: id }: Registered): Promise<void> {
  if (!orgId || !id) return;
  await app.commit("reroute", { orgId, feeds: [id] }, { target_id: id }).catch((error: unknown) => {
    app.log.warn(
      { workspace_id: id, error: loggable(error) },
      "waiting tasks were not rerouted; the next register does it",
    );
  });
}
