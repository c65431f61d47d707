import { parseSseStream } from "@a2a-js/sdk";
import { expect } from "vitest";
import { newPushAgent } from "./messaging.ts";

export const VERSIONS = ["0.3", "1.0"];

export function gate() {
  let open: (value?: unknown) => void;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

/** Reads events up to and including the first that fits, or all of them. The stream stays open. */
export async function take(events, fits = () => false) {
  const taken = [];
  for (let next = await events.next(); !next.done; next = await events.next()) {
    taken.push(next.value);
    if (fits(next.value)) break;
  }
  return taken;
}

export const textOf = (holder) => holder.parts.map((part) => part.text).join("");

/** A state in either version, in the spelling of 0.3. */
export const stateOf = ({ status }) => status.state.replace("TASK_STATE_", "").toLowerCase().replace("_", "-");

export const unwrap = (result) =>
  result.kind ? result : (result.task ?? result.message ?? result.statusUpdate ?? result.artifactUpdate);

/** A stream event of either version, in a few words. */
export function gist(result) {
  const event = unwrap(result);
  if (event.artifact) return `${event.append ? "+" : "="}${textOf(event.artifact)}`;
  const said = event.status.message ? `: ${textOf(event.status.message)}` : "";
  return `${event.id ? "task " : ""}${stateOf(event)}${said}`;
}

/** Without the bare "working", which a stream has only when the agent's first word came later. */
export const gists = (results) => results.map(gist).filter((words) => words !== "working");

const METHODS = {
  send: ["message/send", "SendMessage"],
  stream: ["message/stream", "SendStreamingMessage"],
  get: ["tasks/get", "GetTask"],
  cancel: ["tasks/cancel", "CancelTask"],
  subscribe: ["tasks/resubscribe", "SubscribeToTask"],
  list: ["tasks/list", "ListTasks"],
  setWebhook: ["tasks/pushNotificationConfig/set", "CreateTaskPushNotificationConfig"],
  getWebhook: ["tasks/pushNotificationConfig/get", "GetTaskPushNotificationConfig"],
  listWebhooks: ["tasks/pushNotificationConfig/list", "ListTaskPushNotificationConfigs"],
  deleteWebhook: ["tasks/pushNotificationConfig/delete", "DeleteTaskPushNotificationConfig"],
  extendedCard: ["agent/getAuthenticatedExtendedCard", "GetExtendedAgentCard"],
};

/** Speaks JSON-RPC at a workspace's standard door by hand, to see exactly what is on the wire. */
export function doorOf(from, agent, version = "1.0") {
  const isNew = version === "1.0";
  const client = isNew ? from.with({ "A2A-Version": version }) : from;
  const path = `/a2a/${agent.id}/`;
  const envelope = (name, params) => ({ jsonrpc: "2.0", id: 7, method: METHODS[name][Number(isNew)], params });
  const call = (name, params) => client.post(path, envelope(name, params));
  const saying = (text, { configuration, ...fields } = {}) => ({
    message: {
      messageId: crypto.randomUUID(),
      ...(isNew ? { role: "ROLE_USER", parts: [{ text }] } : { role: "user", parts: [{ kind: "text", text }] }),
      ...fields,
    },
    configuration,
  });
  async function result(name, params) {
    const answer = await call(name, params);
    expect(answer.body.error).toBeUndefined();
    expect(answer.body).toMatchObject({ jsonrpc: "2.0", id: 7 });
    return answer.body.result;
  }
  /** Each event's result, or for an error its whole envelope. */
  async function open(name, params, signal?) {
    const response = await client.fetch("POST", path, envelope(name, params), signal);
    expect(response.headers.get("content-type")).toBe("text/event-stream");
    async function* events() {
      for await (const { data } of parseSseStream(response)) {
        const event = JSON.parse(data);
        expect(event.id).toBe(7);
        yield event.result ?? event;
      }
    }
    return Object.assign(events(), { headers: response.headers });
  }
  const send = async (text, fields?) => unwrap(await result("send", saying(text, fields)));
  const noWait = isNew ? { returnImmediately: true } : { blocking: false };
  return {
    client,
    path,
    envelope,
    saying,
    call,
    result,
    open,
    send,
    error: async (name, params?) => (await call(name, params)).body.error,
    start: (text, fields?) => send(text, { ...fields, configuration: { ...noWait, ...fields?.configuration } }),
    stream: (text, fields?, signal?) => open("stream", saying(text, fields), signal),
    get: (id, fields?) => result("get", { id, ...fields }),
  };
}

/** Leases an inbox agent's next message, which then has `progress` and `reply`. */
export async function nextMessage(agent, client = agent) {
  const [message] = (await client.post(`${agent.path}/inbox/receive`, {})).body.messages;
  const post = (route) => async (body) => {
    const answer = await client.post(`${agent.path}/inbox/${message.task_id}/${route}`, body);
    expect(answer.status, answer.text).toBe(200);
    return answer.body;
  };
  return { ...message, progress: post("progress"), reply: post("reply") };
}

/** A push workspace whose card says that it speaks `version` and streams. `respond` is as for `startPushAgent`. */
export async function newCardedAgent(org, version, respond?, { tenant, streaming = true } = {}) {
  const agent = await newPushAgent(org, respond);
  const { url } = agent.server;
  const supportedInterfaces = [{ url, protocolBinding: "JSONRPC", protocolVersion: version, tenant }];
  const agent_card = { name: "Carded", supportedInterfaces, capabilities: { streaming } };
  expect((await agent.register({ url, agent_card })).status).toBe(200);
  return agent;
}

// What an agent says in 0.3, under its own ids.
const ownIds = { taskId: "own-task", contextId: "own-context" };
const parts = (text) => [{ kind: "text", text }];
const status = (state, text) => ({
  state,
  message: text && { kind: "message", role: "agent", messageId: `said-${text}`, parts: parts(text) },
});
export const says = {
  task: (state, text?, fields?) => ({
    kind: "task",
    id: ownIds.taskId,
    contextId: ownIds.contextId,
    status: status(state, text),
    ...fields,
  }),
  status: (state, text?) => ({ kind: "status-update", ...ownIds, status: status(state, text) }),
  piece: (text, append?) => ({
    kind: "artifact-update",
    ...ownIds,
    append,
    artifact: { artifactId: "answer", parts: parts(text) },
  }),
};

export const answering = ({ body }, result) => ({ jsonrpc: "2.0", id: body.id, result });

/** Starts an event stream as an agent's answer, and gives a function that adds results to it. */
export function streamFrom(request, response) {
  response.writeHead(200, { "Content-Type": "text/event-stream" }).flushHeaders();
  return (...results) =>
    new Promise((resolve) =>
      response.write(
        results.map((result) => `data: ${JSON.stringify(answering(request, result))}\n\n`).join(""),
        resolve,
      ),
    );
}
