import { expect } from "vitest";
import { doorOf, unwrap } from "../../test/door.ts";
import { answerWith, startPushAgent, test } from "../../test/fixtures.ts";

test("two callers that use one contextId have a conversation each at the agent", async ({ org }) => {
  const server = await startPushAgent(({ body }) => {
    const answer = answerWith("ok", body.id);
    return { ...answer, result: { ...answer.result, contextId: body.params.message.contextId } };
  });
  const agent = await org.newAgent({ url: server.url });
  const key = () => org.newToken({ scope: "caller", workspace_ids: [agent.id] });
  const [first, second] = [await key(), await key()];

  for (const caller of [first, second, first, second]) {
    const message = {
      messageId: crypto.randomUUID(),
      role: "user",
      parts: [{ kind: "text", text: "hi" }],
      contextId: "default",
    };
    expect(unwrap(await doorOf(caller, agent, "0.3").result("send", { message })).contextId).toBe("default");
  }
  const seen = server.requests.map(({ body }) => body.params.message.contextId);
  expect(seen[1]).not.toBe("default");
  expect(seen).toEqual(["default", seen[1], "default", seen[1]]);
});
