import { expect } from "vitest";
import { startApp } from "./app.ts";
import { message } from "./client.ts";
import { fakeNetwork } from "./fake-network.ts";
import { seedOrg } from "./route-samples.ts";

export const AGENT_URL = "http://agent.example/a2a";

/** A server whose only way out leads to `agent`, a loopback server of the test's, whatever URL it is given. */
export const startShutInApp = (agent) =>
  startApp({
    network: fakeNetwork({ names: { "agent.example": ["203.0.113.10"] }, servers: { "203.0.113.10": agent } }),
  });

/** A seeded org, with a push agent and a task to spare, and the headers of every kind of credential for it. */
export async function seedWorld(app) {
  const world = await seedOrg(app);
  const { org, agent, ids } = world;
  const [pushAgent, spare, viewer, caller, runner, session] = await Promise.all([
    org.newAgent({ url: AGENT_URL }),
    org.post(`${agent.path}/a2a`, message("To be canceled")),
    org.newToken({ scope: "viewer" }),
    org.newToken({ scope: "caller", workspace_ids: [agent.id, ids.peer] }),
    org.newToken({ scope: "runner" }),
    app.anonymous.post("/auth/session", { token: org.token }),
  ]);
  expect(session.status).toBe(200);
  const credentials = {
    operator: app.operator.with({ "X-Molecule-Org-Id": org.id }).allHeaders,
    admin: org.allHeaders,
    agent: agent.allHeaders,
    sibling: pushAgent.allHeaders,
    viewer: viewer.allHeaders,
    caller: caller.allHeaders,
    runner: runner.allHeaders,
    browser: { Cookie: session.headers.get("set-cookie").split(";")[0], Origin: app.url },
    nobody: {},
  };
  return { ...world, credentials, ids: { ...ids, pushAgent: pushAgent.id, spare: spare.body.task_id } };
}
