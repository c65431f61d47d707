import { expect } from "vitest";
import { stateOf, unwrap } from "./door.ts";
import { startPushAgent } from "./push-agent.ts";

/** A webhook on a loopback port. `told(state)` waits for the call that reports that state. */
export async function startReceiver(respond = () => ({})) {
  const server = await startPushAgent(respond);
  async function told(state: string) {
    const find = () => server.requests.find(({ body }) => stateOf(unwrap(body)) === state);
    await expect.poll(find, { message: `a call that says ${state}` }).toBeDefined();
    return find();
  }
  return { ...server, told };
}

/** The queued jobs of a task. */
export const jobsOf = async (app, taskId: string) => [
  ...(await app.sql`
    select *, extract(epoch from run_at - now())::float8 as wait_secs
    from graphile_worker._private_jobs where payload->>'taskId' = ${taskId}`),
];
