import { Webhook } from "standardwebhooks";
import { expect } from "vitest";
import { startPushAgent } from "./push-agent.ts";

export const ALL_EVENTS = ["approval.requested", "agent.offline", "task.failed", "budget.reached"];
export const URL_SECRET = "T0PSECRET";

/** Checks a request as its receiver would, with the official library, and gives its body. */
export const verified = (secret: string, { text, headers }) => new Webhook(secret).verify(text, headers);

/**
 * A webhook of the org, with the loopback server behind it. That answers with `answer.status` and `answer.headers`,
 * once `answer.after` has resolved.
 */
export async function newAlert(org, fields = {}) {
  const answer = { status: 200, headers: {}, after: undefined };
  const server = await startPushAgent(async (_request, response) => {
    await answer.after;
    response.writeHead(answer.status, answer.headers).end(`the receiver's own words, ${URL_SECRET}`);
  });
  const url = `${server.url}/hooks/${URL_SECRET}?key=${URL_SECRET}`;
  const created = await org.post("/org/webhooks", { name: "Ops", url, events: ALL_EVENTS, ...fields });
  expect(created, created.text).toMatchObject({ status: 201 });
  const { id, secret } = created.body;
  const path = `/org/webhooks/${id}`;
  const log = async (query = "") => (await org.get(`${path}/deliveries?${query}`)).body;
  return {
    id,
    secret,
    path,
    server,
    answer,
    log,
    /** Waits for the `nth` request, counted from 1. */
    async request(nth: number) {
      await expect.poll(() => server.requests.length).toBeGreaterThanOrEqual(nth);
      return server.requests[nth - 1];
    },
    /** Waits until the newest delivery has these fields. */
    async latest(wanted) {
      await expect.poll(async () => (await log())[0]).toMatchObject(wanted);
      return (await log())[0];
    },
  };
}

export const askApproval = async (agent, fields = {}) =>
  (await agent.post(`${agent.path}/approvals`, { action: "Deploy", ...fields })).body.approval_id;

export const secsUntil = (time: string) => (Date.parse(time) - Date.now()) / 1000;
