import { Database } from "@flotilla/db";
import { sql } from "drizzle-orm";
import fc from "fast-check";
import { expect, onTestFinished } from "vitest";
import { test } from "../../test/fixtures.ts";
import { recalled, remember } from "../../test/memory.ts";
import { findWorkspace } from "../workspaces/find-workspace.ts";
import { selectMemories } from "./recall.ts";
import { gramsOf } from "./search-text.ts";

const knowing = (org, contents: string[]) =>
  org.newAgent({ initial_memories: contents.map((content) => ({ content })) });

test("a query matches where each of its words is found, in any case and script", async ({ org }) => {
  const texts = {
    english: "Deployments happen on Friday",
    french: "L'ÉTÉ au café",
    german: "Große Straße",
    greek: "ΟΔΟΣΤΡΩΜΑ",
    chinese: "我们明天部署数据库",
    japanese: "東京のサーバーを再起動",
    thai: "พรุ่งนี้ทำงานที่กรุงเทพ",
    signs: "100% of a_b \\ 'x' 🚀",
  };
  const agent = await knowing(org, Object.values(texts));
  const queries = {
    english: ["friday DEPLOY", "ploy", "on", "ＦＲＩＤＡＹ"],
    french: ["été", "CAFÉ", "cafe\u0301"],
    german: ["STRASSE", "GROẞE"],
    greek: ["οδος"],
    chinese: ["库", "部署", "数据库 明天"],
    japanese: ["サーバー", "ｻｰﾊﾞｰ", "東京\u3000起動"],
    thai: ["กรุงเทพ", "ทำ"],
    signs: ["%", "_", "\\", "'x'", "🚀"],
  };
  for (const [name, all] of Object.entries(queries)) {
    for (const q of all) expect(await recalled(agent, { q }), q).toEqual([texts[name]]);
  }
  for (const q of ["friday monday", "署部", "f%y", "a & !b:*"]) {
    expect(await recalled(agent, { q, order: "rank" }), q).toEqual([]);
  }
});

test.for([
  [
    "database backup",
    "Database backup: nightly",
    "The backup of the database is nightly",
    "Backups aside, one day we should really look at why the old metadatabase is slow",
  ],
  ["café crème", "Café crème", "Une crème au café", "Les crèmeries et les cafétérias du quartier"],
  ["数据库", "数据库", "数据库在周五备份", "我们下周开会讨论很多事情，其中也许会提到数据库以及别的东西"],
  ["กรุงเทพ", "กรุงเทพ", "ไปกรุงเทพพรุ่งนี้", "พรุ่งนี้เราจะประชุมหลายเรื่องและอาจจะพูดถึงกรุงเทพด้วย"],
])("order=rank puts the best match for %s first", async ([q, best, good, poor], { org }) => {
  const agent = await knowing(org, [good, best, "unrelated", poor]);
  expect(await recalled(agent, { q })).toEqual([poor, best, good]);
  expect(await recalled(agent, { q, order: "rank" })).toEqual([best, good, poor]);
  expect(await recalled(agent, { q, order: "rank", limit: 1 })).toEqual([best]);
});

test("the longest memory is searched to its end, and ranked", async ({ org }) => {
  const agent = await org.newAgent();
  // Each of these characters folds to several, which makes the text too long for Postgres to parse whole.
  const word = (n: number) => `${"㍿".repeat(30)}${n}`;
  const content = `${Array.from({ length: 2800 }, (_, n) => word(n)).join(" ")} needle`;
  await remember(agent, content);
  expect(await recalled(agent, { q: "needle", order: "rank" })).toEqual([content]);
});

