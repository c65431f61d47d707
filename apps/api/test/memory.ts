import { expect } from "vitest";

/** Gives the new memory's id. */
export async function remember(agent, content: string, fields = {}) {
  const answer = await agent.post(`${agent.path}/memories`, { content, scope: "LOCAL", ...fields });
  expect(answer.status, answer.text).toBe(201);
  return answer.body.id;
}

/** The contents that a search gives, in its order. */
export async function recalled(agent, query = {}) {
  const answer = await agent.get(`${agent.path}/memories?${new URLSearchParams(query)}`);
  expect(answer.status, answer.text.slice(0, 300)).toBe(200);
  return answer.body.map((memory) => memory.content);
}
