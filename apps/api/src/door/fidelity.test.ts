import { createGzip, gzipSync } from "node:zlib";
import { describe, expect } from "vitest";
import {
  answering,
  doorOf,
  gate,
  gist,
  gists,
  newCardedAgent,
  nextMessage,
  says,
  streamFrom,
  take,
  textOf,
  VERSIONS,
} from "../../test/door.ts";
import { answerWith, test } from "../../test/fixtures.ts";
import { newPushAgent } from "../../test/messaging.ts";

// These go as text, since a JavaScript value could not hold their numbers.
const DATA = '{"big":9223372036854775807,"price":1.10}';
const partIn = (version) => `{${version === "0.3" ? '"kind":"data",' : ""}"data":${DATA},"x-part":1}`;
const messageIn = (version, role) =>
  `{${version === "0.3" ? `"kind":"message","role":"${role}"` : `"role":"ROLE_${role.toUpperCase()}"`},"messageId":"${crypto.randomUUID()}","parts":[${partIn(version)}],"x-message":18446744073709551615}`;
const requestIn = (version, method, id) =>
  `{"jsonrpc":"2.0","id":${id},"method":"${method}","params":{"message":${messageIn(version, "user")},"x-params":1},"x-envelope":1}`;

function expectIntact(text: string) {
  for (const piece of [DATA, '"x-part":1', '"x-message":18446744073709551615']) expect(text).toContain(piece);
}

describe.each(VERSIONS)("in %s", (version) => {
  test.for(["9007199254740993", "0", '"7"'])(
    "the id %s, big numbers and unknown fields survive a push",
    async (id, { org }) => {
      const said = messageIn(version, "agent");
      const result = version === "0.3" ? said : `{"message":${said}}`;
      const agent = await newCardedAgent(
        org,
        version,
        (_, response) => void response.end(`{"jsonrpc":"2.0","id":${id},"result":${result},"x-answer":1}`),
      );
      const { client, path, envelope } = doorOf(org, agent, version);
      const request = requestIn(version, envelope("send").method, id);
      const answer = await client.post(path, request);
      expect(agent.server.requests[0]).toMatchObject({ text: request, headers: { "a2a-version": version } });
      expect(answer.body).toEqual(JSON.parse(`{"jsonrpc":"2.0","id":${id},"result":${result},"x-answer":1}`));
      expectIntact(answer.text);

      const streamed = await client.post(path, requestIn(version, envelope("stream").method, id));
      const events = streamed.text.trim().split("\n\n");
      expectIntact(events.at(-1));
      const refused = await client.post(path, `{"jsonrpc":"2.0","id":${id},"method":"nothing"}`);
      for (const text of [answer.text, refused.text, ...events]) expect(text).toContain(`"jsonrpc":"2.0","id":${id},`);
    },
  );

  test("they survive an inbox, in both directions", async ({ org }) => {
    const agent = await org.newAgent();
    const { client, path, envelope } = doorOf(org, agent, version);
    const waiting = client.post(path, requestIn(version, envelope("send").method, 1));
    const received = await agent.with({ "A2A-Version": version }).post(`${agent.path}/inbox/receive`, {});
    expectIntact(received.text);
    const reply = `{"artifacts":[{"parts":[${partIn(version)}],"x-artifact":9007199254740993}]}`;
    await agent.post(`${agent.path}/inbox/${received.body.messages[0].task_id}/reply`, reply);
    const artifacts = /"artifacts":.*?"history"/.exec((await waiting).text)[0];
    for (const piece of [DATA, '"x-part":1', '"x-artifact":9007199254740993']) expect(artifacts).toContain(piece);
  });

  test("big numbers survive a change of version too", async ({ org }) => {
    const other = version === "0.3" ? "1.0" : "0.3";
    const agent = await newCardedAgent(
      org,
      other,
      (_, response) => void response.end(`{"result":${messageIn(other, "agent")}}`),
    );
    const { client, path, envelope } = doorOf(org, agent, version);
    expectIntact((await client.post(path, requestIn(version, envelope("send").method, 1))).text);
    expectIntact(agent.server.requests[0].text);
  });

  test("a NUL and half an emoji reach an agent and come back", async ({ org }) => {
    const text = "a\u0000b \ud83d 😀";
    const door = doorOf(org, await newPushAgent(org), version);
    expect(textOf(await door.send(text, { messageId: text }))).toBe(`echo: ${text}`);
    expect(gist((await take(await door.stream(text))).at(-1))).toBe(`completed: echo: ${text}`);
  });
});

