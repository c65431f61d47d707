import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { callerOf, createAgent } from "../../support/http.ts";
import type { Product } from "../../support/product.ts";
import { interleave, median } from "../figures.ts";
import { Stage } from "../stage.ts";
import { costed } from "./cpu.ts";
import { FULL_LOAD, medianOf, perSecond, ROUNDS, rateFigure, ratios } from "./rates.ts";
import { type Post, prepareLoad } from "./wrk.ts";

const WORKSPACES = 200;
const BODY_BYTES = 1024;
const ONE_AT_A_TIME = { connections: 1, secs: 2 };

/** A `message/send` of exactly 1 KB. */
export function kilobyteMessage(): { text: string; body: object } {
  const [id, messageId] = [randomUUID(), randomUUID()];
  const envelope = (text: string): object => ({
    jsonrpc: "2.0",
    id,
    method: "message/send",
    params: { message: { role: "user", messageId, parts: [{ kind: "text", text }] } },
  });
  const text = "".padEnd(BODY_BYTES - JSON.stringify(envelope("")).length, "Summarise the report for the team. ");
  return { text, body: envelope(text) };
}

/** Push agents that all live at one address, and a message to each: from an outside caller, and from the agent before it. */
async function pushFleet(product: Product, url: string): Promise<Record<"outside" | "peers", Post[]>> {
  const admin = callerOf(product);
  const agents: { id: string; token: string }[] = [];
  while (agents.length < WORKSPACES) {
    const agent = await createAgent(admin, `Agent ${agents.length}`);
    const own = callerOf(product, agent.token);
    await own("POST", "/registry/register", { id: agent.id, url: `${url}/a2a`, delivery_mode: "push", agent_card: {} });
    await own("POST", "/registry/heartbeat", { workspace_id: agent.id });
    agents.push(agent);
  }
  const key = await admin("POST", "/org/tokens", { scope: "caller", workspace_ids: agents.map(({ id }) => id) });
  const posts = (tokenFor: (index: number) => string): Post[] =>
    agents.map(({ id }, index) => ({
      path: `/workspaces/${id}/a2a`,
      token: tokenFor(index),
      body: kilobyteMessage().body,
    }));
  const fleet = {
    outside: posts(() => key.body.auth_token),
    peers: posts((index) => agents.at(index - 1)?.token ?? ""),
  };

  // wrk sees only the status, and a queued message has a 200 too.
  for (const { path, token, body } of [...fleet.outside, ...fleet.peers]) {
    const answer = await callerOf(product, token)("POST", path, body);
    if (!answer.body.result?.messageId) throw new Error(`the agent was not reached: ${JSON.stringify(answer.body)}`);
  }
  return fleet;
}

export const proxy = Stage.part(async (stage) => {
  const agent = await stage.bare("agent");
  const [product, bare, nginx] = [await stage.product(), await stage.bare("proxy", agent), await stage.nginx(agent)];
  const fleet = await pushFleet(product, agent);
  const outside = await prepareLoad(join(stage.dir, "outside"), fleet.outside);
  const peers = await prepareLoad(join(stage.dir, "peers"), fleet.peers);

  const underLoad = {
    nginx: () => outside(nginx, FULL_LOAD),
    outside: () => costed(product, () => outside(product.url, FULL_LOAD)),
    bare: () => outside(bare, FULL_LOAD),
    peers: () => costed(product, () => peers(product.url, FULL_LOAD)),
  };
  await interleave(1, underLoad);
  const rates = await interleave(ROUNDS, underLoad);
  const alone = await interleave(ROUNDS, {
    direct: () => peers(agent, ONE_AT_A_TIME),
    bare: () => peers(bare, ONE_AT_A_TIME),
    flotilla: () => peers(product.url, ONE_AT_A_TIME),
  });

  const ofNginx = `nginx ${median(ratios(rates.nginx, rates.bare)).toFixed(2)}, ${perSecond(rates.nginx)}`;
  const baseline = { text: `bare Node and undici ${perSecond(rates.bare)}; ${ofNginx}`, loads: rates.bare };
  const added = (through: "bare" | "flotilla"): number =>
    medianOf(alone[through], "medianMs") - medianOf(alone.direct, "medianMs");
  return [
    rateFigure("Push proxy, from an outside caller", rates.outside, baseline, 0.45),
    rateFigure("Push proxy, from agent to agent", rates.peers, baseline, 0.45),
    {
      work: "Latency that the proxy adds, one connection",
      result: `median ${added("flotilla").toFixed(2)} ms`,
      baseline: `bare Node and undici ${added("bare").toFixed(2)} ms`,
      target: { text: "under 3 ms", met: added("flotilla") < 3 },
    },
  ];
});
