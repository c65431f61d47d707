import { expect } from "vitest";
import { textMessage } from "../support/http.ts";
import { Crowd, expectThrottled, readOutcome, tally, times } from "./support/crowd.ts";
import { expectServed, LONG, MIB, test } from "./support/replica.ts";
import { silentServer } from "./support/silent-server.ts";

const doorCall = (part: string): string =>
  `{"jsonrpc":"2.0","id":1,"method":"message/send","params":{"configuration":{"blocking":true},
    "message":{"kind":"message","role":"user","messageId":"${crypto.randomUUID()}","parts":[${part}]}}}`;
const largeCall = (): string => doorCall(`{"kind":"text","text":"${"x".repeat(9 * MIB)}"}`);
const crowdedCall = (objects: number): string =>
  doorCall(`{"kind":"data","data":{"all":[${"{},".repeat(objects)}{}]}}`);

test("large messages to a silent agent fill only their org's share", async ({ product, flood, other }) => {
  const [silent, quick] = [await silentServer(), await silentServer()];
  const door = `/a2a/${(await flood.newAgent({ url: silent.url })).id}/`;
  const [held, late, others] = [flood, flood, other].map(({ token }) => new Crowd(product, token));
  times(4, () => held.send(door, { body: largeCall() }));
  await silent.reached(4);

  // No byte of these bodies is ever sent, and the chunked one never ends.
  times(50, () => late.send(door, { headers: { "Content-Length": 9 * MIB } }));
  late.send(door, {}).write(" ".repeat(MIB));
  expectThrottled(await late.answered(51), "64 MiB for messages in flight");

  quick.answer("at once");
  others.send(`/a2a/${(await other.newAgent({ url: quick.url })).id}/`, { body: largeCall() });
  expect(await others.answered(1)).toMatchObject([{ status: 200, text: expect.stringContaining("at once") }]);
  expect(held.outcomes).toEqual([]);

  silent.answer("at last");
  for (const { text } of await held.answered(4)) expect(text).toContain("at last");
  await expectServed(product, flood);
});

test("JSON counts for what it costs once parsed", async ({ product, flood, other }) => {
  const silent = await silentServer();
  const door = `/a2a/${(await flood.newAgent({ url: silent.url })).id}/`;
  const [held, late] = [new Crowd(product, flood.token), new Crowd(product, flood.token)];
  late.send(door, { body: crowdedCall(3_000_000) });
  expect(await late.answered(1)).toMatchObject([{ status: 413, text: expect.stringContaining("too many values") }]);
  held.send(door, { body: crowdedCall(1_000_000) });
  await silent.reached(1);
  late.send(door, { body: crowdedCall(1_000_000) });
  expectThrottled((await late.answered(2)).slice(1), "messages in flight");
  await expectServed(product, other);
  silent.answer("at last");
  expect(await held.answered(1)).toMatchObject([{ text: expect.stringContaining("at last") }]);
});

test("trickled bodies fill only their org's share, and not its heartbeats'", async ({ product, flood, other }) => {
  const agent = await flood.newAgent();
  const trickles = new Crowd(product, flood.token);
  times(100, () => trickles.send("/workspaces", { headers: { "Content-Length": MIB } }).write("{"));
  expectThrottled(await trickles.answered(68), "64 MiB for request bodies");
  expect((await agent.call("POST", "/registry/heartbeat", { workspace_id: agent.id })).status).toBe(200);
  await expectServed(product, other);
  expect(trickles.outcomes).toHaveLength(68);

  trickles.hangUp();
  const large = { name: "After", padding: "x".repeat(1_000_000) };
  await expect.poll(async () => (await flood.call("POST", "/workspaces", large)).status).toBe(201);
});

test("uploads and stalled downloads fill only their org's share", async ({ product, flood, other }) => {
  const form = Buffer.from(
    `--edge\r\nContent-Disposition: form-data; name="files"; filename="a"\r\n\r\n${"x".repeat(25 * MIB)}\r\n--edge--\r\n`,
  );
  const headers = { "Content-Type": "multipart/form-data; boundary=edge", "Content-Length": form.length };
  const [agent, otherAgent] = [await flood.newAgent(), await other.newAgent()];
  const [uploads, others] = [new Crowd(product, flood.token), new Crowd(product, other.token)];
  const open = new Set(times(20, () => uploads.send(`${agent.path}/chat/uploads`, { headers })));
  for (const each of open) each.once("response", () => open.delete(each));
  expectThrottled(await uploads.answered(17), "128 MiB for uploads and downloads");
  others.send(`${otherAgent.path}/chat/uploads`, { headers, body: form });
  expect(tally(await others.answered(1))).toEqual({ 200: 1 });
  for (const each of open) each.end(form);
  const outcomes = await uploads.answered(20);
  expect(tally(outcomes)).toEqual({ 200: 3, 503: 17 });

  const file = JSON.parse(outcomes[19].text).files[0].uri.replace("workspace:", "");
  const downloads = await Promise.all(times(20, () => uploads.stall(`${agent.path}/chat/download?path=${file}`)));
  await expectServed(product, other);
  const read = await Promise.all(downloads.map(readOutcome));
  expect(tally(read)).toEqual({ 200: 3, 503: 17 });
  expect(read.filter(({ text }) => text.length === 25 * MIB)).toHaveLength(3);
});

test("large answers that come at once are all passed on", async ({ product, flood, other }) => {
  const count = LONG ? 20 : 8;
  const silent = await silentServer();
  const agent = await flood.newAgent({ url: silent.url });
  const callers = new Crowd(product, flood.token);
  times(count, (n) => callers.send(`${agent.path}/a2a`, { body: JSON.stringify(textMessage(`question ${n}`)) }));
  await silent.reached(count);
  silent.answer("x".repeat(9 * MIB));
  await expectServed(product, other);
  const outcomes = await callers.answered(count);
  expect(outcomes.map(({ status, text }) => [status, text.length > 9 * MIB])).toEqual(times(count, () => [200, true]));
});
