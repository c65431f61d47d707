import { configs, files, fleetMembers, memories, secrets, type Tx, workspaces } from "@flotilla/db";
import type { MemoryScope } from "@flotilla/protocol";
import { and, asc, eq, isNull, or, type SQL, sql } from "drizzle-orm";
import type { Json } from "../a2a/model.ts";
import type { Ctx } from "../ctx.ts";
import { CONFIG_ROOT } from "../files/file-path.ts";
import type { SizedFile } from "../files/files.ts";
import { parseStored } from "../json/exact-json.ts";
import type { ScheduleRecord } from "../schedules/settings.ts";
import { readSchedules } from "../schedules/store.ts";
import { MODEL_KEY } from "../secrets/write-secrets.ts";
import { anyOf } from "../workspaces/conditions.ts";
import type { WorkspaceRecord } from "../workspaces/find-workspace.ts";
import type { Declared } from "./declared.ts";
import { Hider } from "./hide-credentials.ts";

const columns = {
  id: workspaces.id,
  seq: workspaces.seq,
  name: workspaces.name,
  status: workspaces.status,
  parentId: workspaces.parentId,
  ancestors: workspaces.ancestors,
  role: workspaces.role,
  tier: workspaces.tier,
  runtime: workspaces.runtime,
  template: workspaces.template,
  url: workspaces.url,
  deliveryMode: workspaces.deliveryMode,
  workspaceDir: workspaces.workspaceDir,
  workspaceAccess: workspaces.workspaceAccess,
  maxConcurrentTasks: workspaces.maxConcurrentTasks,
  budgetLimit: workspaces.budgetLimit,
  publicCard: workspaces.publicCard,
  x: workspaces.x,
  y: workspaces.y,
};

/** A workspace's row, with what a fleet has recorded of it. */
export interface Existing extends Pick<WorkspaceRecord, keyof typeof columns> {
  fleet: string | null;
  declared: Declared | undefined;
}

/** Oldest first. */
export async function loadExisting(tx: Tx, orgId: string, which: SQL, options: { lock: boolean }): Promise<Existing[]> {
  const query = tx
    .select({ ...columns, fleet: fleetMembers.fleet, declared: fleetMembers.declared })
    .from(workspaces)
    .leftJoin(fleetMembers, eq(fleetMembers.workspaceId, workspaces.id))
    .where(and(eq(workspaces.orgId, orgId), which))
    .orderBy(asc(workspaces.id));
  const rows = await (options.lock ? query.for("no key update", { of: workspaces }) : query);
  return rows
    .map((row) => ({ ...row, declared: row.declared === null ? undefined : (JSON.parse(row.declared) as Declared) }))
    .sort((a, b) => a.seq - b.seq);
}

export interface HeldMemory {
  id: string;
  scope: MemoryScope;
  content: string;
}

/** A workspace as it stands, with all that a fleet can speak of. */
export interface Standing extends Existing {
  model: string | null;
  secretCount: number;
  config: Json;
  /** Of every root. */
  tree: SizedFile[];
  /** The contents of those under `/configs` that were asked for. */
  files: Map<string, string>;
  schedules: ScheduleRecord[];
  /** Those that a fleet gave it, and that are still there. */
  memories: HeldMemory[];
  hide: Hider;
}

export function groupBy<Row, Key>(rows: Iterable<Row>, keyOf: (row: Row) => Key): Map<Key, Row[]> {
  const groups = new Map<Key, Row[]>();
  for (const row of rows) {
    const key = keyOf(row);
    const group = groups.get(key);
    if (group) group.push(row);
    else groups.set(key, [row]);
  }
  return groups;
}

const byWorkspace = <Row extends { workspaceId: string | null }>(rows: Row[]): Map<string | null, Row[]> =>
  groupBy(rows, (row) => row.workspaceId);

/** The org's secrets are under null. Values are opened only to find the model, and to hide them wherever they were pasted. */
async function openSecrets(ctx: Ctx, tx: Tx, ids: string[]) {
  const rows = await tx
    .select({ workspaceId: secrets.workspaceId, key: secrets.key, ciphertext: secrets.ciphertext })
    .from(secrets)
    .where(and(eq(secrets.orgId, ctx.orgId), or(isNull(secrets.workspaceId), anyOf(secrets.workspaceId, ids))));
  const opened = rows.map(async ({ workspaceId, key, ciphertext }) => ({
    workspaceId,
    key,
    value: await ctx.app.keyring.open(ciphertext, [ctx.orgId, workspaceId, key]),
  }));
  return byWorkspace(await Promise.all(opened));
}

/** Reads any number of workspaces in five statements. */
export async function loadStanding(
  ctx: Ctx,
  tx: Tx,
  rows: Existing[],
  whichFiles: SQL = sql`true`,
): Promise<Map<string, Standing>> {
  if (rows.length === 0) return new Map();
  const ids = rows.map((row) => row.id);
  const allSecrets = await openSecrets(ctx, tx, ids);
  const allConfigs = byWorkspace(await tx.select().from(configs).where(anyOf(configs.workspaceId, ids)));
  const allSchedules = byWorkspace(await readSchedules(tx, ids));
  const allFiles = byWorkspace(
    await tx
      .select({
        workspaceId: files.workspaceId,
        root: files.root,
        path: files.path,
        size: sql<number>`octet_length(${files.content})`,
        content: sql<
          string | null
        >`case when ${files.root} = ${CONFIG_ROOT} and ${whichFiles} then ${files.content} end`,
      })
      .from(files)
      .where(anyOf(files.workspaceId, ids))
      .orderBy(sql`${files.path} collate "C"`),
  );
  const givenIds = (row: Existing): string[] => row.declared?.memories.map((memory) => memory.id) ?? [];
  const given = await tx
    .select({ id: memories.id, scope: memories.scope, content: memories.content })
    .from(memories)
    .where(anyOf(memories.id, rows.flatMap(givenIds)));
  const memoriesById = new Map(given.map((memory) => [memory.id, memory]));

  const standing = rows.map((row): Standing => {
    const own = allSecrets.get(row.id) ?? [];
    const readable = [...own, ...(allSecrets.get(null) ?? [])].filter(({ key }) => key !== MODEL_KEY);
    const tree = allFiles.get(row.id) ?? [];
    return {
      ...row,
      model: own.find(({ key }) => key === MODEL_KEY)?.value ?? null,
      secretCount: own.length,
      config: parseStored(allConfigs.get(row.id)?.[0]?.data ?? "{}") as Json,
      tree,
      files: new Map(tree.flatMap(({ path, content }) => (content === null ? [] : [[path, content] as const]))),
      schedules: allSchedules.get(row.id) ?? [],
      memories: givenIds(row).flatMap((id) => memoriesById.get(id) ?? []),
      hide: new Hider(readable.flatMap(({ value }) => value ?? [])),
    };
  });
  return new Map(standing.map((each) => [each.id, each]));
}