test("search equals a plain reading of the rule", async ({ org }) => {
  const unit = fc.constantFrom(..."aAbBéÉяЯ中文กรー%_🚀", " ", "\n");
  const contents = fc.sample(fc.string({ unit, minLength: 1, maxLength: 40, size: "max" }), { seed: 7, numRuns: 300 });
  const agent = await knowing(org, contents);
  const piece = fc
    .tuple(fc.constantFrom(...contents), fc.nat(30), fc.integer({ min: 1, max: 6 }))
    .map(([content, at, length]) => [...content].slice(at, at + length).join(""));
  const query = fc
    .array(fc.oneof(piece, fc.string({ unit, maxLength: 3 })), { maxLength: 3 })
    .map((all) => all.join(" "));

  const matches = (content: string, q: string) => q.split(/\s+/).every((word) => content.includes(word));
  const property = fc.asyncProperty(query, async (q) => {
    const expected = contents.filter((content) => matches(content.toLowerCase(), q.toLowerCase())).reverse();
    expect(await recalled(agent, { q })).toEqual(expected);
    expect((await recalled(agent, { q, order: "rank" })).sort()).toEqual(expected.sort());
  });
  await fc.assert(property, { seed: 7, numRuns: 60 });
});

test("the index holds no text, and a hit in it never shows another org's memory", async ({ app, org }) => {
  const columns = await app.sql`
    select column_name, udt_name from information_schema.columns where table_name = 'memory_index' order by 1`;
  expect(columns.map(Object.values)).toEqual([
    ["grams", "_int4"],
    ["memory_id", "uuid"],
  ]);
  const [ours, theirs] = [await org.newAgent(), await (await app.newOrg()).newAgent()];
  const ids = [await remember(ours, "launch codes"), await remember(theirs, "launch codes", { scope: "GLOBAL" })];
  const [own, other] = await Promise.all(
    ids.map((id) => app.sql`select grams from memory_index where memory_id = ${id}`),
  );
  expect(own[0].grams).toEqual(own[0].grams.toSorted((a, b) => a - b));
  expect(own[0].grams.filter((gram) => other[0].grams.includes(gram))).toEqual([]);

  await app.sql`update memory_index set grams = (select grams from memory_index where memory_id = ${ids[0]}) where memory_id = ${ids[1]}`;
  expect((await ours.get(`${ours.path}/memories?q=launch`)).body).toMatchObject([{ id: ids[0] }]);

  await app.operator.delete(`/orgs/${org.id}`);
  expect(await app.sql`select from memory_index where memory_id = ${ids[0]}`).toHaveLength(0);
});

test("among many memories, a search as the server's role reads only those that the index finds", async ({
  app,
  org,
}) => {
  const agent = await knowing(org, ["the quokka smiles", "数据库备份"]);
  const filler = "routine note";
  await app.sql`
    with added as (
      insert into memories (id, org_id, workspace_id, scope, namespace, content, folded)
      select gen_random_uuid(), ${org.id}, ${agent.id}, 'LOCAL', 'general', ${filler}, ${filler} from generate_series(1, 20000)
      returning id)
    insert into memory_index select id, ${`{${gramsOf(org.id, filler)}}`}::text::integer[] from added`;
  await app.sql`analyze memories, memory_index`;

  const { databaseUrl: url, migrationsDir } = app.config;
  const db = await Database.open({ url, preparedStatements: true, migrationsDir });
  onTestFinished(() => db.close());
  const nodesOf = (node) => [node, ...(node.Plans ?? []).flatMap(nodesOf)];
  for (const query of [{ q: "quokka" }, { q: "quokka", order: "rank", limit: 5 }, { q: "备份", limit: 1 }]) {
    const [explained] = await db.inOrg(org.id, async (tx) => {
      const search = selectMemories(tx, await findWorkspace(tx, org.id, agent.id), { limit: 500, ...query }, false);
      return tx.execute(sql`explain (analyze, format json) ${search.getSQL()}`);
    });
    const nodes = nodesOf(explained["QUERY PLAN"][0].Plan);
    const read = (node) => (node["Actual Rows"] + (node["Rows Removed by Filter"] ?? 0)) * node["Actual Loops"];
    expect(nodes[0]["Actual Rows"]).toBe(1);
    expect(nodes.map((node) => node["Index Name"])).toContain("memory_index_grams");
    expect(Math.max(...nodes.filter((node) => /^memor/.test(node["Relation Name"])).map(read))).toBeLessThan(10);
  }
});
