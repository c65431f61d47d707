import { setTimeout as sleep } from "node:timers/promises";
import type { Sql } from "postgres";
import { callerOf, createAgent, textMessage } from "../../support/http.ts";
import type { Product } from "../../support/product.ts";
import type { Figure } from "../figures.ts";
import { Stage } from "../stage.ts";
import { type Agent, addAgents, connectAsSuperuser } from "./bulk-agents.ts";
import { bodyOf } from "./inbox.ts";

const SCHEDULES = Number(process.env.BENCH_SCHEDULES ?? 10_000);
const PER_AGENT = 10;
const CONNECTIONS = 64;
const TARGET_SECS = 60;
const GIVE_UP_SECS = 600;
const PROMPT = "Read what has come in since the last report, and list the three things that matter most.";
const ZONES = ["UTC", "Europe/Berlin", "America/New_York", "Asia/Tokyo"];

const secs = (value: number): string => `${value.toFixed(1)} s`;

/** Makes `SCHEDULES` requests, spread over the agents, and gives the seconds that they took. */
async function spread(agents: Agent[], request: (agent: Agent, nth: number) => Promise<unknown>): Promise<number> {
  const startedAt = performance.now();
  let next = 0;
  const connection = async (): Promise<void> => {
    for (let nth = next++; nth < SCHEDULES; nth = next++) await request(agents[nth % agents.length] as Agent, nth);
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, connection));
  return (performance.now() - startedAt) / 1000;
}

/** The seconds from `due` until this many tasks of schedules are stored, or with `answered` have completed. */
async function secsUntil(sql: Sql, due: Date, count: number, orgId: string, answered = false): Promise<number> {
  for (;;) {
    const [row] = await sql<{ found: number; secs: number }[]>`
      select count(*)::integer as found, extract(epoch from clock_timestamp() - ${due}::timestamptz)::float8 as secs
      from tasks where org_id = ${orgId} and kind = 'trigger' and (state = 'completed' or not ${answered})`;
    if (!row || row.found > count || row.secs > GIVE_UP_SECS)
      throw new Error(`${count} schedules were due, and ${row?.found} tasks were found`);
    if (row.found === count) return row.secs;
    await sleep(200);
  }
}

async function newOrg(product: Product): Promise<{ id: string; admin_token: string }> {
  return bodyOf(callerOf(product)("POST", "/orgs", { name: "Org" }));
}

async function measure(stage: Stage, mode: "inbox" | "push"): Promise<Figure[]> {
  const product = await stage.product({ FLOTILLA_OFFLINE_AFTER_SECS: "604800" });
  const [org, other] = [await newOrg(product), await newOrg(product)];
  const [admin, otherAdmin] = [callerOf(product, org.admin_token), callerOf(product, other.admin_token)];
  const agents = await addAgents(product, Math.ceil(SCHEDULES / PER_AGENT), { adminToken: org.admin_token });
  const sql = await connectAsSuperuser(product);
  try {
    if (mode === "push") await sql`update workspaces set delivery_mode = 'push', url = ${await stage.bare("agent")}`;
    // A leap day, so that none comes due again, or early. The clock is then moved for all at once.
    const schedule = (nth: number) => ({
      cron_expr: `${nth % 60} 9 29 2 *`,
      timezone: ZONES[(nth % 7) % ZONES.length],
      prompt: PROMPT,
    });
    await spread(agents, ({ id }, nth) => bodyOf(admin("POST", `/workspaces/${id}/schedules`, schedule(nth))));
    const lone = await createAgent(otherAdmin, "Lone");
    await bodyOf(otherAdmin("POST", `/workspaces/${lone.id}/schedules`, schedule(0)));

    const [moved] = await sql<{ due: Date }[]>`
      update schedules set next_run_at = date_trunc('second', now()) + interval '3 seconds'
        + case when org_id = ${other.id} then interval '1 second' else interval '0' end
      returning date_trunc('second', now()) + interval '3 seconds' as due`;
    const due = moved?.due as Date;
    const loneSecs = (await secsUntil(sql, due, 1, other.id)) - 1;
    const firedSecs = await secsUntil(sql, due, SCHEDULES, org.id);
    const doneSecs = mode === "push" ? await secsUntil(sql, due, SCHEDULES, org.id, true) : firedSecs;
    const once = await sql`select from schedules where run_count = 1 and next_run_at > now()`;
    if (once.length !== SCHEDULES + 1) throw new Error("not every schedule ran once and moved on");

    const sentSecs = await spread(agents, ({ id }) =>
      bodyOf(admin("POST", `/workspaces/${id}/a2a`, textMessage(PROMPT))),
    );
    const many = SCHEDULES.toLocaleString("en-US");
    const figure = {
      work: `${many} schedules due at once, ${mode === "push" ? "pushed and answered" : "put in inboxes"}`,
      result: `${secs(doneSecs)}, ${(doneSecs / sentSecs).toFixed(2)} of the baseline${mode === "push" ? `; all fired after ${secs(firedSecs)}` : ""}`,
      baseline: `the same prompts sent over HTTP ${secs(sentSecs)}`,
      target: { text: `under ${TARGET_SECS} s`, met: doneSecs < TARGET_SECS },
    };
    const beside = {
      work: "Another org's one schedule, due a second later",
      result: `${secs(loneSecs)} late`,
      baseline: `the last of the ${many} ${secs(firedSecs)}`,
    };
    return mode === "push" ? [figure] : [figure, beside];
  } finally {
    await sql.end();
  }
}

export const schedules = async (): Promise<Figure[]> => [
  ...(await Stage.part((stage) => measure(stage, "inbox"))()),
  ...(await Stage.part((stage) => measure(stage, "push"))()),
];
