import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";

test.for([
  ["0000-01-01T00:00:00Z", 0],
  ["0001-01-01T00:00:00+23:59", 0],
  ["9999-12-31T23:59:59-23:59", 1],
])("deleting the uploads from before %s deletes %i", async ([time, deleted], { org }) => {
  const agent = await org.newAgent();
  const form = new FormData();
  form.append("files", new Blob(["text"]), "notes.txt");
  await agent.post(`${agent.path}/chat/uploads`, form);
  const answer = await agent.delete(`${agent.path}/chat/uploads?before_ts=${encodeURIComponent(time)}`);
  expect(answer).toMatchObject({ status: 200, body: { deleted } });
});