test("a file of several megabytes passes, and one over the limit is 413", async ({ org }) => {
  const agent = await org.newAgent();
  const door = doorOf(org, agent);
  const raw = Buffer.alloc(5_000_000, 7).toString("base64");
  await door.start("", { parts: [{ raw }], configuration: { historyLength: 0 } });
  expect((await nextMessage(agent)).message.parts[0].file.bytes === raw).toBe(true);
  const refused = await door.call("send", door.saying("", { parts: [{ raw }, { raw }] }));
  expect(refused).toMatchObject({ status: 413, body: { error: { message: expect.stringContaining("10 MiB") } } });
});

test("an agent gets the tenant of its own interface, never the caller's", async ({ org }) => {
  for (const tenant of ["its-own", undefined]) {
    const agent = await newCardedAgent(org, "1.0", undefined, { tenant });
    const door = doorOf(org, agent);
    await door.result("send", { ...door.saying("hello"), tenant: "claimed" });
    expect(agent.server.requests[0].body.params.tenant).toBe(tenant);
  }
});

test("a 0.3 agent is told outright to wait when there is a configuration", async ({ org }) => {
  const agent = await newPushAgent(org);
  const configuration = { acceptedOutputModes: ["text/plain"] };
  for (const version of VERSIONS) await doorOf(org, agent, version).send("hello", { configuration });
  for (const { body } of agent.server.requests)
    expect(body.params.configuration).toEqual({ ...configuration, blocking: true });
});

test("a 1.0 caller gets a 0.3 agent's times in UTC", async ({ org }) => {
  const at = (timestamp) => ({
    ...says.status("working"),
    status: { ...says.status("working", "note").status, timestamp },
  });
  const times = ["2027-01-02T04:04:05+01:00", "2027-01-02T03:04:05.000", "yesterday"];
  const agent = await newCardedAgent(org, "0.3", (request, response) =>
    streamFrom(request, response)(says.task("working"), ...times.map(at), says.status("completed")),
  );
  const notes = (await take(await doorOf(org, agent).stream("hello"))).filter(
    (event) => gist(event) === "working: note",
  );
  const utc = "2027-01-02T03:04:05.000Z";
  expect(notes.map((event) => event.statusUpdate.status.timestamp)).toEqual([utc, utc, undefined]);
});

test("an answer in gzip is readable, with true headers", async ({ org }) => {
  const agent = await newPushAgent(
    org,
    (_, response) =>
      void response
        .writeHead(200, { "Content-Encoding": "gzip" })
        .end(gzipSync(JSON.stringify(answerWith("é".repeat(999))))),
  );
  const door = doorOf(org, agent, "0.3");
  const { headers, text, body } = await door.call("send", door.saying("hello"));
  expect(textOf(body.result)).toBe("é".repeat(999));
  expect([headers.get("content-encoding"), Number(headers.get("content-length"))]).toEqual([
    null,
    Buffer.byteLength(text),
  ]);
});

const framings = { LF: "\n", CRLF: "\r\n", CR: "\r", gzip: "\n" };

test.for(Object.keys(framings))(
  "a stream in %s, sent byte by byte, is passed on event by event",
  async (name, { org }) => {
    const end = framings[name];
    const heard = gate();
    const agent = await newCardedAgent(org, "0.3", async (request, response) => {
      response.writeHead(200, {
        "Content-Type": "text/event-stream",
        ...(name === "gzip" && { "Content-Encoding": name }),
      });
      const out = name === "gzip" ? createGzip({ flush: 2 }) : response;
      if (out !== response) out.pipe(response);
      async function say(result) {
        const lines = JSON.stringify(answering(request, result)).replace(",", `,${end}data: `);
        for (const byte of Buffer.from(`: ping${end}${end}data: ${lines}${end}${end}`)) {
          out.write(Buffer.of(byte));
          await new Promise(setImmediate);
        }
      }
      await say(says.piece("å😀"));
      await heard.opened;
      await say(says.status("completed"));
    });
    const stream = await doorOf(org.with({ "Accept-Encoding": "gzip" }), agent).stream("hello");
    expect([stream.headers.get("x-accel-buffering"), stream.headers.get("content-encoding")]).toEqual(["no", null]);
    expect(gists(await take(stream, (event) => event.artifactUpdate))).toEqual(["task submitted", "=å😀"]);
    heard.open();
    expect(gists(await take(stream))).toEqual(["completed"]);
  },
);

test("the whole answer shows in every shape that an agent gives it", async ({ org }) => {
  const artifacts = ["one", "two"].map((text) => ({ parts: [{ type: "text", text }] }));
  const shape = { id: "own", status: { state: "completed", message: null }, artifacts };
  const door = doorOf(org, await newPushAgent(org, () => ({ status: "ok", result: shape })));
  expect((await door.send("hello")).artifacts).toEqual([
    { artifactId: "artifact-1", parts: [{ text: "one" }] },
    { artifactId: "artifact-2", parts: [{ text: "two" }] },
  ]);
  expect(gists(await take(await door.stream("hello")))).toEqual(["task submitted", "=one", "=two", "completed"]);
});
