import { randomUUID } from "node:crypto";
import { fleetMembers, memories, type Tx } from "@flotilla/db";
import { cutText, type FleetMemory, type MemoryScope } from "@flotilla/protocol";
import { and, eq, ne, or, sql } from "drizzle-orm";
import { storedContent } from "../../memory/write-memories.ts";
import { anyOf, anyText } from "../../workspaces/conditions.ts";
import { type Declared, memoryHash } from "../declared.ts";
import type { Plan, Target } from "./plan.ts";

interface WantedMemory {
  hash: string;
  scope: MemoryScope;
  /** As the file has it. */
  content: string;
}

const SHOWN_CHARACTERS = 60;

const wantedMemory = ({ content, scope = "LOCAL" }: FleetMemory): WantedMemory => ({
  hash: memoryHash(scope, storedContent(content, scope)),
  scope,
  content,
});

const label = ({ hide }: Target, content: string): string =>
  cutText(hide.text(content).replace(/\s+/g, " "), SHOWN_CHARACTERS);

/** A global memory is the whole org's, so it is the same one whichever workspace holds it. */
const slot = (workspaceId: string, { scope, hash }: Pick<WantedMemory, "scope" | "hash">): string =>
  scope === "GLOBAL" ? hash : `${workspaceId} ${hash}`;

/** The records of what it was given before, under the hash of each and under that of its exported form. */
function givenBefore({ standing, hide }: Target): Map<string, Declared["memories"][number]> {
  const records = standing?.declared?.memories ?? [];
  const byId = new Map(records.map((record) => [record.id, record]));
  const given = new Map(records.map((record) => [record.hash, record]));
  for (const { id, scope, content } of standing?.memories ?? []) {
    const record = byId.get(id);
    const hash = memoryHash(scope, storedContent(hide.text(content), scope));
    if (record && !given.has(hash)) given.set(hash, record);
  }
  return given;
}

/** The ids of stored memories that equal wanted ones, by slot. */
async function findStored(
  tx: Tx,
  unrecorded: { target: Target; memory: WantedMemory }[],
): Promise<Map<string, string>> {
  const possible = unrecorded.filter(({ target, memory }) => target.standing || memory.scope === "GLOBAL");
  if (possible.length === 0) return new Map();
  const hash = sql<string>`encode(sha256(convert_to(${memories.scope} || ' ' || ${memories.content}, 'UTF8')), 'hex')`;
  const holders = anyOf(memories.workspaceId, [...new Set(possible.map(({ target }) => target.id))]);
  const rows = await tx
    .select({ id: memories.id, workspaceId: memories.workspaceId, scope: memories.scope, hash })
    .from(memories)
    .where(
      and(
        or(holders, sql`${memories.scope} = 'GLOBAL'`),
        anyText(
          hash,
          possible.map(({ memory }) => memory.hash),
        ),
      ),
    );
  return new Map(rows.map((row) => [slot(row.workspaceId, row), row.id]));
}

async function givenByOtherFleets(tx: Tx, orgId: string, fleet: string): Promise<string[]> {
  const rows = await tx
    .select({ declared: fleetMembers.declared })
    .from(fleetMembers)
    .where(and(eq(fleetMembers.orgId, orgId), ne(fleetMembers.fleet, fleet)));
  return rows.flatMap(({ declared }) => (JSON.parse(declared) as Declared).memories.map(({ id }) => id));
}

/** Each is stored once. One that its agent has deleted since is not put back. */
export async function planMemories(
  tx: Tx,
  plan: Plan,
  targets: Target[],
  fleet: { orgId: string; name: string; globals: FleetMemory[] },
): Promise<void> {
  const given = new Map(targets.map((target) => [target, givenBefore(target)]));
  const wanted = targets.flatMap((target) =>
    (target.node.initial_memories ?? []).map((each) => ({ target, memory: wantedMemory(each) })),
  );
  const holders = new Map(
    targets.flatMap((target) => [...(given.get(target)?.keys() ?? [])].map((hash) => [hash, target] as const)),
  );
  for (const { content } of fleet.globals) {
    const memory = wantedMemory({ content, scope: "GLOBAL" });
    const target = holders.get(memory.hash) ?? targets[0];
    if (target) wanted.push({ target, memory });
  }

  const stored = await findStored(
    tx,
    wanted.filter(({ target, memory }) => !given.get(target)?.has(memory.hash)),
  );
  const kept = new Map(targets.map((target) => [target, new Map<string, Declared["memories"][number]>()]));
  for (const { target, memory } of wanted) {
    const { hash, scope, content } = memory;
    const record = given.get(target)?.get(hash) ?? { hash, id: stored.get(slot(target.id, memory)) ?? "" };
    if (record.id === "") {
      record.id = randomUUID();
      stored.set(slot(target.id, memory), record.id);
      plan.memories.added.push({ id: record.id, workspaceId: target.id, scope, content });
      plan.note(target, { action: "create", kind: "memory", name: label(target, content) });
    }
    kept.get(target)?.set(record.id, record);
  }

  const stillWanted = new Set([...kept.values()].flatMap((records) => [...records.keys()]));
  const droppedBy = (target: Target) =>
    (target.prior ? (target.standing?.memories ?? []) : []).filter(({ id }) => !stillWanted.has(id));
  if (targets.some((target) => droppedBy(target).some(({ scope }) => scope === "GLOBAL")))
    for (const id of await givenByOtherFleets(tx, fleet.orgId, fleet.name)) stillWanted.add(id);

  for (const target of targets) {
    const records = [...(kept.get(target)?.values() ?? [])];
    for (const { id, scope, content } of droppedBy(target)) {
      stillWanted.add(id);
      if (plan.drop(target, "memory", label(target, content))) plan.memories.deleted.push(id);
      else records.push({ hash: memoryHash(scope, content), id });
    }
    target.declared.memories = records;
  }
}
