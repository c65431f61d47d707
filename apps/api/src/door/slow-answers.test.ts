import { expect, onTestFinished, vi } from "vitest";
import { gist, nextMessage } from "../../test/door.ts";
import { test } from "../../test/fixtures.ts";
import { KEEP_ALIVE_EVERY_MS } from "./keep-alive.ts";

test("a blocking send to a sleeping agent begins its answer long before a client gives up", async ({ org }) => {
  const agent = await org.newAgent();
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(() => void vi.useRealTimers());
  const parts = [{ kind: "text", text: "hello" }];
  const call = {
    jsonrpc: "2.0",
    id: 1,
    method: "message/send",
    params: { message: { messageId: "m", role: "user", parts } },
  };
  const begun = org.fetch("POST", `/a2a/${agent.id}/`, call);
  const message = await nextMessage(agent);

  vi.advanceTimersByTime(KEEP_ALIVE_EVERY_MS);
  const response = await begun;
  expect(response.status).toBe(200);
  await message.reply({ text: "awake" });
  const text = await response.text();
  expect(text).toMatch(/^ \{/);
  expect(gist(JSON.parse(text).result)).toBe("task completed: awake");
});
