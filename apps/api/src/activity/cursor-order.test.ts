import fc from "fast-check";
import { expect } from "vitest";
import { Agent, test } from "../../test/fixtures.ts";
import { logOf, report, send, summaries } from "../../test/messaging.ts";

const write = fc.record({ how: fc.constantFrom("person", "peer", "report", "notify", "outgoing"), replica: fc.nat(1) });
const writers = fc.array(fc.array(write, { minLength: 3, maxLength: 8 }), { minLength: 6, maxLength: 12 });

test("under concurrent writers on two replicas, a cursor gets each row once, in order", async ({ app, org, start }) => {
  const urls = [app.url, (await start({ ...app.sameInstallation, publicUrl: app.url })).url];
  const peer = await org.newAgent();
  const on = (replica, agent) => new Agent(urls[replica], agent.token, agent.id);

  const property = fc.asyncProperty(writers, fc.integer({ min: 2, max: 20 }), async (scripts, limit) => {
    const agent = await org.newAgent();
    await send(org, agent, "start");
    const [origin] = await logOf(org, agent);
    const ways = {
      person: (replica, text) => send(org.at(urls[replica]), agent, text),
      peer: (replica, text) => send(on(replica, peer), agent, text),
      // Takes the same two locks as `peer`, from the other end.
      outgoing: (replica, text) => send(on(replica, agent), peer, text),
      report: (replica, text) => report(on(replica, agent), text, { target_id: peer.id }),
      notify: (replica, text) => on(replica, agent).post(`${agent.path}/notify`, { message: text }),
    };
    let writing = true;
    const written = Promise.all(
      scripts.map(async (script, writer) => {
        for (const [step, { how, replica }] of script.entries()) {
          const answer = await ways[how](replica, `${writer}.${step}`);
          if (answer) expect(answer.status).toBe(200);
        }
      }),
    ).finally(() => {
      writing = false;
    });

    async function follow(reader, filter) {
      const rows = [];
      for (let turn = 0; ; turn++) {
        const wasWriting = writing;
        const query = `${filter}&limit=${limit}&since_id=${(rows.at(-1) ?? origin).id}`;
        const page = await logOf(reader.at(urls[turn % 2]), agent, query);
        rows.push(...page);
        if (!wasWriting && page.length === 0) return rows;
      }
    }
    const [all, inbox, withPeer] = await Promise.all([
      follow(org, ""),
      follow(agent, "type=a2a_receive"),
      follow(org, `peer_id=${peer.id}`),
      written,
    ]);

    const log = await logOf(org, agent, `since_id=${origin.id}&limit=500`);
    expect(all).toEqual(log);
    expect(inbox).toEqual(log.filter((row) => row.data));
    expect(withPeer).toEqual(log.filter((row) => row.source_id === peer.id || row.target_id === peer.id));
    const times = log.map((row) => row.created_at);
    expect(times).toEqual([...new Set(times)].sort());
    const logged = summaries(log).map((summary) => summary.replace("Agent message: ", ""));
    for (const [writer, script] of scripts.entries()) {
      const expected = script.flatMap(({ how }, step) => (how === "outgoing" ? [] : `${writer}.${step}`));
      expect(logged.filter((text) => text.startsWith(`${writer}.`))).toEqual(expected);
    }
  });
  await fc.assert(property, { seed: 20_260_131, numRuns: 6, endOnFailure: true });
});

test("a writer that is slow to commit is not overtaken", async ({ app, org, start }) => {
  const other = await start(app.sameInstallation);
  const agent = await org.newAgent();
  await app.sql.unsafe(`
    create function stall() returns trigger language plpgsql set lock_timeout = 0
      as 'begin perform pg_advisory_xact_lock(7); return null; end';
    create trigger stall after insert on activity for each row when (new.summary = 'slow') execute function stall()`);
  const blocked = async () =>
    (await app.sql`select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`)
      .length;

  const writes = [];
  await app.sql.begin(async (gate) => {
    await gate`select pg_advisory_xact_lock(7)`;
    writes.push(report(agent, "slow"));
    await expect.poll(blocked).toBe(1);
    writes.push(report(new Agent(other.url, agent.token, agent.id), "quick"));
    await expect.poll(blocked).toBe(2);
    expect(await logOf(org, agent)).toEqual([]);
  });
  await Promise.all(writes);
  expect(summaries(await logOf(org, agent, "order=asc"))).toEqual(["slow", "quick"]);
});
