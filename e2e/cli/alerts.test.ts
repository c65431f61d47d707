import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { loopbackServer } from "../support/fixtures.ts";
import { createAgent } from "../support/http.ts";
import { Cli, failure } from "./support/cli.ts";

const { admin, json, output, run } = new Cli();

test("an alert is created from a piped URL, tested, changed and removed", async () => {
  const posts: string[] = [];
  const receiver = await loopbackServer(async (request, response) => {
    posts.push(`${request.url} ${JSON.parse(await text(request)).text}`);
    response.writeHead(posts.length === 1 ? 410 : 200).end();
  });
  const input = `${receiver.url}/hidden\r\n`;
  const secret = await output("alert create Ops --format slack --events task.failed,agent.offline", { input });
  expect(secret).toMatch(/^whsec_\S{44}$/);
  expect(await run("alert test ops")).toMatchObject(failure(1, /not delivered: the receiver answered HTTP 410/));

  const [listed, history] = await Promise.all([output("alert list"), output("alert history Ops --state failed")]);
  expect(listed.split("\t").slice(1).join(" ")).toBe(
    `Ops slack ${receiver.url}/… agent.offline,task.failed 0 failed off: its receiver answered 410 Gone`,
  );
  const [delivery, , event] = history.split("\t");
  expect(event).toBe("webhook.test");
  const [, rotated] = await Promise.all([output("alert update Ops --enable"), json("alert rotate Ops --overlap 0")]);
  expect(rotated).toMatchObject({ secret: expect.not.stringContaining(secret), old_secret_expires_at: null });
  await output(`alert retry Ops ${delivery}`);
  await expect.poll(() => posts).toEqual(Array(2).fill("/hidden Test alert: Ops"));

  await output("alert remove Ops");
  expect((await admin("GET", "/org/webhooks")).body).toEqual([]);
});

test("a ping budget is set and shown", async () => {
  const { id } = await createAgent(admin, "Scout");
  expect(await output("workspace pings Scout on --capacity 3 --refill 2h")).toBe(
    "3 of 3 pings left; one more every 120 minutes",
  );
  await admin("POST", `/workspaces/${id}/notify`, { message: "Look" });
  expect(await output("workspace pings Scout")).toMatch(/^2 of 3 pings left; .*, the next at \d{4}-/);
});
