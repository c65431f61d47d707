import { expect, test } from "vitest";
import { callerOf, createAgent, type Json } from "../support/http.ts";
import { startProduct } from "../support/product.ts";
import { Cli } from "./support/cli.ts";

const cli = new Cli();

test("--follow prints each row once, through a restart of the server and the pruning of its cursor", async () => {
  const { id, token } = await createAgent(cli.admin, "Scribe");
  const path = `/workspaces/${id}/activity`;
  const write = (summary: string) =>
    callerOf(cli.product, token)("POST", path, { activity_type: "agent_log", summary });
  const restart = async (env: object): Promise<void> => {
    const { dataDir, port } = cli.product;
    await cli.product.stop();
    cli.product = await startProduct({ dataDir, env: { PORT: String(port), ...env } });
  };

  // Pruning spares a message that nobody has read, so it is still there when the cursor is gone.
  await cli.send(id, "unread", {}, false);
  for (const summary of ["one", "two"]) await write(summary);
  expect(await cli.output("logs Scribe")).toMatch(/^\S+\treceived\tperson: unread\n\S+\tagent_log\tone\n.*two$/);
  const follower = cli.start("logs Scribe --follow --json -n 1");
  await follower.waitFor(/"two"/);
  await write("three");
  await follower.waitFor(/"three"/);

  await restart({ FLOTILLA_ACTIVITY_RETENTION_SECS: "1" });
  await expect
    .poll(async () => (await cli.admin("GET", path)).body.map((row: Json) => row.summary))
    .toEqual(["unread"]);
  // Messages again, which cannot be pruned before the follower is back.
  for (const text of ["four", "five"]) await cli.send(id, text, {}, false);
  await follower.waitFor(/"five"/);

  follower.child.kill("SIGINT");
  const { code, stdout, stderr } = await follower.exited;
  expect(
    stdout
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line).summary),
  ).toEqual(["two", "three", "four", "five"]);
  expect([code, stderr]).toEqual([0, expect.stringContaining("Trying again")]);
});
