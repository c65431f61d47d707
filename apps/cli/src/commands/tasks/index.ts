import type { Command } from "commander";
import { examples } from "../../output/help.ts";
import { connectionHelp } from "../../platform/with-admin.ts";
import { addCancel, addRetry } from "./change.ts";
import { addList } from "./list.ts";
import { addShow } from "./show.ts";

export function addTasks(program: Command): void {
  const tasks = program
    .command("tasks")
    .alias("task")
    .description("list, inspect, cancel and retry tasks")
    .addHelpText("after", examples("flotilla tasks", "flotilla tasks Scout --state failed", "flotilla tasks show <id>"))
    .addHelpText("afterAll", connectionHelp);
  for (const add of [addList, addShow, addCancel, addRetry]) add(tasks);
}
