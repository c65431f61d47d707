import { describe, expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { ageLog, enqueue, logOf, readTask, send } from "../../test/messaging.ts";
import { dialects, MoleculeClient } from "../../test/molecule-clients.ts";

async function connect(app, org, dialect) {
  const client = new MoleculeClient(dialect, await org.newAgent());
  await client.start(app.url);
  return client;
}

describe.for(Object.entries(dialects))("%s", ([, dialect]) => {
  test("goes from register to reply, through a restart and a lost cursor", async ({ app, org, start }) => {
    const first = await start(app.sameInstallation);
    const client = await connect(first, org, dialect);
    const { agent } = client;
    const peer = await org.newAgent();
    const ask = async (text: string) =>
      (await peer.post(`${peer.path}/delegate`, { target_id: agent.id, task: text })).body.delegation_id;
    expect((await org.get(agent.path)).body).toMatchObject({ status: "online", delivery_mode: "poll" });

    const tasks = [await enqueue(peer, agent, "1"), await enqueue(org, agent, "2"), await ask("3")];
    expect(await client.echo()).toEqual(["1", "2", "3"]);
    expect(await client.echo()).toEqual([]);

    await enqueue(peer.at(first.url), agent, "4");
    await first.close();
    const second = await start(app.sameInstallation);
    await client.start(second.url);
    expect(await client.echo()).toEqual(["4"]);

    // The agent sleeps until what it has read is pruned, and what came meanwhile is outside every client's window.
    await app.sql`delete from activity where workspace_id = ${agent.id}`;
    await enqueue(peer, agent, "5");
    await ask("6");
    await ageLog(app, agent, 86_400);
    expect([await client.echo(), client.cursorsLost]).toEqual([["5", "6"], 1]);
    expect(await client.echo()).toEqual([]);

    expect((await peer.inbox()).body.map((row) => [row.source_id, row.data.text])).toEqual(
      ["1", "3", "4", "5", "6"].map((text) => [agent.id, `re: ${text}`]),
    );
    expect((await peer.get(`${peer.path}/delegations`)).body).toMatchObject([
      { status: "completed", response_preview: "re: 6" },
      { status: "completed", response_preview: "re: 3" },
    ]);
    const answers = await Promise.all(tasks.map(async (id) => (await readTask(org, id)).answer));
    expect(answers).toEqual(["re: 1", dialect.answersPeople ? "re: 2" : null, "re: 3"]);
  });

  if (!dialect.delegation) return;

  test("writes to its user without hearing itself", async ({ app, org }) => {
    const client = await connect(app, org, dialect);
    await send(org, client.agent, "hello");
    expect([await client.echo(), await client.echo()]).toEqual([["hello"], []]);
    client.cursor = undefined;
    expect((await client.poll()).map(({ text }) => text)).toEqual(["hello"]);
    expect(await logOf(org, client.agent, "type=a2a_receive&source=canvas")).toMatchObject([
      { method: "notify", response_body: { result: "re: hello" } },
      { kind: "canvas_user", data: { text: "hello" } },
    ]);
  });

  test("delegates to a poller, and gets the real answer", async ({ app, org }) => {
    const [client, target] = [await connect(app, org, dialect), await connect(app, org, dialects["the Go CLI"])];
    const { status, body } = await client.delegate(target.agent.id, "count");
    expect(status).toBe(202);
    const repeat = async () => (await client.delegate(target.agent.id, "count")).body;
    expect(await repeat()).toMatchObject({ delegation_id: body.delegation_id, status: "queued" });
    expect(await target.echo()).toEqual(["count"]);
    expect(await repeat()).toMatchObject({ delegation_id: body.delegation_id, status: "completed" });
    expect(await client.poll()).toMatchObject([{ text: "re: count" }]);
  });
});

test("two CLIs that answer everything stop after ten messages", async ({ app, org }) => {
  const [a, b] = [await connect(app, org, dialects["the Go CLI"]), await connect(app, org, dialects["the Go CLI"])];
  await send(a.agent, b.agent, "hi");
  const heard = [];
  for (let round = 0; round < 8; round++) heard.push(...(await b.echo()), ...(await a.echo()));
  expect(heard).toHaveLength(10);
});
