// Times /metrics over a large fleet: node e2e/bench/run.mjs ../observe/scrape-cost [agents]
import { addAgents, connectAsSuperuser } from "../bench/scale/bulk-agents.ts";
import { cloneRows } from "../bench/scale/clone-rows.ts";
import { callerOf, textMessage } from "../support/http.ts";
import { startProduct } from "../support/product.ts";

const AGENTS = Number(process.argv[3] ?? 100_000);
const TASKS = 10 * AGENTS;
const WAITING = AGENTS;

const product = await startProduct({ env: { FLOTILLA_OFFLINE_AFTER_SECS: "86400", LOG_LEVEL: "warn" } });
const sql = await connectAsSuperuser(product);

async function timed(path: string): Promise<{ ms: number; text: string }> {
  const startedAt = performance.now();
  const response = await fetch(`${product.url}${path}`, { headers: { Authorization: `Bearer ${product.adminToken}` } });
  const text = await response.text();
  return { ms: performance.now() - startedAt, text };
}

async function medianMs(path: string): Promise<string | undefined> {
  const times: number[] = [];
  while (times.length < 21) times.push((await timed(path)).ms);
  return times.sort((a, b) => a - b)[10]?.toFixed(1);
}

try {
  const [agent] = await addAgents(product, AGENTS);
  await callerOf(product)("POST", `/workspaces/${agent?.id}/a2a`, textMessage("hello"));
  const waits = `n % ${TASKS / WAITING} = 0`;
  await cloneRows(sql, {
    table: "tasks",
    from: `(select * from tasks limit 1) model, generate_series(1, ${TASKS - 1}) n`,
    set: {
      id: "gen_random_uuid()",
      state: `case when ${waits} then 'submitted' else 'completed' end`,
      ended_at: `case when not ${waits} then now() end`,
    },
  });
  await sql`vacuum analyze tasks`;

  const first = await timed("/metrics");
  for (const line of [`agents{status="online"} ${AGENTS}`, `queue_depth{delivery="poll"} ${WAITING}`])
    if (!first.text.includes(`flotilla_fleet_${line}\n`))
      throw new Error(`after ${first.ms.toFixed(0)} ms the first scrape lacks ${line}`);
  console.log(`${AGENTS} agents and ${TASKS} tasks, of which ${WAITING} wait`);
  console.log(`a scrape that counts: ${first.ms.toFixed(0)} ms`);
  console.log(`the next scrapes, median: ${await medianMs("/metrics")} ms`);
  console.log(`/ready, median: ${await medianMs("/ready")} ms`);
} finally {
  await sql.end();
  await product.stop();
}
