import { describe, expect } from "vitest";
import {
  answering,
  doorOf,
  gate,
  gist,
  gists,
  newCardedAgent,
  says,
  stateOf,
  streamFrom,
  take,
  textOf,
  VERSIONS,
} from "../../test/door.ts";
import { answerWith, test } from "../../test/fixtures.ts";
import { newPushAgent } from "../../test/messaging.ts";
import { newOfficialAgent, officialClient, startOfficialAgent } from "../../test/official-sdk.ts";

const methodsAt = ({ requests }) => requests.map(({ body }) => body.method);
const rpcError = ({ body }, code) => ({ jsonrpc: "2.0", id: body.id, error: { code, message: "No" } });

const refusals = {
  "an unknown method": (request) => rpcError(request, -32601),
  "an unsupported operation": (request) => rpcError(request, -32004),
  "HTTP 422": (_, response) => void response.writeHead(422).end("{}"),
};

describe.each(VERSIONS)("for a %s caller", (version) => {
  test.for(Object.keys(refusals))("an agent that calls a stream %s is streamed all the same", async (name, { org }) => {
    const agent = await newPushAgent(org, (request, response) =>
      request.body.method === "message/send" ? answerWith("plain") : refusals[name](request, response),
    );
    const client = await officialClient(org, agent, version);
    expect(gists(await take(client.stream("hello")))).toEqual(["task submitted", "completed: plain"]);
    expect(methodsAt(agent.server)).toEqual(["message/stream", "message/send"]);
  });

  test("a bare message is the answer to a blocking send", async ({ org }) => {
    const client = await officialClient(org, await newPushAgent(org), version);
    expect(await client.send("hello")).toMatchObject({ role: "ROLE_AGENT", parts: [{ text: "echo: hello" }] });
  });

  test.for(VERSIONS)("an official %s agent that has shown no card is understood", async (spoken, { org }) => {
    const server = await startOfficialAgent(spoken);
    const client = await officialClient(org, await org.newAgent({ url: server.url }), version);
    const asked = await client.send("ask");
    const events = await take(client.stream("Oslo", { taskId: asked.id }));
    expect(gists(events)).toEqual(["task submitted", "=Oslo", "completed: done"]);
    expect(gists(await take(client.stream("new")))).toContain("=new");
    expect(server.turns).toHaveLength(3);
  });
});

describe.each(VERSIONS)("an official %s agent", (version) => {
  test("with no streams is polled for a streaming caller, and its old question is not taken for new", async ({
    org,
  }) => {
    const agent = await newOfficialAgent(org, version, { streaming: false });
    const door = doorOf(org, agent);
    const stream = await door.stream("slow");
    expect(gists(await take(stream, (event) => event.artifactUpdate))).toContain("=Hel");
    agent.halfway.open();
    expect(gists(await take(stream)).slice(-2)).toEqual(["=Hello", "completed: done"]);

    const { id } = await door.send("ask");
    expect(gist((await take(await door.stream("Oslo", { taskId: id }))).at(-1))).toBe("completed: done");
  });

  test("that does not restate a continued task gets each answer once", async ({ org }) => {
    const agent = await newOfficialAgent(org, version, { recaps: false });
    const door = doorOf(org, agent);
    const { id } = await door.send("ask");
    await door.start("ask", { taskId: id });
    await expect.poll(async () => gist({ task: await door.get(id) })).toBe("task input-required: Which day?");
    // Its own SDK refuses such a stream, but only after the agent has had the message.
    expect(gist((await take(await door.stream("Monday", { taskId: id }))).at(-1))).toMatch(
      /^failed: .* before initial/,
    );
    expect(agent.turns).toHaveLength(3);
  });

  test("gets its own ids for the tasks that a message refers to", async ({ org }) => {
    const agent = await newOfficialAgent(org, version);
    const door = doorOf(org, agent);
    const { id } = await door.send("first");
    const second = await door.send("second", { referenceTaskIds: [id] });
    expect(agent.turns[1].referenceTasks.map((task) => task.id)).toEqual([agent.turns[0].taskId]);
    expect(second.history[0].referenceTaskIds).toEqual([id]);
  });
});

