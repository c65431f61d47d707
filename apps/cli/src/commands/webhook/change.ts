import type { WebhookCreated } from "@flotilla/protocol";
import { type Command, Option } from "commander";
import { UsageError } from "../../errors.ts";
import { printFields } from "../../output/fields.ts";
import { printJson, remark } from "../../output/print.ts";
import { type AdminOptions, notBlank, withAdmin } from "../../platform/with-admin.ts";
import { readJsonObject, webhookCommand, workspaceCommand } from "./shared.ts";

interface Options extends AdminOptions {
  name?: string;
  prompt?: string;
  fields?: string | false;
  enable?: true;
  disable?: true;
}

const nameOption = (): Option => new Option("--name <name>", "the sender, as the agent sees it");
const promptOption = (): Option => new Option("--prompt <text>", "what the agent is to do with each payload");
const fieldsOption = (): Option =>
  new Option("--fields <schema>", "a JSON Schema of the payload: in place, a file, or - for standard input").argParser(
    notBlank("--fields"),
  );

const readFields = async ({ fields }: Options): Promise<Record<string, unknown> | null | undefined> =>
  fields === false ? null : fields === undefined ? undefined : readJsonObject("--fields", fields);

function printSecret(created: WebhookCreated, { json }: AdminOptions): void {
  if (json) printJson(created);
  else {
    printFields({ ID: created.id, URL: created.url, Secret: created.secret });
    remark("Save the secret now: it is not shown again.");
  }
}

export function addCreate(parent: Command): void {
  workspaceCommand(
    parent,
    "create",
    "make a webhook, and print its URL and its secret, once",
    "flotilla webhook create Triage --name Issues --prompt 'Label this issue.' --fields issue.schema.json",
  )
    .addOption(nameOption().makeOptionMandatory())
    .addOption(promptOption().makeOptionMandatory())
    .addOption(fieldsOption())
    .action(async (workspace: string, options: Options & { name: string; prompt: string }) => {
      const webhook = { name: options.name, prompt: options.prompt, fields: await readFields(options) };
      printSecret(await withAdmin(options, (admin) => admin.webhooks.create(workspace, webhook)), options);
    });
}

export function addUpdate(parent: Command): void {
  webhookCommand(
    parent,
    "update",
    "change a webhook, or turn it off",
    "flotilla webhook update Triage Issues --disable",
  )
    .addOption(nameOption())
    .addOption(promptOption())
    .addOption(fieldsOption())
    .option("--no-fields", "take any JSON object")
    .option("--enable", "turn it on")
    .addOption(new Option("--disable", "turn it off").conflicts("enable"))
    .action(async (workspace: string, webhook: string, options: Options) => {
      const { name, prompt, enable, disable } = options;
      const changes = { name, prompt, fields: await readFields(options), enabled: disable ? false : enable };
      if (Object.values(changes).every((value) => value === undefined))
        throw new UsageError("say what to change: --name, --prompt, --fields, --no-fields, --enable or --disable");
      const updated = await withAdmin(options, (admin) => admin.webhooks.update(workspace, webhook, changes));
      if (options.json) printJson(updated);
      else remark(`Updated webhook ${updated.name}.`);
    });
}

export function addRemove(parent: Command): void {
  webhookCommand(parent, "remove", "remove a webhook and its history", "flotilla webhook remove Triage Issues").action(
    async (workspace: string, webhook: string, options: AdminOptions) => {
      await withAdmin(options, (admin) => admin.webhooks.remove(workspace, webhook));
      if (options.json) printJson({ status: "deleted" });
      else remark(`Removed webhook ${webhook}.`);
    },
  );
}

export function addRotate(parent: Command): void {
  webhookCommand(
    parent,
    "rotate",
    "replace the secret; the old one ends at once",
    "flotilla webhook rotate Triage Issues",
  ).action(async (workspace: string, webhook: string, options: AdminOptions) =>
    printSecret(await withAdmin(options, (admin) => admin.webhooks.rotate(workspace, webhook)), options),
  );
}
