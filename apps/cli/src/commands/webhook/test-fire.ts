import type { Command } from "commander";
import { print, printJson, remark } from "../../output/print.ts";
import { type AdminOptions, notBlank, withAdmin } from "../../platform/with-admin.ts";
import { readJsonObject, webhookCommand } from "./shared.ts";

export function addTest(parent: Command): void {
  webhookCommand(
    parent,
    "test",
    "deliver a payload without the secret, and print its task's id",
    `flotilla webhook test Triage Issues --payload '{"action": "opened"}'`,
  )
    .option("--payload <json>", "in place, a file, or - for standard input", notBlank("--payload"), "{}")
    .action(async (workspace: string, webhook: string, options: AdminOptions & { payload: string }) => {
      const payload = await readJsonObject("--payload", options.payload);
      const fired = await withAdmin(options, (admin) => admin.webhooks.test(workspace, webhook, payload));
      if (options.json) return printJson(fired);
      print(fired.task_id);
      remark(`Delivered. See how it goes with \`flotilla tasks show ${fired.task_id}\`.`);
    });
}
