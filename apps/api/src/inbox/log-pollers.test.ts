import { expect } from "vitest";
import { doorOf } from "../../test/door.ts";
import { message, test } from "../../test/fixtures.ts";

test("what an agent read from its log and never answered is offered in its inbox", async ({ org }) => {
  const agent = await org.newAgent();
  for (const text of ["answered", "only read"]) await org.post(`${agent.path}/a2a`, message(text));
  await agent.inbox();
  await agent.post(`${agent.path}/notify`, { message: "done" });
  const { body } = await agent.post(`${agent.path}/inbox/receive`, { wait_secs: 0, limit: 10 });
  expect(body.messages.map(({ text }) => text)).toEqual(["only read"]);
});

test("a message too large for the log fails when its agent turns out to poll, and is never shown cut", async ({
  org,
}) => {
  const agent = await org.newAgent();
  const large = await doorOf(org, agent).start("x".repeat(2_000_000));
  await doorOf(org, agent).start("small");
  expect((await agent.inbox()).body.map((row) => row.data.text)).toEqual(["small"]);
  expect((await org.get(`/tasks/${large.id}`)).body).toMatchObject({ state: "failed", error_code: "too_large" });
});
