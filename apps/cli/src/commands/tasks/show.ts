import type { Task } from "@flotilla/protocol";
import type { Command } from "commander";
import { printFields } from "../../output/fields.ts";
import { print, printable, printableText, printJson } from "../../output/print.ts";
import { shortTime } from "../../output/table.ts";
import { excerpt } from "../../output/wording.ts";
import { adminCommand } from "../../platform/admin-command.ts";
import { type AdminOptions, withAdmin } from "../../platform/with-admin.ts";
import { loadParties } from "./parties.ts";

export function addShow(tasks: Command): void {
  adminCommand(tasks, "show", "show a task with its answer and its chain", "flotilla tasks show <id>")
    .alias("get")
    .argument("<id>", "the task's id, or the start of it")
    .action(show);
}

function show(id: string, options: AdminOptions): Promise<void> {
  return withAdmin(options, async (admin) => {
    const task = await admin.task(await admin.resolveTask(id));
    if (options.json) return printJson(task);

    const { from, to } = await loadParties(admin);
    printFields({
      ID: task.id,
      State: task.state,
      From: from(task),
      To: to(task),
      Context: task.context_id,
      Attempt: task.attempt > 1 ? task.attempt : undefined,
      "Retry of": task.retry_of,
      "Error code": task.error_code,
      Created: shortTime(task.created_at),
      Ended: shortTime(task.ended_at),
    });
    printSection("Message", task.text);
    printSection("Answer", task.answer === task.error ? null : task.answer);
    printSection("Error", task.error);

    const link = (one: Task, depth: number): string =>
      printable(
        `${"  ".repeat(depth)}${one === task ? "*" : "-"} ${one.id}  ${from(one)} -> ${to(one)}  ${one.state}  ${excerpt(one.summary, 40)}`,
      );
    const line = [...task.ancestors, task];
    const chain = [...line.map(link), ...task.children.map((child) => link(child, line.length))];
    if (chain.length > 1) printSection("Chain", chain.join("\n"));
  });
}

/** Indented, so that an agent's text cannot pass for one of the fields. */
function printSection(heading: string, text: string | null): void {
  if (text?.trim())
    print(
      `\n${heading}:\n${printableText(text)
        .trimEnd()
        .replace(/^(?=.)/gm, "  ")}`,
    );
}
