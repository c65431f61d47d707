import { readFile } from "node:fs/promises";
import { test as base, expect, vi } from "vitest";
import { connectAsSuperuser } from "../../bench/scale/bulk-agents.ts";
import { type Call, callerOf, createAgent, textMessage } from "../../support/http.ts";
import { flotillaBin, type Product, startProduct } from "../../support/product.ts";

// These floods take seconds on an idle machine, and minutes on a crowded one.
vi.setConfig({ testTimeout: 300_000 });

export const MIB = 1024 * 1024;
/** Adds the floods that take too long for every run. */
export const LONG = Boolean(process.env.LIMITS_LONG);
/** Buffers and sockets are outside the heap, so its cap alone proves too little. */
const MOST_RESIDENT_MIB = 1024;

export interface Agent {
  id: string;
  token: string;
  path: string;
  call: Call;
}

export interface Org {
  id: string;
  token: string;
  call: Call;
  newAgent(fields?: object): Promise<Agent>;
}

async function newOrg(product: Product): Promise<Org> {
  const { body } = await callerOf(product)("POST", "/orgs", { name: "Org" });
  const call = callerOf(product, body.admin_token);
  return {
    id: body.id,
    token: body.admin_token,
    call,
    async newAgent(fields = {}) {
      const { id } = (await call("POST", "/workspaces", { name: "Agent", external: true, ...fields })).body;
      const token = (await call("POST", `/workspaces/${id}/tokens`)).body.auth_token;
      return { id, token, path: `/workspaces/${id}`, call: callerOf(product, token) };
    },
  };
}

/** An org's daily work, through every pool and queue: a create, a heartbeat, a message, its reply and a read. */
export async function expectServed(product: Product, org: Org): Promise<void> {
  const { id, token } = await createAgent(org.call, "Served");
  const [agent, path] = [callerOf(product, token), `/workspaces/${id}`];
  expect((await agent("POST", "/registry/heartbeat", { workspace_id: id })).status).toBe(200);
  // Long enough to need a share of memory.
  const text = "hello ".repeat(10_000);
  const { task_id } = (await org.call("POST", `${path}/a2a`, textMessage(text))).body;
  expect((await agent("POST", `${path}/inbox/receive`)).body.messages).toMatchObject([{ task_id }]);
  expect((await agent("POST", `${path}/inbox/${task_id}/reply`, { text })).status).toBe(200);
  expect((await org.call("GET", `/tasks/${task_id}`)).body.state).toBe("completed");
}

/** The most that the process has ever had resident. Only Linux keeps that. */
async function peakResidentMib({ child }: Product): Promise<number> {
  return Math.round(Number(/VmHWM:\s+(\d+)/.exec(await readFile(`/proc/${child.pid}/status`, "utf8"))?.[1]) / 1024);
}

/**
 * `product` is one real process for the whole file, with a heap of 512 MB. `flood` and `other` are new orgs in it.
 * After each test it must be alive, and have stayed within its memory.
 */
export const test = base
  // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's needs from this pattern
  .extend("product", { scope: "file" }, async ({}, { onCleanup }) => {
    const product = await startProduct({
      command: [process.execPath, "--max-old-space-size=512", flotillaBin],
      env: { FLOTILLA_RATE_LIMIT: "0" },
    });
    onCleanup(product.stop);
    return product;
  })
  .extend("sql", async ({ product }, { onCleanup }) => {
    const sql = await connectAsSuperuser(product);
    onCleanup(() => sql.end({ timeout: 1 }));
    return sql;
  })
  .extend("flood", ({ product }) => newOrg(product))
  .extend("other", async ({ product }, { onCleanup }) => {
    onCleanup(async () => {
      expect(product.child.exitCode ?? product.child.signalCode, product.stderr().slice(-2000)).toBeNull();
      if (process.platform === "linux") expect(await peakResidentMib(product)).toBeLessThan(MOST_RESIDENT_MIB);
    });
    return newOrg(product);
  });
