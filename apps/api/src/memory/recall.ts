import { memories, memoryIndex, type Tx, workspaces } from "@flotilla/db";
import { limits, type Memory, type MemoryQuery, type MemoryScope } from "@flotilla/protocol";
import { and, desc, eq, getTableColumns, inArray, isNull, lte, or, type SQL, sql } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import { isEnrolling, isLive } from "../workspaces/conditions.ts";
import { findWorkspace, type WorkspaceRecord } from "../workspaces/find-workspace.ts";
import { fold, gramsOf, wordsOf } from "./search-text.ts";

/** Ranking reads each text, so of a very broad search only the newest matches are ranked. */
const RANKED_CANDIDATES = 2000;
/** Parsing words is the slow part of ranking, so it gets only the start of a long text. */
const PARSED_CHARACTERS = 2000;

function readableBy(tx: Tx, reader: WorkspaceRecord): Record<MemoryScope, SQL | undefined> {
  // A root leads its own team. Anyone else is in its parent's.
  const lead = reader.parentId ?? reader.id;
  const team = tx
    .select({ id: workspaces.id })
    .from(workspaces)
    .where(and(or(eq(workspaces.id, lead), eq(workspaces.parentId, lead)), isLive()));
  return {
    LOCAL: and(eq(memories.scope, "LOCAL"), eq(memories.workspaceId, reader.id)),
    TEAM: and(eq(memories.scope, "TEAM"), sql`${memories.workspaceId} = any(array(${team}))`),
    GLOBAL: sql`${memories.scope} = 'GLOBAL'`,
  };
}

/** The index narrows the search, and the text itself decides. A word too short for the index is only looked for in the text. */
function matching(orgId: string, folded: string): SQL | undefined {
  const grams = gramsOf(orgId, folded);
  const indexed = sql`${memories.id} in (select ${memoryIndex.memoryId} from ${memoryIndex} where ${memoryIndex.grams} @> ${`{${grams.join(",")}}`}::text::integer[])`;
  return and(
    grams.length > 0 ? indexed : undefined,
    ...wordsOf(folded).map((word) => sql`strpos(${memories.folded}, ${word}) > 0`),
  );
}

/** The whole phrase counts most, then whole words close together, then how much of the memory the query makes up. */
const relevance = (folded: string): SQL => sql`
  (strpos(${memories.folded}, ${folded}) > 0)::int
  + 4 * ts_rank_cd(to_tsvector('english', left(${memories.folded}, ${PARSED_CHARACTERS})), plainto_tsquery('english', ${folded}), 1 | 32)
  + (length(${memories.folded}) - length(replace(${memories.folded}, ${folded}, ''))) / (length(${memories.folded}) + 20.0)`;

/** The search, as one statement. */
export function selectMemories(tx: Tx, reader: WorkspaceRecord, query: MemoryQuery, forAdmin: boolean) {
  const scopes = readableBy(tx, reader);
  const folded = fold(query.q ?? "").trim();
  const ranked = query.order === "rank" && folded !== "";
  // Not a join, under which the planner may search the index again for each workspace.
  const writerIsEnrolling = sql`select ${isEnrolling()} from ${workspaces} where ${workspaces.id} = ${memories.workspaceId}`;
  const found = tx
    .select({ id: memories.id })
    .from(memories)
    .where(
      and(
        eq(memories.orgId, reader.orgId),
        query.scope ? scopes[query.scope] : or(...Object.values(scopes)),
        query.namespace ? eq(memories.namespace, query.namespace) : undefined,
        query.include_superseded ? undefined : isNull(memories.supersededBy),
        forAdmin ? undefined : sql`not (${writerIsEnrolling})`,
        matching(reader.orgId, folded),
      ),
    )
    .orderBy(desc(memories.seq))
    .limit(ranked ? RANKED_CANDIDATES : query.limit);
  const { folded: _folded, ...columns } = getTableColumns(memories);
  const order = sql.join([...(ranked ? [desc(relevance(folded))] : []), desc(memories.seq)], sql`, `);
  const bytesSoFar = sql`sum(octet_length(${memories.content})) over (order by ${order})`.as("bytes_so_far");
  const page = tx
    .select({ ...columns, bytesSoFar })
    .from(memories)
    .where(inArray(memories.id, found))
    .as("page");
  return tx
    .select()
    .from(page)
    .where(lte(page.bytesSoFar, limits.memoryPageBytes))
    .orderBy(page.bytesSoFar)
    .limit(query.limit);
}

/** The memories that a workspace may read. */
export const recall = (ctx: Ctx, workspaceId: string, query: MemoryQuery): Promise<Memory[]> =>
  ctx.inOrg(async (tx) => {
    const rows = await selectMemories(tx, await findWorkspace(tx, ctx.orgId, workspaceId), query, ctx.isAdmin);
    return rows.map((row) => ({
      id: row.id,
      workspace_id: row.workspaceId,
      content:
        row.scope === "GLOBAL"
          ? `[MEMORY id=${row.id} scope=GLOBAL from=${row.workspaceId}]: ${row.content}`
          : row.content,
      scope: row.scope,
      namespace: row.namespace,
      created_at: row.createdAt.toISOString(),
      supersedes: row.supersedes ?? undefined,
      superseded_by: row.supersededBy ?? undefined,
    }));
  });
