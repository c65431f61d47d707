import { cutText, type Peer } from "@flotilla/protocol";
import type { Client } from "../platform/client.ts";
import { createInboxPoller } from "./inbox-poller.ts";
import { envelope, type Incoming } from "./message.ts";
import { startPushServer } from "./push-server.ts";
import type { Script } from "./roster.ts";

const QUOTED_CHARACTERS = 200;

export interface Agent {
  id: string;
  heartbeat(): Promise<void>;
  /** Only an agent that polls has it. */
  poll?: () => Promise<void>;
  /** Moves on to its next task, and asks a teammate its next question. */
  takeTurn(): Promise<void>;
  close(): void;
}

const nth = <T>(items: readonly T[], count: number): T | undefined => items[count % items.length];

/** Registers an agent that plays its script over the public API, with its workspace's own token. */
export async function joinAsAgent(id: string, script: Script, client: Client): Promise<Agent> {
  const startedAt = performance.now();
  let turns = 0;
  let answered = 0;

  function answer({ role, text, fromTeammate }: Incoming): string {
    if (role === "agent") return "Thanks.";
    if (fromTeammate) return nth(script.answers, answered++) ?? "";
    const route = script.mode === "push" ? "was pushed to my HTTP server" : "reached me when I polled my inbox";
    return (
      `I am the ${script.name}, a scripted demo agent with no model behind me. ` +
      `Your message "${cutText(text, QUOTED_CHARACTERS)}" ${route}. My current task: ${nth(script.tasks, turns)}.`
    );
  }

  async function heartbeat(): Promise<void> {
    await client.post("/registry/heartbeat", {
      workspace_id: id,
      current_task: nth(script.tasks, turns),
      active_tasks: 1,
      uptime_seconds: Math.floor((performance.now() - startedAt) / 1000),
    });
  }

  async function takeTurn(): Promise<void> {
    // A visitor may have moved, paused or deleted any of them.
    const peers = await client.get<Peer[]>(`/registry/${id}/peers`);
    const { paused } = await client.get<{ paused: boolean }>(`/workspaces/${id}/state`);
    if (paused) return;
    const question = nth(script.questions, turns++);
    await heartbeat();
    const peer = peers.find(({ name, status }) => name === question?.to && status === "online");
    if (question && peer) await client.post(`/workspaces/${peer.id}/a2a`, envelope("user", question.text));
  }

  const pushServer = script.mode === "push" ? await startPushServer(answer) : undefined;
  await client.post("/registry/register", {
    id,
    url: pushServer?.url,
    delivery_mode: script.mode,
    agent_card: {
      name: script.name,
      description: `${script.job}. A scripted demo agent, with no model behind it.`,
      skills: [{ id: script.name.toLowerCase(), name: script.job }],
    },
  });
  await heartbeat();

  const poll = pushServer ? undefined : createInboxPoller(id, client, answer);
  return { id, heartbeat, poll, takeTurn, close: () => pushServer?.close() };
}
