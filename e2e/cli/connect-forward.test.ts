import { json } from "node:stream/consumers";
import { expect, test } from "vitest";
import { loopbackServer } from "../support/fixtures.ts";
import { callerOf, createAgent, type Json } from "../support/http.ts";
import { a2aServer } from "./support/a2a-server.ts";
import { Cli, failure } from "./support/cli.ts";

const cli = new Cli();
const { admin, connect, send, streamed } = cli;

const parts = [
  { kind: "text", text: "look" },
  { kind: "data", data: { seats: 2 } },
  { kind: "file", file: { bytes: "aGk=", name: "hi.txt", mimeType: "text/plain" } },
];

test.each([
  ["0.3", true],
  ["0.3", false],
  ["1.0", true],
  ["1.0", false],
] as const)("a server of version %s (streaming: %s) is reached in full", async (version, streaming) => {
  const local = await a2aServer(version, streaming);
  const { id } = await connect(["--name", `Local ${version} ${streaming}`, "--forward", local.url]);
  const card = (await admin("GET", `/a2a/${id}/.well-known/agent-card.json`)).body;
  expect(card).toMatchObject({ description: "A local agent", skills: [{ name: "Plans trips" }] });
  expect(JSON.stringify((await admin("GET", `/workspaces/${id}`)).body)).not.toContain("/rpc");

  expect(await send(id, "", { parts })).toMatchObject({ state: "completed", artifacts: [{ name: "report", parts }] });
  expect(local.messages[0].parts[2]).toEqual(
    version === "0.3" ? parts[2] : { raw: "aGk=", filename: "hi.txt", mediaType: "text/plain" },
  );

  const held = await send(id, "hold", {}, false);
  await expect.poll(() => streamed(held.id)).toBe("first ");
  await expect.poll(async () => (await cli.task(held.id)).status.message?.parts[0].text).toBe("thinking");
  local.finish();
  await expect.poll(() => cli.task(held.id)).toMatchObject({ state: "completed", answer: "first second" });

  const asked = await send(id, "ask");
  expect(asked).toMatchObject({ state: "input-required", answer: "Which city?" });
  expect(await send(id, "Oslo", { taskId: asked.id })).toMatchObject({
    id: asked.id,
    state: "completed",
    answer: "Oslo",
  });
  expect(local.taskIds[3]).toBe(local.taskIds[2]);

  const refused = await send(id, "refuse");
  expect(refused).toMatchObject({ state: "failed", error: "the A2A server answered with an error: no can do" });

  const [working, waiting] = [await send(id, "hold", {}, false), await send(id, "ask")];
  await expect.poll(() => streamed(working.id)).toBe("first ");
  for (const task of [working, waiting]) await admin("POST", `/tasks/${task.id}/cancel`);
  await expect.poll(() => local.canceled.toSorted()).toEqual(local.taskIds.slice(4).toSorted());
});

test("a conversation and an open question outlast a restart, and senders never share a context", async () => {
  const local = await a2aServer("1.0", true);
  const first = await connect(["--name", "Planner", "--forward", local.url]);
  const asked = await send(first.id, "ask", { contextId: "trip" });
  first.child.kill("SIGTERM");
  expect((await first.exited).code).toBe(0);

  const { id } = await connect(["--name", "Planner", "--forward", `${local.url}/rpc`]);
  expect(await send(id, "Oslo", { taskId: asked.id })).toMatchObject({ state: "completed", answer: "Oslo" });
  await send(id, "and back", { contextId: "trip" });
  const peer = callerOf(cli.product, (await createAgent(admin, "Peer")).token);
  const message = { kind: "message", role: "user", messageId: "m", contextId: "trip", parts };
  await peer("POST", `/a2a/${id}/`, { jsonrpc: "2.0", id: 1, method: "message/send", params: { message } });

  const [opening] = local.messages;
  expect(local.messages.map(({ contextId }) => contextId === opening.contextId)).toEqual([true, true, true, false]);
  expect(local.taskIds[1]).toBe(local.taskIds[0]);
});

test("a server that names its own contexts and answers with bare messages keeps its conversation", async () => {
  const local = await loopbackServer(async (request, response) => {
    if (request.method === "GET") return void response.end('{"name":"Strict"}');
    const { contextId }: Json = ((await json(request)) as Json).params.message;
    const result = { kind: "message", contextId: "mine", parts: [{ kind: "text", text: contextId ?? "new" }] };
    const refused = contextId && contextId !== "mine";
    response.end(JSON.stringify(refused ? { error: { code: -32602, message: "unknown context" } } : { result }));
  });
  const { id } = await connect(["--name", "Strict", "--forward", local.url]);
  expect((await send(id, "one", { contextId: "c" })).answer).toBe("new");
  expect((await send(id, "two", { contextId: "c" })).answer).toBe("mine");
});

test("an address with no agent is refused before a workspace is made", async () => {
  const empty = await loopbackServer((_, response) => response.writeHead(404).end());
  const rude = await loopbackServer((request) => request.socket.destroy());
  expect(await cli.run(`connect --name None --forward ${empty.url}`)).toMatchObject(failure(1, /no agent card/));
  expect(await cli.run(`connect --name None --forward ${rude.url}`)).toMatchObject(failure(1, /check that it runs\n$/));
  expect((await admin("GET", "/workspaces")).body).not.toContainEqual(expect.objectContaining({ name: "None" }));
});
