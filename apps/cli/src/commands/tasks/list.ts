import { MessageKind, type Task, type TaskQuery, TaskState } from "@flotilla/protocol";
import type { Admin } from "@flotilla/sdk";
import { type Command, Option } from "commander";
import { parseCount } from "../../input/count.ts";
import { examples } from "../../output/help.ts";
import { printJson } from "../../output/print.ts";
import { type Columns, printTable, shortTime } from "../../output/table.ts";
import { excerpt } from "../../output/wording.ts";
import { type AdminOptions, jsonOption, notBlank, orgOption, withAdmin } from "../../platform/with-admin.ts";
import { loadParties } from "./parties.ts";

const PAGE_ROWS = 500;

interface Options extends AdminOptions {
  workspace?: string;
  to?: string;
  from?: string;
  state?: TaskState;
  kind?: MessageKind;
  context?: string;
  limit: number;
}

export function addList(tasks: Command): void {
  tasks
    .command("list", { isDefault: true })
    .alias("ls")
    .description("list tasks, newest first (the default)")
    .argument("[workspace]", "only those sent to or by it")
    .option("-w, --workspace <workspace>", "the same as the argument", notBlank("--workspace"))
    .option("--to <workspace>", "only those sent to it", notBlank("--to"))
    .option("--from <workspace>", "only those sent by it", notBlank("--from"))
    .addOption(new Option("--state <state>", "only those in this state").choices(TaskState.options))
    .addOption(new Option("--kind <kind>", "only those from this kind of sender").choices(MessageKind.options))
    .option("--context <id>", "only those of one conversation", notBlank("--context"))
    .option("-n, --limit <count>", "how many", parseCount, 50)
    .addOption(orgOption())
    .addOption(jsonOption())
    .addHelpText("after", examples("flotilla tasks list --state failed", "flotilla tasks list --from Lead --to Scout"))
    .action(list);
}

function list(argument: string | undefined, options: Options): Promise<void> {
  return withAdmin(options, async (admin) => {
    const [workspace_id, target_id, source_id] = await Promise.all(
      [argument ?? options.workspace, options.to, options.from].map((one) =>
        one === undefined ? undefined : admin.resolve(one),
      ),
    );
    const { state, kind, context: context_id, limit } = options;
    const tasks = await newest(admin, { workspace_id, target_id, source_id, state, kind, context_id }, limit);
    if (options.json) return printJson(tasks);

    const { from, to } = await loadParties(admin);
    const columns: Columns<Task> = {
      ID: (task) => task.id,
      STATE: (task) => task.state,
      FROM: from,
      TO: to,
      CREATED: (task) => shortTime(task.created_at),
      MESSAGE: (task) => excerpt(task.summary, 40),
    };
    printTable(tasks, columns, "No tasks.");
  });
}

async function newest(admin: Admin, filters: Partial<TaskQuery>, count: number): Promise<Task[]> {
  const tasks: Task[] = [];
  for (;;) {
    const limit = Math.min(count - tasks.length, PAGE_ROWS);
    const page = await admin.tasks({ ...filters, limit, before: tasks.at(-1)?.id });
    if (tasks.push(...page) === count || page.length < limit) return tasks;
  }
}
