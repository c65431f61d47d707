import { isRecord, type LocalToolAnswer, LocalToolRequest } from "@flotilla/protocol";
import type { Agent, Reply, Task } from "@flotilla/sdk";
import { messageOf } from "@flotilla/sdk/internal";
import { remark } from "../../output/print.ts";
import type { Backend, Identity } from "../backend.ts";
import { ChildServer } from "./child-server.ts";
import { serverEnvironment } from "./environment.ts";
import { registerServer } from "./register.ts";

const REFUSAL = "This workspace is a tool server, and takes no messages. Call its tools through the tool gateway.";
const NOT_REPEATED = "the call was interrupted. It may have run, so it is not repeated";

/** Anyone may write metadata, but not on a trigger, which the platform alone words. */
function gatewayRequest({ id, kind, message: { metadata } }: Task): LocalToolRequest | undefined {
  if (kind !== "trigger" || !isRecord(metadata)) return undefined;
  const { data } = LocalToolRequest.safeParse(metadata.tool_request);
  return data?.task_id === id ? data : undefined;
}

const replyWith = (answer: LocalToolAnswer): Reply => ({ text: JSON.stringify(answer) });

/** Serves a stdio MCP server to the tool gateway. The card does not show the command, which may hold a key. */
export function mcpBackend(command: string, org: string | undefined): Backend {
  let child: ChildServer | undefined;
  let starting: Promise<ChildServer> | undefined;
  let closed = false;

  async function start(agent: Agent, identity: Identity): Promise<ChildServer> {
    const { env, scrub } = serverEnvironment(identity, await agent.secrets());
    if (closed) throw new Error("it is stopping");
    child = new ChildServer(command, env, scrub);
    void child.started.then((error) => error && !closed && remark(`flotilla: ${error}. The next call starts it again`));
    return child;
  }

  async function running(agent: Agent, identity: Identity): Promise<ChildServer> {
    if (child && !child.isDead) return child;
    starting ??= start(agent, identity).finally(() => {
      starting = undefined;
    });
    return starting;
  }

  return {
    card: { description: "Serves tools to the tool gateway, and takes no messages" },
    start: (agent, identity) => async (task, signal) => {
      const request = gatewayRequest(task);
      if (!request) return { state: "rejected", text: REFUSAL };
      if (request.call && task.attempt > 1) return replyWith({ error: NOT_REPEATED });
      return replyWith(await (await running(agent, identity)).answer(request, signal));
    },
    async ready(agent, identity) {
      await Promise.all([running(agent, identity), registerServer(agent, identity, org)]).catch(
        (error: unknown) => closed || remark(`flotilla: ${messageOf(error)}`),
      );
    },
    async close() {
      closed = true;
      await child?.close();
    },
  };
}
