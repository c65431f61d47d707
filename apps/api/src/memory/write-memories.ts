import { randomUUID } from "node:crypto";
import { inChunks, memories, memoryIndex, type Tx } from "@flotilla/db";
import {
  type CommitMemory,
  isUuid,
  limits,
  type MemoryCommitted,
  type MemoryScope,
  redactCredentials,
} from "@flotilla/protocol";
import { and, eq } from "drizzle-orm";
import { recordOwnActivity } from "../activity/report-activity.ts";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { invalidField } from "../http/validate.ts";
import { summarise } from "../tasks/describe-message.ts";
import { lockWorkspace } from "../workspaces/find-workspace.ts";
import { fold, gramsOf } from "./search-text.ts";

const ownMemory = (workspaceId: string, id: string) => and(eq(memories.workspaceId, workspaceId), eq(memories.id, id));

function cleaned(given: string, scope: MemoryScope): { content: string; redacted: true | undefined } {
  const safe = redactCredentials(given);
  // Every agent reads these behind a label that names their author, which the text must not be able to forge.
  const content = scope === "GLOBAL" ? safe.replaceAll("[MEMORY ", "[_MEMORY ") : safe;
  return { content, redacted: safe === given ? undefined : true };
}

/** What is kept of a memory's text. */
export const storedContent = (given: string, scope: MemoryScope): string => cleaned(given, scope).content;

export interface NewMemory extends CommitMemory {
  id?: string;
  workspaceId: string;
}

function prepare(
  orgId: string,
  { id = randomUUID(), workspaceId, scope, namespace = "general", supersedes, ...input }: NewMemory,
) {
  const { content, redacted } = cleaned(input.content, scope);
  return { row: { id, orgId, workspaceId, scope, namespace, content, folded: fold(content), supersedes }, redacted };
}

async function insert(tx: Tx, rows: (typeof memories.$inferInsert)[]): Promise<void> {
  await tx.insert(memories).values(rows);
  await tx.insert(memoryIndex).values(rows.map((row) => ({ memoryId: row.id, grams: gramsOf(row.orgId, row.folded) })));
}

/** The memories that an admin gives workspaces to start with. */
export const storeMemories = (tx: Tx, orgId: string, inputs: NewMemory[]): Promise<void> =>
  inChunks(inputs, (chunk) =>
    insert(
      tx,
      chunk.map((input) => prepare(orgId, input).row),
    ),
  );

export async function commitMemory(ctx: Ctx, workspaceId: string, input: CommitMemory): Promise<MemoryCommitted> {
  const { row, redacted } = prepare(ctx.orgId, { ...input, workspaceId });
  await ctx.audited(async (tx) => {
    const { parentId, tier } = await lockWorkspace(tx, ctx.orgId, workspaceId);
    if (input.scope === "GLOBAL" && parentId !== null && tier !== 0) {
      throw new AppError(
        "forbidden",
        "only a root workspace, or one of tier 0, may write GLOBAL memories; use TEAM or LOCAL",
      );
    }
    if ((await tx.$count(memories, eq(memories.workspaceId, workspaceId))) >= limits.memoriesPerWorkspace) {
      throw new AppError(
        "limit_reached",
        `a workspace can have ${limits.memoriesPerWorkspace} memories; delete some first`,
      );
    }
    await insert(tx, [row]);
    if (input.supersedes) await supersede(tx, workspaceId, input.supersedes, row.id);
    ctx.audit.note({ memory_id: row.id, scope: input.scope });
  });
  if (input.scope === "GLOBAL") {
    const entry = {
      workspace_id: workspaceId,
      source_id: workspaceId,
      activity_type: "memory_write_global",
      status: "ok",
    };
    // The memory is stored, so failing to log it must not make its writer store it again.
    await recordOwnActivity(ctx, {
      entry: { ...entry, summary: summarise(row.content), request_body: JSON.stringify({ memory_id: row.id }) },
    }).catch(() => ctx.app.log.warn({ request_id: ctx.requestId }, "a global memory was not logged"));
  }
  return { id: row.id, scope: row.scope, namespace: row.namespace, redacted };
}

async function supersede(tx: Tx, workspaceId: string, oldId: string, newId: string): Promise<void> {
  const [old] = await tx
    .select({ supersededBy: memories.supersededBy })
    .from(memories)
    .where(ownMemory(workspaceId, oldId));
  if (!old) throw invalidField("supersedes", "must be the id of a memory that this workspace wrote");
  if (old.supersededBy) {
    throw new AppError("conflict", "that memory has been superseded already; supersede the newer one", {
      extra: { superseded_by: old.supersededBy },
    });
  }
  await tx.update(memories).set({ supersededBy: newId }).where(ownMemory(workspaceId, oldId));
}

export const deleteMemory = (ctx: Ctx, workspaceId: string, id: string): Promise<void> =>
  ctx.audited(async (tx) => {
    await lockWorkspace(tx, ctx.orgId, workspaceId);
    const deleted = isUuid(id)
      ? await tx.delete(memories).where(ownMemory(workspaceId, id)).returning({ id: memories.id })
      : [];
    if (deleted.length === 0) throw new AppError("not_found", "memory not found, or written by another workspace");
  });
