import { expect } from "vitest";
import { textMessage } from "../support/http.ts";
import { Crowd, expectThrottled, tally, times } from "./support/crowd.ts";
import { expectServed, LONG, type Org, test } from "./support/replica.ts";
import { silentServer } from "./support/silent-server.ts";

async function expectPushed(org: Org): Promise<void> {
  const quick = await silentServer();
  quick.answer("at once");
  const { body } = await org.call("POST", `${(await org.newAgent({ url: quick.url })).path}/a2a`, textMessage("hello"));
  expect(body.result.parts).toMatchObject([{ text: "at once" }]);
}

test.for([
  ...(LONG ? [{ budget: "8000 pushes in flight", text: "short", fit: 4000 }] : []),
  { budget: "64 MiB for messages that are being pushed", text: "x".repeat(1_000_000), fit: 34 },
])("a silent agent holds only its org's share of $budget", async ({ budget, text, fit }, { product, flood, other }) => {
  const silent = await silentServer();
  const path = `${(await flood.newAgent({ url: silent.url })).path}/a2a`;
  const sending = { headers: { Prefer: "respond-async" }, body: JSON.stringify(textMessage(text)) };
  const [sent, late] = [new Crowd(product, flood.token), new Crowd(product, flood.token)];
  // The last comes alone, so that it meets the pushes and not the requests that began them.
  await sent.sendMany(fit - 1, path, sending);
  await sent.answered(fit - 1);
  sent.send(path, sending);
  expect(tally(await sent.answered(fit))).toEqual({ 200: fit });
  await silent.reached(fit);
  late.send(path, sending);
  expectThrottled(await late.answered(1), budget);

  await expectPushed(other);
  await expectServed(product, other);
  silent.answer("at last");
  await expect.poll(async () => (await flood.call("GET", "/tasks?state=working")).body).toEqual([]);
  expect(silent.calls()).toBe(fit);
  await expectPushed(flood);
});

test("a silent webhook does not hold every job worker", async ({ flood, other }) => {
  const [agent, silent, quick] = [await silentServer(), await silentServer(), await silentServer()];
  agent.answer("done");
  quick.answer("thanks");
  async function sendWithWebhooks(org: Org, url: string, count: number): Promise<void> {
    const door = `/a2a/${(await org.newAgent({ url: agent.url })).id}/`;
    const call = (n: number) => ({
      jsonrpc: "2.0",
      id: n,
      method: "message/send",
      params: {
        message: { kind: "message", role: "user", messageId: `m${n}`, parts: [{ kind: "text", text: "go" }] },
        configuration: { blocking: true, pushNotificationConfig: { url } },
      },
    });
    for (const { body } of await Promise.all(times(count, (n) => org.call("POST", door, call(n)))))
      expect(body.error).toBeUndefined();
  }
  await sendWithWebhooks(flood, silent.url, 60);
  await silent.reached(1);
  await sendWithWebhooks(other, quick.url, 1);
  await quick.reached(1);
  // In the order of arrival, all of these would have been called first.
  expect(silent.calls()).toBeLessThan(30);
  silent.answer("thanks");
});
