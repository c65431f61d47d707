import { expect } from "vitest";
import { message } from "./client.ts";
import { answerWith, startPushAgent } from "./push-agent.ts";

export const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;

export const send = (from, to, text: string, extra = {}) => from.post(`${to.path}/a2a`, message(text, extra));

/** An agent adds a row to its own log. */
export async function report(agent, summary: string, fields = {}) {
  const answer = await agent.post(`${agent.path}/activity`, { activity_type: "agent_log", summary, ...fields });
  expect(answer, answer.text).toMatchObject({ status: 200, body: { status: "logged" } });
}

/** Rows of an agent's log, as `reader` gets them. */
export async function logOf(reader, agent, query = "") {
  const answer = await reader.get(`${agent.path}/activity?${query}`);
  expect(answer.status, answer.text.slice(0, 300)).toBe(200);
  return answer.body;
}

export const summaries = (rows) => rows.map((row) => row.summary);
export const texts = (rows) => rows.map((row) => row.data.text);

/** Moves an agent's log into the past. A row's place in the log is its time, so both move. */
export async function ageLog(app, agent, secs: number) {
  await app.sql`
    with moved as (
      update activity set seq = seq - ${secs}::bigint * 1000000, created_at = created_at - make_interval(secs => ${secs})
      where workspace_id = ${agent.id}
    ), moved_tasks as (
      update tasks set activity_seq = activity_seq - ${secs}::bigint * 1000000 where target_id = ${agent.id}
    )
    update feeds set handed_seq = greatest(0, handed_seq - ${secs}::bigint * 1000000) where workspace_id = ${agent.id}`;
}

export const passDeadline = (app, taskId: string) => app.sql`update tasks set deadline_at = now() where id = ${taskId}`;

/** A push workspace, with the loopback server that stands behind it as `server`. */
export async function newPushAgent(org, respond?, fields = {}) {
  const server = await startPushAgent(respond);
  return Object.assign(await org.newAgent({ url: server.url, ...fields }), { server });
}

/** A push workspace that holds every message until `answer` is called. */
export async function newSlowAgent(org, fields = {}) {
  let release: (body: unknown) => void;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  const hangUps = [];
  const respond = (request, response) => {
    response.once("close", () => response.writableEnded || hangUps.push(request));
    return released;
  };
  const agent = await newPushAgent(org, respond, fields);
  return Object.assign(agent, {
    hangUps,
    reached: () => expect.poll(() => agent.server.requests.length).toBeGreaterThan(0),
    answer: (text: string) => release(answerWith(text)),
  });
}

/** A push workspace that answers 429 while `busy` is set, and otherwise echoes. `taken` lists what it accepted. */
export async function newBusyAgent(org, fields = {}) {
  const state = { busy: true, taken: [] };
  const agent = await newPushAgent(
    org,
    ({ body }, response) => {
      // The longest pause that an agent can ask for, so that only the test moves the queue.
      if (state.busy) return void response.writeHead(429, { "Retry-After": "300" }).end();
      state.taken.push(body.params.message.parts[0].text);
      return answerWith(`echo: ${state.taken.at(-1)}`, body.id);
    },
    fields,
  );
  return Object.assign(agent, { state });
}

/** Sends a message that is not answered on the line, and gives the id of its task. */
export async function enqueue(from, to, text: string, extra = {}) {
  const answer = await send(from, to, text, extra);
  expect(answer.body.task_id, answer.text).toMatch(UUID);
  return answer.body.task_id;
}

/** Leases all that an agent can have now. */
export async function receive(agent, fields = {}, client = agent) {
  const answer = await client.post(`${agent.path}/inbox/receive`, { wait_secs: 0, limit: 100, ...fields });
  expect(answer.status, answer.text).toBe(200);
  return answer.body.messages;
}

/** Waits for an agent's next message. */
export const nextMessage = async (agent, client = agent) =>
  (await receive(agent, { wait_secs: 30, limit: 1 }, client))[0];

/** Progress, reply or ack for a received message, under its lease. */
export const act = (agent, action: string, { task_id, lease_id }, fields = {}, client = agent) =>
  client.post(`${agent.path}/inbox/${task_id}/${action}`, { lease_id, ...fields });

export const readTask = async (org, id: string) => (await org.get(`/tasks/${id}`)).body;

export async function taskWhen(org, id: string, fields) {
  await expect.poll(() => readTask(org, id)).toMatchObject(fields);
  return readTask(org, id);
}

/** Runs out a task's lease, or the pause before its next push. */
export const makeDue = (app, id: string) =>
  app.sql`update tasks set due_at = now() where id = ${id} and due_at is not null`;

/** Waits until a socket has seen a task in this state, and gives all the states that it has seen. */
export async function statesUntil(watcher, taskId: string, state: string) {
  const isOfTask = ({ event, payload }) => event === "TASK_STATE" && payload.task_id === taskId;
  await watcher.next("TASK_STATE", (frame) => isOfTask(frame) && frame.payload.state === state);
  return watcher.frames.filter(isOfTask).map(({ payload }) => payload.state);
}