test("an agent that has moved on from the version in its card is still reached", async ({ org }) => {
  const server = await startOfficialAgent("1.0");
  const agent = await org.newAgent({ url: server.url });
  await agent.register({ url: server.url, agent_card: { name: "Old", url: server.url, protocolVersion: "0.3.0" } });
  expect(stateOf(await doorOf(org, agent, "0.3").send("hello"))).toBe("completed");
});

test("a blocking caller waits while an agent that answered 'working' is polled, through a failed poll", async ({
  org,
}) => {
  const answers = [says.task("working"), 503, says.task("working", "halfway"), says.task("completed", "42")];
  const agent = await newPushAgent(org, (request, response) => {
    const answer = answers.shift();
    return answer === 503 ? void response.writeHead(503).end() : answering(request, answer);
  });
  expect(gist({ task: await doorOf(org, agent).send("hello") })).toBe("task completed: 42");
  expect(methodsAt(agent.server)).toEqual(["message/send", "tasks/get", "tasks/get", "tasks/get"]);
  expect(agent.server.requests[1].body.params).toEqual({ id: "own-task" });
});

test("an agent that names a conversation in a bare message gets that name back", async ({ org }) => {
  const agent = await newPushAgent(org, (request) =>
    answering(request, { ...answerWith("hi").result, contextId: "own-context" }),
  );
  const door = doorOf(org, agent, "0.3");
  for (const text of ["one", "two"]) expect((await door.send(text, { contextId: "mine" })).contextId).toBe("mine");
  expect(agent.server.requests.map(({ body }) => body.params.message.contextId)).toEqual(["mine", "own-context"]);
});

test("a stream that holds nothing but a question is that question, also when it is asked again", async ({ org }) => {
  const agent = await newCardedAgent(org, "0.3", async (request, response) => {
    await streamFrom(request, response)(says.task("input-required", "Which?"));
    response.end();
  });
  const door = doorOf(org, agent);
  const first = await take(await door.stream("hello"));
  const second = await take(await door.stream("pardon", { taskId: first[0].task.id }));
  for (const events of [first, second]) expect(gists(events)).toEqual(["task submitted", "input-required: Which?"]);
});

test("a continued task does not stream its earlier artifacts again", async ({ org }) => {
  const draft = says.piece("draft");
  const turns = [
    [says.task("working"), draft, says.status("auth-required", "Sign in")],
    [
      says.task("auth-required", "Sign in", { artifacts: [draft.artifact] }),
      says.piece("!", true),
      says.status("completed"),
    ],
  ];
  const agent = await newCardedAgent(org, "0.3", (request, response) =>
    streamFrom(request, response)(...turns.shift()),
  );
  const door = doorOf(org, agent, "0.3");
  const first = await take(await door.stream("hello"));
  expect(first.at(-1)).toMatchObject({ final: true, status: { state: "auth-required" } });
  const { id } = first[0];
  expect(gists(await take(await door.stream("done", { taskId: id })))).toEqual(["task submitted", "+!", "completed"]);
  expect((await door.get(id)).artifacts.map(textOf)).toEqual(["draft!"]);
});

test("a caller that vanishes in mid-stream cancels nothing", async ({ org }) => {
  const left = gate();
  const agent = await newCardedAgent(org, "0.3", async (request, response) => {
    const say = streamFrom(request, response);
    await say(says.task("working"), says.piece("Hel"));
    await left.opened;
    await say(says.piece("lo", true), says.status("completed"));
  });
  const door = doorOf(org, agent);
  const leaving = new AbortController();
  const [{ task }] = await take(await door.stream("hello", {}, leaving.signal), (event) => event.artifactUpdate);
  leaving.abort();
  left.open();
  await expect.poll(async () => stateOf(await door.get(task.id))).toBe("completed");
  expect((await door.get(task.id)).artifacts.map(textOf)).toEqual(["Hello"]);
});
