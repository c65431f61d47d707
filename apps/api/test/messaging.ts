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

/** Waits until a socket has seen a task in this state, and gives all the states that it has seen. */
export async function statesUntil(watcher, taskId: string, state: string) {
  const isOfTask = ({ event, payload }) => event === "TASK_STATE" && payload.task_id === taskId;
  await watcher.next("TASK_STATE", (frame) => isOfTask(frame) && frame.payload.state === state);
  return watcher.frames.filter(isOfTask).map(({ payload }) => payload.state);
}
