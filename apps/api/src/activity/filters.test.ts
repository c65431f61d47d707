import { expect } from "vitest";
import { test } from "../../test/fixtures.ts";
import { ageLog, logOf, report, send, summaries } from "../../test/messaging.ts";

async function busyLog(org) {
  const [agent, ann, bob] = [await org.newAgent(), await org.newAgent(), await org.newAgent()];
  await send(org, agent, "from a person");
  await send(ann, agent, "from Ann");
  await report(agent, "to Ann", { activity_type: "a2a_send", target_id: ann.id });
  await send(bob, agent, "from Bob");
  await report(agent, "thinking");
  await send(ann, agent, "Ann again");
  const read = async (query) => summaries(await logOf(org, agent, query));
  return { agent, ann, bob, read, rows: await logOf(org, agent, "order=asc") };
}

test("type, source and peer_id filter the log, and combine", async ({ org }) => {
  const { agent, ann, bob, read } = await busyLog(org);
  expect(await read("")).toEqual(["Ann again", "thinking", "from Bob", "to Ann", "from Ann", "from a person"]);
  expect(await read("type=a2a_send")).toEqual(["to Ann"]);
  for (const type of ["nonsense", "A2A_SEND", "a2a%25", "%00"]) expect(await read(`type=${type}`)).toEqual([]);
  expect(await read("source=canvas")).toEqual(["from a person"]);
  expect(await read("source=agent&type=a2a_receive")).toEqual(["Ann again", "from Bob", "from Ann"]);
  expect(await read(`peer_id=${ann.id}`)).toEqual(["Ann again", "to Ann", "from Ann"]);
  expect(await read(`peer_id=${bob.id.toUpperCase()}`)).toEqual(["from Bob"]);
  expect(await read(`peer_id=${ann.id}&limit=2`)).toEqual(["Ann again", "to Ann"]);
  expect(await read(`peer_id=${ann.id}&limit=2&order=asc`)).toEqual(["from Ann", "to Ann"]);
  expect(await read(`peer_id=${ann.id}&type=a2a_receive`)).toEqual(["Ann again", "from Ann"]);
  expect(await read(`peer_id=${ann.id}&source=canvas`)).toEqual([]);
  expect(await read(`peer_id=${agent.id}`)).toEqual(await read(""));
  expect(await read(`peer_id=${crypto.randomUUID()}`)).toEqual([]);
});

test("a cursor gives the first rows after it, oldest first, and need not match the filters", async ({ org }) => {
  const { ann, read, rows } = await busyLog(org);
  expect(await read(`since_id=${rows[1].id}&limit=2`)).toEqual(["to Ann", "from Bob"]);
  expect(await read(`since_id=${rows[1].id}&limit=2&order=desc`)).toEqual(["to Ann", "from Bob"]);
  expect(await read(`since_id=${rows[0].id}&peer_id=${ann.id}&limit=2`)).toEqual(["from Ann", "to Ann"]);
  expect(await read(`since_id=${rows[0].id.toUpperCase()}&type=agent_log`)).toEqual(["thinking"]);
  expect(await read(`since_id=${rows[2].id}&before_ts=${rows[5].created_at}`)).toEqual(["from Bob", "thinking"]);
  expect(await read(`since_id=${rows[5].id}`)).toEqual([]);
});

test("a cursor that is unknown, malformed or another log's is 410", async ({ org }) => {
  const [agent, other] = [await org.newAgent(), await org.newAgent()];
  await report(other, "elsewhere");
  const [foreign] = await logOf(org, other);
  for (const cursor of ["00000000-0000-0000-0000-000000000000", "17", "%00", foreign.id]) {
    const gone = { status: 410, body: { error: expect.stringContaining("since_id"), code: "cursor_gone" } };
    expect(await org.get(`${agent.path}/activity?since_id=${cursor}`)).toMatchObject(gone);
    expect(await agent.inbox(`since_id=${cursor}&limit=1`)).toMatchObject(gone);
  }
});

