import { randomBytes } from "node:crypto";
import { Client, StreamableHTTPClientTransport } from "@modelcontextprotocol/client";
import { callerOf, createAgent, type Json } from "../../support/http.ts";
import { type Figure, interleave, median, quantile } from "../figures.ts";
import { Stage } from "../stage.ts";
import { ROUNDS } from "./rates.ts";

const CALLS = 400;
const REVISIONS = { legacy: "2025-11-25", auto: "2026-07-28" } as const;

async function connect(url: string, token: string, mode: keyof typeof REVISIONS): Promise<Client> {
  const client = new Client({ name: "bench", version: "1" }, { versionNegotiation: { mode } });
  const requestInit = { headers: { Authorization: `Bearer ${token}` } };
  // A legacy client gives all its requests one signal, on which Node piles up listeners until it warns.
  const unsignaled = (to: string | URL, init?: RequestInit) => fetch(to, { ...init, signal: null });
  await client.connect(new StreamableHTTPClientTransport(new URL(url), { requestInit, fetch: unsignaled }));
  return client;
}

/** Calls a tool that echoes, one call after another, and gives the time of each. */
async function timeCalls(client: Client, name: string): Promise<number[]> {
  const times: number[] = [];
  while (times.length < CALLS) {
    const text = randomBytes(512).toString("hex");
    const startedAt = performance.now();
    const result: Json = await client.callTool({ name, arguments: { text } });
    times.push(performance.now() - startedAt);
    if (result.content[0].text !== text) throw new Error(`not the tool's answer: ${JSON.stringify(result)}`);
  }
  return times;
}

export const tools = Stage.part(async (stage) => {
  const [product, url] = [await stage.product(), await stage.bare("mcp")];
  const admin = callerOf(product);
  const agent = await createAgent(admin, "Caller");
  const key = randomBytes(32).toString("base64url");
  await admin("POST", "/org/tool-servers", { name: "bare", url, headers: { Authorization: `Bearer ${key}` } });
  await admin("PUT", `/workspaces/${agent.id}/tool-policy`, { rules: [{ match: "bare__*", action: "allow" }] });

  const figures: Figure[] = [];
  for (const mode of ["legacy", "auto"] as const) {
    const direct = await connect(url, key, mode);
    const gateway = await connect(`${product.url}/workspaces/${agent.id}/mcp`, agent.token, mode);
    const contenders = { direct: () => timeCalls(direct, "echo"), gateway: () => timeCalls(gateway, "bare__echo") };
    await interleave(1, contenders);
    const times = await interleave(ROUNDS, contenders);
    await Promise.all([direct.close(), gateway.close()]);
    const [ours, bare] = [times.gateway.flat(), median(times.direct.flat())];
    const added = median(ours) - bare;
    figures.push({
      work: `Tool call through the gateway, MCP ${REVISIONS[mode]}`,
      result: `adds ${added.toFixed(2)} ms: median ${median(ours).toFixed(2)} ms, p99 ${quantile(ours, 0.99).toFixed(1)} ms`,
      baseline: `a direct call ${bare.toFixed(2)} ms`,
      target: { text: "adds under 5 ms", met: added < 5 },
    });
  }
  return figures;
});
