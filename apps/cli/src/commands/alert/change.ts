import { AlertEvent, AlertFormat } from "@flotilla/protocol";
import { type Command, InvalidArgumentError, Option } from "commander";
import { parseDuration } from "../../duration.ts";
import { UsageError } from "../../errors.ts";
import { readHidden } from "../../input/stdin.ts";
import { print, printJson, remark } from "../../output/print.ts";
import { shortTime } from "../../output/table.ts";
import { adminCommand } from "../../platform/admin-command.ts";
import { type AdminOptions, withAdmin } from "../../platform/with-admin.ts";

const URL_BYTES = 16_384;

interface Settings extends AdminOptions {
  url?: string;
  events?: AlertEvent[];
  format?: AlertFormat;
}

function parseEvents(text: string, earlier: AlertEvent[] = []): AlertEvent[] {
  const { data } = AlertEvent.array().safeParse(text.split(",").map((event) => event.trim()));
  if (!data)
    throw new InvalidArgumentError(`Use one or more of ${AlertEvent.options.join(", ")}, with commas between.`);
  return [...earlier, ...data];
}

const formatOption = (description: string): Option =>
  new Option("--format <format>", description).choices(AlertFormat.options);

/** The URL is a secret, so there is a way to keep it out of the shell's history. */
async function readUrl(given: string): Promise<string> {
  const url = given === "-" ? await readHidden("URL to post to: ", URL_BYTES) : given;
  if (url.trim() === "") throw new UsageError("no URL was given: pass --url, or pipe it in");
  return url;
}

export function addCreate(alert: Command): void {
  adminCommand(
    alert,
    "create",
    "add an alert, and print its signing secret, once",
    "flotilla alert create Ops --format slack < slack-url.txt",
    "flotilla alert create Pager --url https://example.com/hook --events agent.offline,task.failed",
  )
    .argument("<name>", "what to call it")
    .option("--url <url>", "where to post; from a hidden prompt or standard input unless given")
    .option("--events <events>", `which of ${AlertEvent.options.join(", ")}; all unless given`, parseEvents)
    .addOption(formatOption("the shape of the body; standard unless given"))
    .action(async (name: string, options: Settings) => {
      const { events = AlertEvent.options, format } = options;
      const url = await readUrl(options.url ?? "-");
      const created = await withAdmin(options, (admin) => admin.alerts.create({ name, url, events, format }));
      if (options.json) return printJson(created);
      remark(`Created alert ${created.name} (${created.id}). Its signing secret is not shown again.`);
      print(created.secret);
    });
}

export function addUpdate(alert: Command): void {
  adminCommand(
    alert,
    "update",
    "change an alert, or turn it on or off",
    "flotilla alert update Ops --events approval.requested",
    "flotilla alert update Ops --url - --enable < slack-url.txt",
  )
    .argument("<alert>", "its id or name")
    .option("--name <name>", "a new name")
    .option("--url <url>", "a new URL; `-` reads it from a hidden prompt or standard input")
    .option("--events <events>", `which of ${AlertEvent.options.join(", ")}`, parseEvents)
    .addOption(formatOption("the shape of the body"))
    .addOption(new Option("--enable", "turn it on").conflicts("disable"))
    .option("--disable", "turn it off, which fails the deliveries that wait")
    .action(async (webhook: string, options: Settings & { name?: string; enable?: true; disable?: true }) => {
      const { name, events, format, enable, disable } = options;
      const url = options.url === undefined ? undefined : await readUrl(options.url);
      const fields = { name, url, events, format, enabled: disable ? false : enable };
      if (Object.values(fields).every((value) => value === undefined))
        throw new UsageError("nothing to change: give --name, --url, --events, --format, --enable or --disable");
      const updated = await withAdmin(options, (admin) => admin.alerts.update(webhook, fields));
      if (options.json) printJson(updated);
      else remark(`Updated alert ${updated.name}, which is ${updated.enabled ? "on" : "off"}.`);
    });
}

export function addRemove(alert: Command): void {
  adminCommand(alert, "remove", "remove an alert and its history", "flotilla alert remove Ops")
    .alias("rm")
    .argument("<alert>", "its id or name")
    .action(async (webhook: string, options: AdminOptions) => {
      await withAdmin(options, (admin) => admin.alerts.remove(webhook));
      if (options.json) printJson({ status: "deleted" });
      else remark(`Removed alert ${webhook}.`);
    });
}

export function addRotate(alert: Command): void {
  adminCommand(alert, "rotate", "print a new signing secret, once", "flotilla alert rotate Pager --overlap 1h")
    .argument("<alert>", "its id or name")
    .option("--overlap <duration>", "how long the old secret signs too, such as 1h or 0; 24h unless given", (text) =>
      text === "0" ? 0 : parseDuration(text),
    )
    .action(async (webhook: string, options: AdminOptions & { overlap?: number }) => {
      const rotated = await withAdmin(options, (admin) =>
        admin.alerts.rotate(webhook, { overlapSecs: options.overlap }),
      );
      if (options.json) return printJson(rotated);
      const until = shortTime(rotated.old_secret_expires_at);
      remark(`The old secret ${until ? `signs too until ${until}` : "signs no more"}. The new one is not shown again.`);
      print(rotated.secret);
    });
}
