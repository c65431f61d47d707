import { once } from "node:events";
import { createServer } from "node:http";
import {
  AgentCard,
  Message,
  SendMessageRequest,
  StreamResponse,
  Task,
  TaskArtifactUpdateEvent,
  TaskStatusUpdateEvent,
} from "@a2a-js/sdk";
import { ClientFactory, DefaultAgentCardResolver, JsonRpcTransportFactory } from "@a2a-js/sdk/client";
import { AgentEvent, DefaultRequestHandler, InMemoryTaskStore } from "@a2a-js/sdk/server";
import { agentCardHandler, jsonRpcHandler, UserBuilder } from "@a2a-js/sdk/server/express";
import express from "express";
import { expect, onTestFinished, vi } from "vitest";
import { gate } from "./door.ts";

// Tests write and read 1.0 wire JSON here, whichever version the SDK then speaks.

const legacyCompat = { enabled: true };

/** The official client, made from the workspace's card. `sdk` is the client itself. */
export async function officialClient(from, agent, version = "1.0") {
  const fetchImpl = (url, init) =>
    fetch(url, { ...init, headers: { ...Object.fromEntries(new Headers(init?.headers)), ...from.allHeaders } });
  const options = { fetchImpl, legacyCompat: version === "0.3" ? legacyCompat : undefined };
  const factory = new ClientFactory({
    transports: [new JsonRpcTransportFactory(options)],
    cardResolver: new DefaultAgentCardResolver(options),
  });
  const asOldClient = async () => {
    const { supportedInterfaces: _, ...card } = (await from.get(`/a2a/${agent.id}/.well-known/agent-card.json`)).body;
    return factory.createFromAgentCard(card);
  };
  const sdk = await (version === "1.0" ? factory.createFromUrl(`${from.base}/a2a/${agent.id}/`) : asOldClient());
  expect(sdk.protocolVersion).toBe(version);

  const request = (said, { configuration, ...fields } = {}) =>
    SendMessageRequest.fromJSON({
      message: {
        messageId: crypto.randomUUID(),
        role: "ROLE_USER",
        parts: typeof said === "string" ? [{ text: said }] : said,
        ...fields,
      },
      configuration,
    });
  async function* asJson(events) {
    for await (const event of events) yield StreamResponse.toJSON(event);
  }
  const send = async (said, fields) => {
    const result = await sdk.sendMessage(request(said, fields));
    return ("messageId" in result ? Message : Task).toJSON(result);
  };
  return {
    sdk,
    send,
    start: (said, fields) => send(said, { ...fields, configuration: { returnImmediately: true } }),
    stream: (said, fields) => asJson(sdk.sendMessageStream(request(said, fields))),
    subscribe: (id) => asJson(sdk.resubscribeTask({ id })),
    get: async (id, historyLength) => Task.toJSON(await sdk.getTask({ id, historyLength })),
    cancel: async (id) => Task.toJSON(await sdk.cancelTask({ id })),
  };
}

/** What every kind of agent here does. "slow" stops halfway until its gate opens, "ask" wants input, all else is echoed. */
async function play({ parts, continued, note, piece, end }, halfway) {
  const { text } = parts[0];
  if (text === "ask") return end("input-required", continued ? "Which day?" : "Which city?");
  if (text === "slow") {
    await note("thinking");
    await piece([{ text: "Hel" }], false);
    await halfway.opened;
    await piece([{ text: "lo" }], true);
  } else await piece(parts, false);
  await end("completed", "done");
}

