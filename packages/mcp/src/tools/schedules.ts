import { cutText, type FollowUpCreated, isUuid, type Schedule, type ScheduleCreated } from "@flotilla/protocol";
import type { Agent } from "@flotilla/sdk";
import { z } from "zod";
import { agentTool } from "../context.ts";

const PROMPT_CHARACTERS_SHOWN = 500;

const schedule_id = z.string().trim().toLowerCase().refine(isUuid, "must be an id from list_schedules");
const once = {
  delay_secs: z.number().optional().describe("Once, this many seconds from now"),
  run_at: z.string().optional().describe("Once, at a time such as 2030-01-31T09:00:00Z"),
};

const pathOf = (agent: Agent, id?: string): string => `/workspaces/${agent.id}/schedules${id ? `/${id}` : ""}`;
const schedulesOf = (agent: Agent): Promise<Schedule[]> => agent.request("GET", pathOf(agent));

function show({ id, prompt, workspace_id: _workspace, source: _source, ...rest }: Schedule): object {
  const start = cutText(prompt, PROMPT_CHARACTERS_SHOWN);
  const stated = Object.entries(rest).filter(([, value]) => value !== null && value !== "");
  return { schedule_id: id, ...Object.fromEntries(stated), prompt: start === prompt ? prompt : `${start}…` };
}

export const listSchedules = agentTool({
  name: "list_schedules",
  summary: "Lists this agent's schedules and reminders, and gives the time now.",
  effect: "reads",
  actingArgument: "source_workspace_id",
  input: {},
  run: async ({ agent }) => ({ now: new Date().toISOString(), schedules: (await schedulesOf(agent)).map(show) }),
});

export const setSchedule = agentTool({
  name: "set_schedule",
  summary: "Has a prompt sent to this agent later, once or again and again.",
  details:
    "Give exactly one of delay_secs, run_at, interval_secs and cron_expr. The prompt comes as a message of kind " +
    "trigger, perhaps in a session that remembers nothing of this one, so put in it all that you will need.",
  guidance: "wakes you later, in place of waiting.",
  actingArgument: "source_workspace_id",
  input: {
    prompt: z.string().optional().describe("Required, unless schedule_id is given"),
    name: z.string().optional(),
    ...once,
    interval_secs: z.number().optional().describe("Again and again, this many seconds apart"),
    cron_expr: z.string().optional().describe("Five fields, such as 0 9 * * MON-FRI"),
    timezone: z.string().optional().describe("An IANA name, for cron_expr or a run_at with no offset. Default UTC"),
    max_chain: z.number().optional().describe("How many times in a row follow_up may continue a run. Default 0"),
    enabled: z.boolean().optional(),
    schedule_id: schedule_id.optional().describe("Changes this schedule, which you made, instead of making one"),
  },
  async run({ agent }, { schedule_id: id, ...body }) {
    if (!id) {
      const { id: made, ...rest } = await agent.request<ScheduleCreated>("POST", pathOf(agent), { body });
      return { schedule_id: made, ...rest };
    }
    await agent.request("PATCH", pathOf(agent, id), { body });
    const changed = (await schedulesOf(agent)).find((each) => each.id === id);
    return { schedule_id: id, status: "updated", next_run_at: changed?.next_run_at };
  },
});

export const cancelSchedule = agentTool({
  name: "cancel_schedule",
  summary: "Deletes a schedule or reminder that this agent made.",
  effect: "destroys",
  actingArgument: "source_workspace_id",
  input: { schedule_id },
  async run({ agent }, { schedule_id: id }) {
    await agent.request("DELETE", pathOf(agent, id));
    return { schedule_id: id, status: "deleted" };
  },
});

export const followUp = agentTool({
  name: "follow_up",
  summary: "Chains one more reminder to a schedule that has just run.",
  details: "Its message gives its id, and how many follow-ups are left. Give delay_secs or run_at.",
  actingArgument: "source_workspace_id",
  input: { schedule_id, ...once, prompt: z.string().optional().describe("Default: the same again") },
  async run({ agent }, { schedule_id: id, ...body }) {
    const { id: made, ...rest } = await agent.request<FollowUpCreated>("POST", `${pathOf(agent, id)}/follow-up`, {
      body,
    });
    return { schedule_id: made, ...rest };
  },
});
