import { callerOf } from "../../support/http.ts";
import type { Product } from "../../support/product.ts";
import { type Agent, addAgents, connectAsSuperuser } from "./bulk-agents.ts";
import { type Cloning, cloneRows } from "./clone-rows.ts";
import { bodyOf, exchange, receive } from "./inbox.ts";

/** The time between two rows of the history. */
export const STEP_SECS = 10;
export const RARE_PEER_ROWS = 20;
export const ORGS = 10;
const TALKERS = 200;
const COMMON_PEERS = 10;

export interface Rows {
  workspaces: number;
  /** Rows of activity, and as many ended tasks. */
  messages: number;
}

export interface History {
  /** Half of all activity and tasks are its own. */
  agent: Agent;
  /** One of ten that share its traffic. */
  commonPeer: Agent;
  /** It appears only at the very start of the agent's log. */
  rarePeer: Agent;
  /** In Unix seconds. Row `n` of the history was written `n` steps after this. */
  start: number;
}

/** Random in order, as the product's ids are, and yet the same wherever the seed is. */
const uuidOf = (seed: string): string => `md5(${seed})::uuid`;

/** The id of copy `n` of an org's first agent. Copies are in teams of ten. */
export const copyId = (orgId: string, n: string): string => uuidOf(`${orgId}::text || (${n})`);

/** The copies that bring each org up to its share. */
function workspaceCopies(rows: number): Cloning[] {
  const from = (table: string): string =>
    `(select distinct on (org_id) * from ${table} order by org_id) model join orgs on orgs.id = model.org_id,
     generate_series(0, ${rows / ORGS} - orgs.workspace_count - 1) n`;
  const id = copyId("model.org_id", "n");
  const parent = `case when n % 10 > 0 then ${copyId("model.org_id", "n - n % 10")} end`;
  const set = { id, name: "'Copy ' || n", parent_id: parent, ancestors: `array_remove(array[${parent}], null)` };
  return [
    { table: "workspaces", from: from("workspaces"), set },
    { table: "feeds", from: from("feeds"), set: { workspace_id: id } },
  ];
}

/**
 * The copies of the one exchange that has happened. Pairs of rows go in turn to the agent, and to one of the others.
 * `talkers` begins with the agent, the rare peer and the common peers.
 */
function messageCopies(talkers: Agent[], { agent, commonPeer, start }: History, rows: number): Cloning[] {
  const talker = (index: string): string => `('{${talkers.map(({ id }) => id)}}'::uuid[])[1 + ${index}]`;
  const series = `(
    select n, to_timestamp(${start} + n * ${STEP_SECS}) as at, (${start} + n * ${STEP_SECS}::bigint) * 1000000 as seq,
      ${uuidOf("'task' || n")} as task_id,
      ${talker(`case when n % 4 < 2 then 0 else ${2 + COMMON_PEERS} + n / 4 % ${TALKERS - 2 - COMMON_PEERS} end`)} as owner,
      ${talker(`case when n < ${2 * RARE_PEER_ROWS} then 1 else 2 + n / 4 % ${COMMON_PEERS} end`)} as peer
    from generate_series(0, ${rows - 1}) n) copy`;
  const party = (column: string): string =>
    `case model.${column} when '${agent.id}' then copy.owner when '${commonPeer.id}' then copy.peer end`;
  const shared = { source_id: party("source_id"), target_id: party("target_id"), created_at: "copy.at" };
  const log = `from activity where workspace_id = '${agent.id}'`;

  return [
    {
      table: "tasks",
      from: `${series}, (select * from tasks where target_id = '${agent.id}' limit 1) model`,
      set: {
        ...shared,
        id: "copy.task_id",
        caller: `replace(model.caller, '${commonPeer.id}', copy.peer::text)`,
        context_id: `${uuidOf("'context' || n")}::text`,
        dedupe_key: "left(md5(model.dedupe_key || n), length(model.dedupe_key))",
        activity_seq: "copy.seq",
        handed_at: "copy.at",
        updated_at: "copy.at",
        ended_at: "copy.at",
      },
    },
    {
      table: "activity",
      from: `${series} join (select *, row_number() over (order by seq) - 1 as place ${log}) model
        on model.place = n % (select count(*) ${log})`,
      set: { ...shared, id: "gen_random_uuid()", workspace_id: "copy.owner", seq: "copy.seq", task_id: "copy.task_id" },
    },
  ];
}

async function fill(product: Product, cloning: Cloning): Promise<void> {
  const sql = await connectAsSuperuser(product);
  try {
    await cloneRows(sql, cloning);
    // Autovacuum would get there too, and in the middle of the rounds.
    await sql`vacuum analyze ${sql(cloning.table)}`;
  } finally {
    await sql.end();
  }
}

/** Grows a new product. Its workspaces are shared evenly by ten orgs, and its messages all belong to the first. */
export async function growHistory(product: Product, rows: Rows): Promise<History> {
  const talkers = await addAgents(product, TALKERS);
  const [agent, rarePeer, commonPeer] = talkers as [Agent, Agent, Agent];
  await exchange(product, commonPeer, agent, () => receive(product, agent));
  const history = {
    agent,
    commonPeer,
    rarePeer,
    start: Math.floor(Date.now() / 1000) - rows.messages * STEP_SECS - 60,
  };

  for (let org = 1; org < ORGS; org++) {
    const { admin_token } = await bodyOf(callerOf(product)("POST", "/orgs", { name: `Org ${org + 1}` }));
    await addAgents(product, 1, { adminToken: admin_token });
  }

  const sql = await connectAsSuperuser(product);
  try {
    // Only while filling: after every checkpoint, each index page is logged whole again.
    await sql`alter system set max_wal_size = '8GB'`;
    await sql`select pg_reload_conf()`;
    const clonings = [...workspaceCopies(rows.workspaces), ...messageCopies(talkers, history, rows.messages)];
    await Promise.all(clonings.map((cloning) => fill(product, cloning)));
    await sql`update orgs set workspace_count = ${rows.workspaces / ORGS}`;
    await sql`alter system reset max_wal_size`;
    await sql`select pg_reload_conf()`;
    await sql`checkpoint`;
  } finally {
    await sql.end();
  }
  return history;
}
