import { setMaxListeners } from "node:events";
import type { WorkspaceCreated } from "@flotilla/protocol";
import { createClient } from "../platform/client.ts";
import { type Agent, joinAsAgent } from "./agent.ts";
import { roster } from "./roster.ts";
import { createScheduler } from "./scheduler.ts";

const POLL_MS = 500;
const TURN_MS = 1500;

export interface TeamOptions {
  url: string;
  adminToken: string;
  /** Whether the server may deliver to loopback. If not, every agent polls. */
  canPush: boolean;
  heartbeatMs: number;
  onError(error: unknown): void;
}

/** Creates the roster's workspaces and brings their agents online. Returns the function that stops them. */
export async function startTeam(options: TeamOptions): Promise<() => Promise<void>> {
  const { url, canPush, heartbeatMs, onError } = options;
  const stopping = new AbortController();
  const { signal } = stopping;
  setMaxListeners(0, signal);
  const admin = createClient({ url, token: options.adminToken });
  const scheduler = createScheduler(signal, onError);
  const agents = new Map<string, Agent>();

  const stop = async (): Promise<void> => {
    stopping.abort();
    await scheduler.finished();
    for (const agent of agents.values()) agent.close();
  };

  try {
    for (const script of roster) {
      const { id, connection } = await admin.post<WorkspaceCreated>("/workspaces", {
        name: script.name,
        role: `${script.job} (scripted)`,
        external: true,
        parent_id: script.parent && agents.get(script.parent)?.id,
        canvas: script.canvas,
      });
      const client = createClient({ url, token: connection?.auth_token ?? "", signal });
      agents.set(script.name, await joinAsAgent(id, canPush ? script : { ...script, mode: "poll" }, client));
    }
  } catch (error) {
    await stop();
    throw error;
  }

  for (const [position, agent] of [...agents.values()].entries()) {
    scheduler.repeat(agent.heartbeat, heartbeatMs);
    if (agent.poll) scheduler.repeat(agent.poll, POLL_MS);
    // They take turns, so that something is always happening somewhere.
    scheduler.repeat(agent.takeTurn, TURN_MS * agents.size, TURN_MS * position);
  }
  return stop;
}
