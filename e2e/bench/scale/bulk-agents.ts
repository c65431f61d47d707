import { createHash, randomBytes, randomUUID } from "node:crypto";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import postgres, { type Sql } from "postgres";
import { callerOf, createAgent } from "../../support/http.ts";
import type { Product } from "../../support/product.ts";
import { cloneRows } from "./clone-rows.ts";

export interface Agent {
  id: string;
  token: string;
}

export interface BulkOptions {
  /** An admin token of the org that gets them. The default is the operator's. */
  adminToken?: string;
  /** The first agent of each team is the parent of the rest. By default all are at the top level. */
  teamSize?: number;
}

/** Of the database of a product that runs its embedded Postgres. */
export async function superuserUrl({ dataDir }: Pick<Product, "dataDir">): Promise<string> {
  const read = (path: string): Promise<string> => readFile(join(dataDir, "postgres", path), "utf8");
  const port = (await read("cluster/data/postmaster.pid")).split("\n")[3];
  return `postgres://postgres:${(await read("password")).trim()}@127.0.0.1:${port}/flotilla`;
}

/** One connection to that database. End it with `.end()`. */
export const connectAsSuperuser = async (product: Pick<Product, "dataDir">): Promise<Sql> =>
  postgres(await superuserUrl(product), { ssl: false, max: 1, onnotice: () => {} });

async function registerAgent(product: Product, adminToken: string | undefined): Promise<Agent> {
  const agent = await createAgent(callerOf(product, adminToken), "Agent 1", { role: "Researcher" });
  const call = callerOf(product, agent.token);
  const agent_card = { name: "Agent", description: "Reads pages and reports on them", skills: [] };
  for (const { status, body } of [
    await call("POST", "/registry/register", { id: agent.id, delivery_mode: "poll", agent_card }),
    await call("POST", "/registry/heartbeat", { workspace_id: agent.id }),
  ]) {
    if (status !== 200) throw new Error(`registering an agent answered ${status}: ${JSON.stringify(body)}`);
  }
  return agent;
}

/**
 * Makes online inbox agents, each with a token of its own: one through the API, and the rest as copies of its rows.
 * Silent ones go offline as usual, unless the product has a long `FLOTILLA_OFFLINE_AFTER_SECS`.
 */
export async function addAgents(product: Product, count: number, options: BulkOptions = {}): Promise<Agent[]> {
  const { adminToken, teamSize = 1 } = options;
  const first = await registerAgent(product, adminToken);
  const agents = [first];
  while (agents.length < count) agents.push({ id: randomUUID(), token: randomBytes(32).toString("base64url") });
  const copies = agents
    .map(({ id, token }, index) => ({
      id,
      name: `Agent ${index + 1}`,
      parent: index % teamSize === 0 ? null : agents[index - (index % teamSize)]?.id,
      hash: createHash("sha256").update(token).digest("hex"),
      prefix: token.slice(0, 8),
    }))
    .slice(1);

  const sql = await connectAsSuperuser(product);
  const copy = (table: string, owner: string, set: Record<string, string>): Promise<number> =>
    cloneRows(sql, {
      table,
      from: `(select * from ${table} where ${owner} = '${first.id}' limit 1) model,
        json_to_recordset($1::text::json) agent(id uuid, name text, parent uuid, hash text, prefix text)`,
      set: { [owner]: "agent.id", ...set },
      json: [copies],
    });
  try {
    await copy("workspaces", "id", {
      name: "agent.name",
      parent_id: "agent.parent",
      ancestors: "array_remove(array[agent.parent], null)",
    });
    await copy("feeds", "workspace_id", {});
    await copy("tokens", "workspace_id", { id: "gen_random_uuid()", hash: "agent.hash", prefix: "agent.prefix" });
    await sql`update orgs set workspace_count = workspace_count + ${copies.length}
      where id = (select org_id from workspaces where id = ${first.id})`;
    await sql`vacuum analyze workspaces, feeds, tokens`;
  } finally {
    await sql.end();
  }
  return agents;
}
