import { socketCloseCodes } from "@flotilla/protocol";
import { expect } from "vitest";
import { Client, test } from "../../test/fixtures.ts";
import { seedOrg } from "../../test/route-samples.ts";
import { storedRows } from "../../test/stored.ts";

test("a new org comes with a working admin token, and is listed after the default one", async ({ app }) => {
  const created = await app.operator.post("/orgs", { name: "R&D" });
  expect(created.status).toBe(201);
  expect(created.body).toEqual({ id: expect.any(String), name: "R&D", admin_token: expect.any(String) });
  expect((await new Client(app.url, created.body.admin_token).get("/workspaces")).body).toEqual([]);

  const { body: orgs } = await app.operator.get("/orgs");
  expect(orgs[0]).toMatchObject({ name: "Default", is_default: true });
  expect(orgs.at(-1)).toMatchObject({ id: created.body.id, is_default: false });
});

test("the token decides the org, and only the operator picks another", async ({ app, org }) => {
  const agent = await org.newAgent();
  const inOrg = (client, id) => client.with({ "X-Molecule-Org-Id": id }).get(agent.path);
  expect((await app.operator.get(agent.path)).status).toBe(404);
  for (const client of [app.operator, org, agent]) {
    expect((await inOrg(client, org.id.toUpperCase())).body.id).toBe(agent.id);
    expect((await inOrg(client, crypto.randomUUID())).body.code).toBe("org_not_found");
    expect((await inOrg(client, "acme")).status).toBe(404);
  }
});

test("deleting an org erases its rows, ends its tokens and sockets, and spares the others", async ({ app }) => {
  const [{ org, agent }, other] = await Promise.all([seedOrg(app), seedOrg(app)]);
  await org.newAgent({ parent_id: agent.id });
  const operator = app.operator.with({ "X-Molecule-Org-Id": org.id });
  const sockets = await Promise.all([org.socket(), agent.socket(), operator.socket()]);
  const spared = await storedRows(app, other.org.id);

  expect((await app.operator.delete(`/orgs/${org.id}`)).body).toEqual({ status: "deleted", id: org.id });
  expect(Object.values(await storedRows(app, org.id)).flat()).toEqual([]);
  expect(await storedRows(app, other.org.id)).toEqual(spared);
  expect((await org.get("/workspaces")).status).toBe(401);
  expect((await agent.heartbeat()).status).toBe(401);
  expect((await operator.get("/workspaces")).status).toBe(404);
  for (const { closed } of sockets) expect(await closed).toBe(socketCloseCodes.credentialEnded);
  expect((await app.operator.delete(`/orgs/${org.id}`)).status).toBe(404);
});

test.for(["workspaces", "feeds"])(
  "a deletion lets a writer that holds a row of %s finish",
  async (table, { app, org }) => {
    await org.newAgent();
    const { deleted } = await app.sql.begin(async (writer) => {
      await writer`select from ${writer(table)} where org_id = ${org.id} for no key update`;
      const [{ pid }] = await writer`select pg_backend_pid() as pid`;
      const deleted = app.operator.delete(`/orgs/${org.id}`);
      const waiting = () => app.sql`select from pg_stat_activity where ${pid}::int = any(pg_blocking_pids(pid))`;
      await expect.poll(waiting).not.toHaveLength(0);
      // The lock that a foreign key to the org takes.
      await writer`select from orgs where id = ${org.id} for key share nowait`;
      return { deleted };
    });
    expect((await deleted).status).toBe(200);
  },
);

test("the default org cannot be deleted", async ({ app }) => {
  const [{ id }] = (await app.operator.get("/orgs")).body;
  expect((await app.operator.delete(`/orgs/${id}`)).status).toBe(409);
});

test("each org has a viewport of its own", async ({ app, org }) => {
  expect((await org.put("/canvas/viewport", { x: -10.5, y: 20, zoom: 0.75 })).body).toEqual({ status: "saved" });
  expect((await org.put("/canvas/viewport", { x: 0, y: 0, zoom: 0 })).body.error).toBe("zoom must be more than 0");
  expect((await org.get("/canvas/viewport")).body).toEqual({ x: -10.5, y: 20, zoom: 0.75 });
  expect((await (await app.newOrg()).get("/canvas/viewport")).body).toEqual({ x: 0, y: 0, zoom: 1 });
});
