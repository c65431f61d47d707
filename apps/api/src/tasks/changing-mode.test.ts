import { expect } from "vitest";
import { startPushAgent, test } from "../../test/fixtures.ts";
import {
  act,
  enqueue,
  logOf,
  makeDue,
  newBusyAgent,
  newPushAgent,
  nextMessage,
  receive,
  send,
  taskWhen,
  texts,
} from "../../test/messaging.ts";

const pushedTexts = (server) => server.requests.map(({ body }) => body.params.message.parts[0].text);

test("an inbox follows its agent to a URL, in order, and each sender gets its answer", async ({ org }) => {
  const [agent, peer, server] = [await org.newAgent(), await org.newAgent(), await startPushAgent()];
  await enqueue(org, agent, "1");
  await enqueue(peer, agent, "2");
  await agent.register({ url: server.url });
  expect(await nextMessage(peer)).toMatchObject({ kind: "result", text: "echo: 2" });
  expect(pushedTexts(server)).toEqual(["1", "2"]);
  expect(await logOf(org, agent, "type=a2a_receive&source=canvas&order=asc")).toMatchObject([
    { data: { text: "1" } },
    { method: "notify", response_body: { result: "echo: 1" } },
  ]);
});

test("a leased message can still be answered, and is pushed if its lease lapses", async ({ app, org }) => {
  const [agent, server] = [await org.newAgent(), await startPushAgent()];
  for (const text of ["answered", "dropped"]) await enqueue(org, agent, text);
  const [answered, dropped] = await receive(agent);
  await agent.register({ url: server.url });
  expect((await act(agent, "reply", answered, { text: "done" })).status).toBe(200);
  await makeDue(app, dropped.task_id);
  await taskWhen(org, dropped.task_id, { state: "completed", delivery_mode: "push" });
  expect(pushedTexts(server)).toEqual(["dropped"]);
});

test("a busy queue follows its agent into the inbox, in order", async ({ org }) => {
  const agent = await newBusyAgent(org);
  for (const text of ["1", "2"]) await enqueue(org, agent, text);
  const parked = receive(agent, { wait_secs: 30 });
  await agent.register({ delivery_mode: "poll" });
  expect(await parked).toMatchObject([
    { text: "1", attempt: 1 },
    { text: "2", attempt: 1 },
  ]);
  expect(texts((await agent.inbox()).body)).toEqual(["1", "2"]);
});

test("a push that is turned down after the change goes to the inbox", async ({ org }) => {
  const agent = await newPushAgent(org, async (_, response) => {
    await agent.register({ delivery_mode: "poll" });
    response.writeHead(503, { "Retry-After": "300" }).end();
  });
  const { task_id } = (await send(org, agent, "hi")).body;
  expect(await receive(agent)).toMatchObject([{ task_id, text: "hi" }]);
});
