import { join } from "node:path";
import { interleave } from "../figures.ts";
import { addAgents, connectAsSuperuser } from "../scale/bulk-agents.ts";
import { Stage } from "../stage.ts";
import { costed } from "./cpu.ts";
import { FULL_LOAD, perSecond, ROUNDS, rateFigure } from "./rates.ts";
import { prepareLoad } from "./wrk.ts";

const AGENTS = 100_000;
const REPORT = { error_rate: 0, sample_error: "", active_tasks: 0, uptime_seconds: 4321, current_task: "" };

export const heartbeats = Stage.part(async (stage) => {
  // Nobody may go offline while the baseline has its turn.
  const [product, echo] = [await stage.product({ FLOTILLA_OFFLINE_AFTER_SECS: "3600" }), await stage.bare("honoEcho")];
  const agents = await addAgents(product, AGENTS);
  const beat = await prepareLoad(
    join(stage.dir, "heartbeats"),
    agents.map(({ id, token }) => ({ path: "/registry/heartbeat", token, body: { workspace_id: id, ...REPORT } })),
  );
  const contenders = {
    bare: () => beat(echo, FULL_LOAD),
    flotilla: () => costed(product, () => beat(product.url, FULL_LOAD)),
  };
  await contenders.bare();
  for (let sent = 0; sent < AGENTS * 1.02; ) sent += (await contenders.flotilla()).requests;
  const rates = await interleave(ROUNDS, contenders);

  const sql = await connectAsSuperuser(product);
  const [stored] = await sql`select count(*)::int from workspaces where uptime_seconds = ${REPORT.uptime_seconds}`;
  await sql.end();
  if (stored?.count !== AGENTS) throw new Error(`only ${stored?.count} agents have their heartbeat stored`);
  const baseline = { text: `bare Hono echo ${perSecond(rates.bare)}`, loads: rates.bare };
  return [rateFigure("Heartbeats over 100,000 agents", rates.flotilla, baseline, 0.5)];
});
