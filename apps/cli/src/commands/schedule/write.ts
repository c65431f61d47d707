import { limits, type UpdateSchedule } from "@flotilla/protocol";
import { ApiError } from "@flotilla/sdk";
import { type Command, InvalidArgumentError, Option } from "commander";
import { parseDuration } from "../../duration.ts";
import { UsageError } from "../../errors.ts";
import { readStdinText } from "../../input/stdin.ts";
import { print, printJson, remark } from "../../output/print.ts";
import { shortTime } from "../../output/table.ts";
import { adminCommand } from "../../platform/admin-command.ts";
import { type AdminOptions, notBlank, withAdmin } from "../../platform/with-admin.ts";
import { scheduleCommand } from "./one-schedule.ts";

interface Options extends AdminOptions {
  name?: string;
  prompt?: string;
  cron?: string;
  every?: number;
  at?: string;
  in?: number;
  timezone?: string;
  maxChain?: number;
  enable?: true;
  disable?: true;
}

const TIMINGS = ["cron", "every", "at", "in"] as const;
const FLAG_BY_FIELD: Record<string, string> = {
  name: "--name",
  prompt: "--prompt",
  cron_expr: "--cron",
  interval_secs: "--every",
  run_at: "--at",
  delay_secs: "--in",
  timezone: "--timezone",
  max_chain: "--max-chain",
};

function parseChain(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError("Use a whole number, 0 or more.");
  return Number(text);
}

function timingOption(name: (typeof TIMINGS)[number], value: string, description: string): Option {
  const parse = value === "duration" ? parseDuration : notBlank(`--${name}`);
  return new Option(`--${name} <${value}>`, description)
    .argParser<string | number>(parse)
    .conflicts(TIMINGS.filter((other) => other !== name));
}

const withSettings = (command: Command): Command =>
  command
    .option("--prompt <text>", "what the agent is sent; - reads standard input")
    .addOption(timingOption("cron", "expression", "five fields, or a name such as @daily"))
    .addOption(timingOption("every", "duration", "such as 90s, 15m or 12h"))
    .addOption(timingOption("at", "time", "once, such as '2030-01-31 09:00' or 2030-01-31T09:00:00Z"))
    .addOption(timingOption("in", "duration", "once, this long from now"))
    .option("--timezone <zone>", "for --cron and --at, such as Europe/Berlin; UTC at first", notBlank("--timezone"))
    .option("--name <name>", "what to call it")
    .option("--max-chain <count>", "how many follow-ups in a row the agent may add to a run", parseChain)
    .option("--disable", "turn it off");

const fieldsOf = async (options: Options): Promise<UpdateSchedule> => ({
  name: options.name,
  prompt: options.prompt === "-" ? await readStdinText(limits.jsonBodyBytes) : options.prompt,
  cron_expr: options.cron,
  interval_secs: options.every,
  run_at: options.at,
  delay_secs: options.in,
  timezone: options.timezone,
  max_chain: options.maxChain,
  enabled: options.disable ? false : options.enable,
});

/** The server names a request's fields, where the person typed flags. */
function inFlags(error: unknown): never {
  const field = error instanceof ApiError && error.status === 400 ? String(error.body.field) : "";
  const flag = FLAG_BY_FIELD[field];
  if (!flag) throw error;
  throw new UsageError((error as Error).message.replace(field, flag).replace("use interval_secs", "use --every"));
}

export function addCreate(parent: Command): void {
  const command = adminCommand(
    parent,
    "create",
    "make a schedule or a reminder, and print its id",
    "flotilla schedule create Scout --name News --cron '0 9 * * MON-FRI' --timezone Europe/Berlin --prompt 'What is new?'",
    "flotilla schedule create Scout --every 15m --prompt - < check.md",
    "flotilla schedule create Scout --in 2h --max-chain 3 --prompt 'Is the build green?'",
  );
  withSettings(command).alias("add").argument("<workspace>", "its id or name").action(create);
}

async function create(workspace: string, options: Options): Promise<void> {
  if (TIMINGS.every((timing) => options[timing] === undefined))
    throw new UsageError("say when, with --cron, --every, --at or --in");
  const { prompt, name, enabled, max_chain, ...timing } = await fieldsOf(options);
  if (!prompt) throw new UsageError("say what the agent is sent, with --prompt");
  const schedule = { ...timing, prompt, name: name ?? "", enabled: enabled ?? true, max_chain: max_chain ?? 0 };
  await withAdmin(options, async (admin) => {
    const created = await admin.schedules.create(workspace, schedule).catch(inFlags);
    if (options.json) return printJson(created);
    remark(created.next_run_at ? `Created. It runs at ${shortTime(created.next_run_at)}.` : "Created, and turned off.");
    const namesakes = name ? (await admin.schedules.list(workspace)).filter((each) => each.name === name) : [];
    if (namesakes.length > 1) remark(`${namesakes.length} schedules are named "${name}" now, and each runs.`);
    print(created.id);
  });
}

export function addUpdate(parent: Command): void {
  const command = scheduleCommand(
    parent,
    "update",
    "change a schedule, or turn it off or on",
    "flotilla schedule update Scout News --cron @hourly",
    "flotilla schedule update Scout News --disable",
  );
  withSettings(command).addOption(new Option("--enable", "turn it on").conflicts("disable")).action(update);
}

async function update(workspace: string, schedule: string, options: Options): Promise<void> {
  const changes = await fieldsOf(options);
  if (Object.values(changes).every((value) => value === undefined))
    throw new UsageError("say what to change, such as --cron, --prompt or --disable");
  await withAdmin(options, async (admin) => {
    await admin.schedules.update(workspace, schedule, changes).catch(inFlags);
    if (options.json) return printJson({ status: "updated" });
    remark(`Updated ${schedule}.`);
    if (options.timezone && TIMINGS.every((timing) => options[timing] === undefined))
      remark("A cron expression follows the new zone. A reminder keeps its moment, unless you give --at again.");
  });
}
