import { type Tx, workspaces } from "@flotilla/db";
import { limits } from "@flotilla/protocol";
import { and, eq, gt, type SQL, sql } from "drizzle-orm";
import type { Ctx } from "../ctx.ts";
import type { ListPart } from "../http/json-list.ts";
import { anyOf } from "./conditions.ts";
import { type LoadedWorkspace, loadWorkspaces } from "./workspace-view.ts";

/** About what a workspace takes as JSON, without its card. */
const ROW_BYTES = 1024;
const MOST_ROWS = limits.listPartBytes / ROW_BYTES;

export interface Listing {
  where: SQL | undefined;
  /** Lower ranks come first, and within one the oldest. */
  rank?: SQL<number>;
  limit?: number;
}

interface Place {
  id: string;
  rank: number;
  seq: number;
  bytes: number;
}

/** The next rows of a list, with their sizes and without their cards. */
function findPlaces(tx: Tx, orgId: string, { where, rank }: Listing, after: Place | undefined, count: number) {
  const later =
    after && (rank ? sql`(${rank}, ${workspaces.seq}) > (${after.rank}, ${after.seq})` : gt(workspaces.seq, after.seq));
  const found = tx
    .select({
      id: workspaces.id,
      rank: (rank ?? sql<number>`0`).as("rank"),
      seq: workspaces.seq,
      card: workspaces.agentCard,
    })
    .from(workspaces)
    .where(and(eq(workspaces.orgId, orgId), where, later))
    .orderBy(...(rank ? [sql`rank`] : []), workspaces.seq)
    .limit(count)
    .as("found");
  const bytes = sql<number>`${ROW_BYTES} + coalesce(octet_length(${found.card}::text), 0)`;
  return tx.select({ id: found.id, rank: found.rank, seq: found.seq, bytes }).from(found).orderBy(sql`rank`, found.seq);
}

/**
 * Reads a list of workspaces part by part, since a whole org with its cards can be larger than the heap.
 * `begin` runs once, in the transaction of the first part.
 */
export function workspaceParts<Item>(
  ctx: Ctx,
  begin: (tx: Tx) => Promise<Listing>,
  show: (loaded: LoadedWorkspace) => Item | undefined,
): () => Promise<ListPart<Item>> {
  let listing: Listing | undefined;
  let after: Place | undefined;
  let listed = 0;
  let rows = MOST_ROWS;

  return async () => {
    const { places, loaded, last } = await ctx.inOrg(async (tx) => {
      listing ??= await begin(tx);
      const left = (listing.limit ?? Infinity) - listed;
      const count = Math.min(left, rows);
      const found = await findPlaces(tx, ctx.orgId, listing, after, count);
      let total = 0;
      const places = found.filter(({ bytes }, index) => {
        total += bytes;
        return index === 0 || total <= limits.listPartBytes;
      });
      const wanted = and(
        listing.where,
        anyOf(
          workspaces.id,
          places.map(({ id }) => id),
        ),
      );
      const last = places.length === found.length && (found.length < count || count === left);
      return { places, loaded: await loadWorkspaces(tx, ctx.orgId, wanted), last };
    });
    after = places.at(-1);
    listed += places.length;
    // Measuring a card means reading it, so not many more are measured than are likely to fit.
    rows = Math.min(2 * places.length, MOST_ROWS);
    const byId = new Map(loaded.map((each) => [each.row.id, each]));
    const items = places.flatMap(({ id }) => {
      const each = byId.get(id);
      return (each && show(each)) ?? [];
    });
    return { items, last };
  };
}
