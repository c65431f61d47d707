import { setTimeout as sleep } from "node:timers/promises";
import { type Call, callerOf, createAgent, textMessage } from "../support/http.ts";
import type { Product } from "../support/product.ts";

export interface Member {
  id: string;
  call: Call;
}

export interface Fleet {
  token: string;
  admin: Call;
  members: Member[];
}

const AT_ONCE = 16;

export const beat = ({ id, call }: Member, report: object = {}): Promise<unknown> =>
  call("POST", "/registry/heartbeat", { workspace_id: id, ...report });

/** An org of online agents: in teams of `teamSize`, or all at the top level. */
export async function seedFleet(product: Product, size: number, teamSize = 1): Promise<Fleet> {
  const token: string = (await callerOf(product)("POST", "/orgs", { name: `${size} in ${teamSize}s` })).body
    .admin_token;
  const admin = callerOf(product, token);
  const members: Member[] = [];
  let next = 0;
  async function addTeams(): Promise<void> {
    while (next < size) {
      const first = next;
      next += teamSize;
      for (let index = first; index < Math.min(first + teamSize, size); index++) {
        const fields = { role: "Researcher", parent_id: members[first]?.id };
        const agent = await createAgent(admin, `Agent ${index + 1}`, fields);
        const member = { id: agent.id, call: callerOf(product, agent.token) };
        members[index] = member;
        await beat(member);
      }
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, addTeams));
  return { token, admin, members };
}

/**
 * Makes real changes at a steady rate until the returned function is called. Nine in ten are heartbeats with a new
 * task, and the tenth is a message to the next agent, which is a teammate.
 */
export function keepBusy({ members }: Fleet, perSecond: number): () => Promise<void> {
  const start = performance.now();
  const pending = new Set<Promise<unknown>>();
  let turn = 0;
  let stopped = false;
  function change(): Promise<unknown> {
    const index = (turn * 37) % (members.length - 1);
    const [member, next] = [members[index], members[index + 1]] as [Member, Member];
    if (turn % 10 > 0) return beat(member, { current_task: `Reading page ${turn}`, active_tasks: 1 });
    const [from, to] = index % 10 === 9 ? [member, members[index - 1] as Member] : [member, next];
    return from.call("POST", `/workspaces/${to.id}/a2a`, textMessage(`Note ${turn}`));
  }
  const running = (async () => {
    while (!stopped) {
      for (; turn < ((performance.now() - start) / 1000) * perSecond; turn++) {
        // A server that falls a second behind is offered less, which shows in the printed rate.
        if (pending.size >= perSecond) continue;
        const request = change().finally(() => pending.delete(request));
        pending.add(request);
      }
      await sleep(5);
    }
  })();
  return async () => {
    stopped = true;
    await running;
    await Promise.all(pending);
  };
}
