import { callerOf, textMessage } from "../../support/http.ts";
import { median } from "../figures.ts";
import { Stage } from "../stage.ts";
import { addAgents, connectAsSuperuser } from "./bulk-agents.ts";
import { cloneRows } from "./clone-rows.ts";

const AGENTS = 100_000;
const TASKS = 1_000_000;
const WAITING = 100_000;

export const scrape = Stage.part(async (stage) => {
  const product = await stage.product({ FLOTILLA_OFFLINE_AFTER_SECS: "86400" });

  async function timed(path: string): Promise<{ ms: number; text: string }> {
    const startedAt = performance.now();
    const response = await fetch(product.url + path, { headers: { Authorization: `Bearer ${product.adminToken}` } });
    const text = await response.text();
    return { ms: performance.now() - startedAt, text };
  }

  async function medianMs(path: string): Promise<string> {
    const times: number[] = [];
    while (times.length < 21) times.push((await timed(path)).ms);
    return `${median(times).toFixed(1)} ms`;
  }

  const [agent] = await addAgents(product, AGENTS);
  await callerOf(product)("POST", `/workspaces/${agent?.id}/a2a`, textMessage("hello"));
  const sql = await connectAsSuperuser(product);
  const waits = `n % ${TASKS / WAITING} = 0`;
  try {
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
  } finally {
    await sql.end();
  }

  const first = await timed("/metrics");
  for (const line of [`agents{status="online"} ${AGENTS}`, `queue_depth{delivery="poll"} ${WAITING}`])
    if (!first.text.includes(`flotilla_fleet_${line}\n`))
      throw new Error(`after ${first.ms.toFixed(0)} ms the first scrape lacks ${line}`);
  return [
    {
      work: "`/metrics` over 100,000 agents and 1,000,000 tasks",
      result: `${first.ms.toFixed(0)} ms when it counts, then ${await medianMs("/metrics")}`,
      baseline: `\`/ready\` ${await medianMs("/ready")}`,
    },
  ];
});
