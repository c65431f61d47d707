import type { Command } from "commander";
import { examples } from "../../output/help.ts";
import { connectionHelp } from "../../platform/with-admin.ts";
import { addRemove, addRun } from "./act.ts";
import { addHistory, addList } from "./list.ts";
import { addCreate, addUpdate } from "./write.ts";

export function addSchedule(program: Command): void {
  const schedule = program
    .command("schedule")
    .alias("schedules")
    .description("prompt an agent by the clock: cron, intervals and reminders")
    .addHelpText(
      "after",
      examples(
        "flotilla schedule create Scout --cron '0 9 * * *' --prompt 'What is new?'",
        "flotilla schedule list Scout",
      ),
    )
    .addHelpText("afterAll", connectionHelp);
  for (const add of [addList, addCreate, addUpdate, addRemove, addRun, addHistory]) add(schedule);
}