/** An agent made with the official server SDK, which speaks only `version`. */
export async function startOfficialAgent(version, { streaming = true, extensions = [], recaps = true } = {}) {
  const halfway = gate();
  const agent = { turns: [], canceled: [], halfway, arrival: { opened: Promise.resolve() } };
  const statusOf = ({ taskId, contextId }, state, text) =>
    AgentEvent.statusUpdate(
      TaskStatusUpdateEvent.fromJSON({
        taskId,
        contextId,
        status: {
          state: `TASK_STATE_${state.toUpperCase().replace("-", "_")}`,
          message: text && { messageId: crypto.randomUUID(), role: "ROLE_AGENT", parts: [{ text }] },
        },
      }),
    );
  const executor = {
    async execute({ taskId, contextId, task, userMessage, referenceTasks }, bus) {
      const turn = { taskId, contextId, parts: Message.toJSON(userMessage).parts, referenceTasks };
      agent.turns.push(turn);
      await agent.arrival.opened;
      const fresh = Task.fromJSON({ id: taskId, contextId, status: { state: "TASK_STATE_SUBMITTED" } });
      if (!task || recaps) bus.publish(AgentEvent.task(task ?? fresh));
      const publish = (event) => agent.canceled.includes(taskId) || bus.publish(event);
      const piece = (parts, append) =>
        publish(
          AgentEvent.artifactUpdate(
            TaskArtifactUpdateEvent.fromJSON({ taskId, contextId, append, artifact: { artifactId: "answer", parts } }),
          ),
        );
      const end = (state, text) => publish(statusOf(turn, state, text));
      await play({ ...turn, continued: !!task, note: (text) => end("working", text), piece, end }, halfway);
    },
    async cancelTask(taskId, bus) {
      agent.canceled.push(taskId);
      bus.publish(
        statusOf(
          agent.turns.find((turn) => turn.taskId === taskId),
          "canceled",
        ),
      );
    },
  };

  // The SDK prints every call that it refuses, and tests cause those on purpose.
  const printing = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => printing.mockRestore());
  const app = express();
  const server = createServer(app);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const base = `http://127.0.0.1:${server.address().port}`;
  const url = `${base}/rpc`;
  const described = {
    name: `Official ${version}`,
    description: "Made with the SDK",
    version: "2.1.0",
    capabilities: { streaming, extensions },
    defaultInputModes: ["text/plain"],
    defaultOutputModes: ["text/plain"],
    skills: [{ id: "echo", name: "Echo", description: "Repeats", tags: ["test"] }],
  };
  const card = AgentCard.fromJSON({
    ...described,
    supportedInterfaces: [{ url, protocolBinding: "JSONRPC", protocolVersion: version }],
  });
  const requestHandler = new DefaultRequestHandler(card, new InMemoryTaskStore(), executor);
  app.use(
    "/.well-known/agent-card.json",
    version === "1.0"
      ? agentCardHandler({ agentCardProvider: requestHandler, legacyCompat })
      : (_, response) => response.json({ ...described, url, protocolVersion: "0.3.0" }),
  );
  app.use("/rpc", jsonRpcHandler({ requestHandler, userBuilder: UserBuilder.noAuthentication, legacyCompat }));
  return Object.assign(agent, {
    base,
    url,
    /** From now on it says nothing, not even its task's id, until the gate that this gives is opened. */
    holdArrivals: () => Object.assign(agent, { arrival: gate() }).arrival,
  });
}

/** Such an agent, imported as a workspace. */
export async function newOfficialAgent(org, version, options) {
  const agent = await startOfficialAgent(version, options);
  const created = await org.post("/workspaces", { card_url: agent.base });
  expect(created.status, created.text).toBe(201);
  return Object.assign(agent, { id: created.body.id });
}

/** A workspace with no open port, which does the same through its inbox. */
export async function newInboxAgent(org) {
  const workspace = await org.newAgent();
  const own = workspace.with({ "A2A-Version": "1.0" });
  const agent = { id: workspace.id, turns: [], canceled: [], halfway: gate() };
  const over = new AbortController();
  onTestFinished(() => over.abort());

  async function handle({ task_id: taskId, context_id: contextId, lease_id, message }) {
    const continued = agent.turns.some((turn) => turn.taskId === taskId);
    agent.turns.push({ taskId, contextId, parts: message.parts });
    async function post(route, body) {
      if (agent.canceled.includes(taskId)) return;
      const answer = await own.post(`${workspace.path}/inbox/${taskId}/${route}`, { lease_id, ...body });
      expect(answer.status, answer.text).toBe(200);
      if (answer.body.canceled) agent.canceled.push(taskId);
    }
    const note = (text) => post("progress", { text });
    const piece = (parts, append) => post("progress", { artifact: { artifactId: "answer", parts, append } });
    const end = (state, text) => post("reply", { state, text });
    await play({ parts: message.parts, continued, note, piece, end }, agent.halfway);
  }
  async function listen() {
    for (;;) {
      const response = await own.fetch("POST", `${workspace.path}/inbox/receive`, {}, over.signal);
      for (const message of (await response.json()).messages) handle(message).catch(unlessOver);
    }
  }
  function unlessOver(error) {
    if (!over.signal.aborted) throw error;
  }
  listen().catch(unlessOver);
  return agent;
}

export const agentKinds = {
  "0.3 push": (org) => newOfficialAgent(org, "0.3"),
  "1.0 push": (org) => newOfficialAgent(org, "1.0"),
  inbox: newInboxAgent,
};