test("a bad filter is 400, and names its field", async ({ org }) => {
  const agent = await org.newAgent();
  const bad = {
    source: ["human", "CANVAS"],
    peer_id: ["ann", `ws_${agent.id}`],
    since_secs: ["0", "-5", "1.5", "1e3", "soon"],
    before_ts: ["yesterday", "1767225600", "2026-01-31", "2026-01-31T09:00:00", "2026-02-30T09:00:00Z"],
    order: ["newest"],
  };
  for (const [field, values] of Object.entries(bad)) {
    for (const value of values) {
      const answer = await org.get(`${agent.path}/activity?${field}=${value}`);
      expect(answer, `${field}=${value}`).toMatchObject({
        status: 400,
        body: { error: expect.stringContaining(field) },
      });
    }
  }
});

test("since_secs looks back that far, and never past 30 days", async ({ start }) => {
  const app = await start({ activityRetentionSecs: 365 * 86_400 });
  const agent = await (await app.newOrg()).newAgent();
  await report(agent, "31 days ago");
  await ageLog(app, agent, 2 * 86_400);
  await report(agent, "29 days ago");
  await ageLog(app, agent, 29 * 86_400);
  await report(agent, "now");
  const read = async (secs) => summaries(await logOf(agent, agent, `since_secs=${secs}`));
  expect(await read(3600)).toEqual(["now"]);
  expect(await read(2_592_000)).toEqual(["now", "29 days ago"]);
  expect(await read("9".repeat(30))).toEqual(["now", "29 days ago"]);
});

test("before_ts is strict, in any zone and to any precision", async ({ org }) => {
  const { read, rows } = await busyLog(org);
  const time = rows[1].created_at;
  const inIndia = new Date(Date.parse(time) + 330 * 60_000).toISOString().replace("Z", `${time.slice(-4, -1)}+05:30`);
  for (const spelling of [time, time.toLowerCase(), inIndia, encodeURIComponent(inIndia), time.replace("Z", "000Z")]) {
    expect(await read(`before_ts=${spelling}`), spelling).toEqual(["from a person"]);
  }
  expect(await read(`before_ts=${time.replace("Z", "001Z")}`)).toEqual(["from Ann", "from a person"]);
  expect(await read("before_ts=0001-01-01T00:00:00Z")).toEqual([]);
  expect(await read("before_ts=9999-12-31T23:59:59Z")).toHaveLength(6);
});

test("a burst has strictly rising times, pages cleanly, and obeys the default and largest limit", async ({ org }) => {
  const agent = await org.newAgent();
  await Promise.all(
    Array.from({ length: 30 }, async (_, writer) => {
      for (let n = 0; n < 17; n++) await report(agent, `${writer}.${n}`);
    }),
  );
  for (const limit of ["", "0", "-1", "ten", "2.5"])
    expect(await logOf(org, agent, `limit=${limit}`)).toHaveLength(100);
  const first = await logOf(org, agent, "limit=9999");
  expect(first).toHaveLength(500);

  const all = [...first, ...(await logOf(org, agent, `before_ts=${first.at(-1).created_at}`))];
  expect(new Set(summaries(all)).size).toBe(510);
  const times = all.map((row) => row.created_at);
  expect(times).toEqual([...new Set(times)].sort().reverse());
});

test("times still rise after the database's clock is set back", async ({ app, org }) => {
  const agent = await org.newAgent();
  await report(agent, "first");
  await ageLog(app, agent, -3600);
  await app.sql`update feeds set last_seq = last_seq + 3600000000 where workspace_id = ${agent.id}`;
  await report(agent, "second");
  const [second, first] = await logOf(org, agent);
  expect(summaries([first, second])).toEqual(["first", "second"]);
  expect(second.created_at > first.created_at).toBe(true);
});

test("the log of an unknown, removed or foreign workspace is 404", async ({ app, org }) => {
  const [removed, foreign] = [await org.newAgent(), await (await app.newOrg()).newAgent()];
  await org.delete(removed.path);
  for (const path of [removed.path, foreign.path, `/workspaces/${crypto.randomUUID()}`]) {
    const notFound = { status: 404, body: { error: "workspace not found" } };
    expect(await org.get(`${path}/activity`)).toMatchObject(notFound);
    expect(await org.get(`${path}/session-search?q=a`)).toMatchObject(notFound);
    expect(await org.post(`${path}/activity`, { activity_type: "error" })).toMatchObject(notFound);
    expect(await org.post(`${path}/notify`, { message: "hi" })).toMatchObject(notFound);
  }
});
