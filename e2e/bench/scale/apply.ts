import { type Call, callerOf, type Json } from "../../support/http.ts";
import { interleave, median } from "../figures.ts";
import { Stage } from "../stage.ts";

const ROUNDS = 3;
const TEAMS = 100;
const TEAM_SIZE = 10;
const WORKSPACES = TEAMS * TEAM_SIZE;
const TARGET_SECS = 5;

const node = (number: number, edition: string) => ({
  name: `Agent ${number}`,
  role: `Researcher, ${edition}`,
  external: true,
  model: "small",
  system_prompt: `You are agent ${number}, ${edition}. ${"Read the pages and report on them. ".repeat(30)}`,
  schedules: [
    { name: "Report", cron_expr: `${number % 60} 9 29 2 *`, timezone: "Europe/Berlin", prompt: `Report, ${edition}` },
  ],
});

const teams = (edition: string) =>
  Array.from({ length: TEAMS }, (_, team) => ({
    ...node(team * TEAM_SIZE, edition),
    children: Array.from({ length: TEAM_SIZE - 1 }, (_, member) => node(team * TEAM_SIZE + member + 1, edition)),
  }));

async function succeed(call: Call, ...request: Parameters<Call>): Promise<Json> {
  const { status, body } = await call(...request);
  if (status >= 300) throw new Error(`${request[1]} answered ${status}: ${JSON.stringify(body)}`);
  return body;
}

async function seconds(work: () => Promise<void>): Promise<number> {
  const startedAt = performance.now();
  await work();
  return (performance.now() - startedAt) / 1000;
}

/** Each workspace is three changes: itself, its prompt and its schedule. */
const timeApply = (call: Call, edition: string, expected: number): Promise<number> =>
  seconds(async () => {
    const { changes } = await succeed(call, "POST", "/org/apply", {
      fleet: { name: "Bench", workspaces: teams(edition) },
    });
    if (changes.length !== expected) throw new Error(`the apply made ${changes.length} changes, not ${expected}`);
  });

/** The same fleet through the routes for one workspace, a request after another. */
async function createOneByOne(call: Call): Promise<void> {
  async function create(
    { system_prompt, schedules, ...fields }: ReturnType<typeof node>,
    parent_id?: string,
  ): Promise<string> {
    const { id } = await succeed(call, "POST", "/workspaces", { ...fields, parent_id });
    await succeed(call, "PUT", `/workspaces/${id}/files/system-prompt.md`, { content: system_prompt });
    await succeed(call, "POST", `/workspaces/${id}/schedules`, schedules[0]);
    return id;
  }
  for (const { children, ...lead } of teams("first")) {
    const id = await create(lead);
    for (const child of children) await create(child, id);
  }
}

export const apply = Stage.part(async (stage) => {
  const product = await stage.product();
  const newOrg = async (): Promise<Call> =>
    callerOf(product, (await succeed(callerOf(product), "POST", "/orgs", { name: "Bench" })).admin_token);

  let org: Call;
  const times = await interleave(ROUNDS, {
    async first() {
      org = await newOrg();
      return timeApply(org, "first", 3 * WORKSPACES);
    },
    again: () => timeApply(org, "first", 0),
    edited: () => timeApply(org, "second", 3 * WORKSPACES),
  });
  const byRequest = await newOrg();
  const baseline = await seconds(() => createOneByOne(byRequest));

  const shown = (all: number[]): string => `${median(all).toFixed(2)} s`;
  return [
    {
      work: "Applying 1,000 workspaces with prompts and schedules",
      result: `${shown(times.first)}; unchanged ${shown(times.again)}; all edited ${shown(times.edited)}`,
      baseline: `request by request ${baseline.toFixed(1)} s`,
      target: { text: `under ${TARGET_SECS} s`, met: median(times.first) < TARGET_SECS },
    },
  ];
});
