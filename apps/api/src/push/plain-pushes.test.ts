import { expect } from "vitest";
import { message, startPushAgent, test } from "../../test/fixtures.ts";
import { logOf, newPushAgent, send } from "../../test/messaging.ts";
import { accept } from "../tasks/steps/accept-message.ts";
import { acceptPlainPushes, settlePlainPushes } from "./plain-pushes.ts";
import { settlePush } from "./steps.ts";

const TRACEPARENT = "00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01";
const ANY_UUID = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/g;

const replaceBody = (app, routine, body: string) =>
  app.sql.unsafe(
    routine.definition
      .replace("create function", "create or replace function")
      .replace(/\$routine\$.*\$routine\$/s, () => `$$ begin ${body}; end $$`),
  );

/** All that plain pushes of every kind store, announce and send, with what differs from run to run taken out. */
async function tracesOfPlainPushes(app, server) {
  const org = await app.newOrg();
  const [agent, peer] = [await org.newAgent({ url: server.url }), await org.newAgent()];
  const outsider = await org.newToken({ scope: "caller", workspace_ids: [agent.id], name: "Outsider" });
  const bells = [];
  const listening = await app.sql.listen("flotilla", (payload) => bells.push(JSON.parse(payload)));
  const ended = () => bells.filter((bell) => bell.state === "completed").length;

  const ways = [
    {},
    { traceparent: TRACEPARENT, tracestate: "a=b", "X-A2A-Extensions": "https://example.com/x" },
    { "X-Timeout": "600" },
    { Prefer: "wait=30" },
  ];
  const sends = [org, outsider, peer].flatMap((sender) => ways.map((headers) => sender.with(headers)));
  for (const [n, sender] of [...sends, org.with({ Prefer: "respond-async" })].entries()) {
    const sent = message(`message ${n}`, { messageId: `m${n}`, ...(n % 2 && { contextId: "talk" }) });
    expect((await sender.post(`${agent.path}/a2a`, sent)).status).toBe(200);
    await expect.poll(ended).toBe(n + 1);
  }
  await listening.unlisten();

  const [stored] = await app.sql`select
    array(select to_jsonb(t) - '{seq,fingerprint,activity_seq,handed_at,deadline_at,created_at,updated_at,ended_at}'::text[]
            || jsonb_build_object('handed', handed_at = created_at, 'ended', ended_at = updated_at, 'left', deadline_at - ended_at,
                 'fingerprinted', fingerprint is not null,
                 'row', (select a.summary from activity a where a.workspace_id = t.target_id and a.seq = t.activity_seq and a.task_id = t.id))
          from tasks t order by seq) as tasks,
    array(select to_jsonb(a) - '{seq,created_at,duration_ms}'::text[]
            || jsonb_build_object('timed', duration_ms >= 0, 'dated', extract(epoch from created_at) * 1000000 = seq)
          from activity a order by seq) as activity,
    array(select jsonb_build_object('of', workspace_id, 'sent', last_outbound_at is not null,
                   'at_end', last_seq = (select coalesce(max(seq), 0) from activity a where a.workspace_id = f.workspace_id))
          from feeds f order by last_seq) as feeds`;
  const pushed = server.requests
    .splice(0)
    .map(({ text, headers }) => [text, { ...headers, "x-flotilla-signature": "" }]);
  const traces = { ...stored, pushed, bells: bells.filter(({ kind }) => kind === "task" || kind === "activity") };

  const names = new Map();
  const nameOf = (id) => names.get(id) ?? names.set(id, `#${names.size}`).get(id);
  return JSON.parse(JSON.stringify(traces).replace(ANY_UUID, nameOf));
}

test("plain pushes never reach the general steps, and leave exactly what those would have", async ({ start }) => {
  const [bulk, general] = [await start(), await start()];
  for (const routine of [accept, settlePush]) await replaceBody(bulk, routine, "raise 'not taken as plain'");
  for (const routine of [acceptPlainPushes, settlePlainPushes]) await replaceBody(general, routine, "return answers");
  const server = await startPushAgent(({ body: { id } }) => ({
    jsonrpc: "2.0",
    id,
    result: { kind: "task", id: "its-own", contextId: "its-talk", status: { state: "completed" }, artifacts: [] },
  }));

  const expected = await tracesOfPlainPushes(general, server);
  expect(expected.tasks).toHaveLength(13);
  expect(await tracesOfPlainPushes(bulk, server)).toEqual(expected);
});

test("answers that share a commit each get a row of their own, in both directions between two agents", async ({
  app,
  org,
}) => {
  const PAIRS = 40;
  const all = [];
  const answerTogether = ({ body }) =>
    new Promise((resolve) => {
      all.push(() => resolve({ result: { kind: "message", role: "agent", parts: body.params.message.parts } }));
      if (all.length === 2 * PAIRS) for (const answer of all) answer();
    });
  const agents = [await newPushAgent(org, answerTogether), await newPushAgent(org, answerTogether)];
  const numbers = Array.from({ length: PAIRS }, (_, n) => `${n}`);
  await Promise.all(numbers.flatMap((n) => [send(agents[0], agents[1], n), send(agents[1], agents[0], n)]));

  for (const agent of agents) {
    const rows = await logOf(org, agent, "limit=100");
    expect(rows.map((row) => row.summary).sort()).toEqual(numbers.toSorted());
    expect(rows.map((row) => row.response_body.result.parts[0].text)).toEqual(rows.map((row) => row.summary));
    expect(new Set(rows.map((row) => Date.parse(row.created_at))).size).toBe(PAIRS);
  }
  const [{ commits, behind }] = await app.sql`
    select count(distinct a.xmin::text)::int as commits, count(*) filter (where a.seq > f.last_seq or f.last_outbound_at is null)::int as behind
    from activity a join feeds f using (workspace_id) where a.org_id = ${org.id}`;
  expect(commits).toBeLessThan(PAIRS);
  expect(behind).toBe(0);
});
