import { request } from "undici";
import { callerOf, createAgent, type Json } from "../../support/http.ts";
import { interleave, median, quantile } from "../figures.ts";
import { Stage } from "../stage.ts";
import { kilobyteMessage } from "./proxy.ts";
import { ROUNDS } from "./rates.ts";

const TRIPS = 400;

interface Party {
  id: string;
  token: string;
}

async function post(url: string, token: string, body: object): Promise<Json> {
  const headers = { authorization: `Bearer ${token}`, prefer: "wait=30" };
  const answer = await request(url, { method: "POST", headers, body: JSON.stringify(body) });
  if (answer.statusCode !== 200) throw new Error(`${url} answered ${answer.statusCode}: ${await answer.body.text()}`);
  return answer.body.json();
}

/** Sends messages one after another to an agent that echoes them from its inbox, and gives the time of each. */
async function roundTrips(base: string, caller: Party, agent: Party): Promise<number[]> {
  const workspace = `${base}/workspaces/${agent.id}`;
  const times: number[] = [];
  async function answerAll(): Promise<void> {
    for (let answered = 0; answered < TRIPS; ) {
      for (const { task_id, lease_id, text } of (await post(`${workspace}/inbox/receive`, agent.token, {})).messages) {
        await post(`${workspace}/inbox/${task_id}/reply`, agent.token, { lease_id, text });
        answered++;
      }
    }
  }
  async function askAll(): Promise<void> {
    while (times.length < TRIPS) {
      const { text, body } = kilobyteMessage();
      const startedAt = performance.now();
      const answer = await post(`${workspace}/a2a`, caller.token, body);
      times.push(performance.now() - startedAt);
      if (answer.result.parts[0].text !== text) throw new Error(`not the agent's answer: ${JSON.stringify(answer)}`);
    }
  }
  await Promise.all([answerAll(), askAll()]);
  return times;
}

export const inbox = Stage.part(async (stage) => {
  const [product, relay] = [await stage.product(), await stage.bare("relay")];
  const admin = callerOf(product);
  const [caller, agent] = [await createAgent(admin, "Caller"), await createAgent(admin, "Echo")];
  const contenders = {
    bare: () => roundTrips(relay, caller, agent),
    flotilla: () => roundTrips(product.url, caller, agent),
  };
  await interleave(1, contenders);
  const times = await interleave(ROUNDS, contenders);
  const ours = times.flotilla.flat();
  return [
    {
      work: "Caller to inbox agent and back",
      result: `median ${median(ours).toFixed(2)} ms, p99 ${quantile(ours, 0.99).toFixed(1)} ms`,
      baseline: `a relay in memory ${median(times.bare.flat()).toFixed(2)} ms`,
      target: { text: "under 10 ms", met: median(ours) < 10 },
    },
  ];
});
