import type { PingBudget } from "@flotilla/protocol";
import { Argument, type Command } from "commander";
import { parseDuration } from "../../duration.ts";
import { parseCount } from "../../input/count.ts";
import { print, printJson } from "../../output/print.ts";
import { shortTime } from "../../output/table.ts";
import { counted } from "../../output/wording.ts";
import { adminCommand } from "../../platform/admin-command.ts";
import { type AdminOptions, withAdmin } from "../../platform/with-admin.ts";

interface Options extends AdminOptions {
  capacity?: number;
  refill?: number;
}

export function addPings(workspace: Command): void {
  adminCommand(
    workspace,
    "pings",
    "show or set how many unprompted messages an agent may send to people",
    "flotilla workspace pings Scout on",
    "flotilla workspace pings Scout on --capacity 3 --refill 2h",
  )
    .argument("<workspace>", "its id or name")
    .addArgument(new Argument("[switch]", "turn the budget on or off").choices(["on", "off"]))
    .option("--capacity <count>", "how many it can save up", parseCount)
    .option("--refill <duration>", "how often it gets one more, such as 90m", parseDuration)
    .action(pings);
}

function describe({ enabled, capacity, refill_secs, available, next_refill_at }: PingBudget): string {
  const every = refill_secs % 60 === 0 ? counted(refill_secs / 60, "minute") : counted(refill_secs, "second");
  if (!enabled) return `off; when on, ${counted(capacity, "ping")} and one more every ${every}`;
  const next = next_refill_at ? `, the next at ${shortTime(next_refill_at)}` : "";
  return `${available} of ${counted(capacity, "ping")} left; one more every ${every}${next}`;
}

function pings(workspace: string, turn: "on" | "off" | undefined, options: Options): Promise<void> {
  const change = { enabled: turn && turn === "on", capacity: options.capacity, refill_secs: options.refill };
  return withAdmin(options, async (admin) => {
    const budget = Object.values(change).every((value) => value === undefined)
      ? await admin.pingBudget(workspace)
      : await admin.setPingBudget(workspace, change);
    if (options.json) printJson(budget);
    else print(describe(budget));
  });
}
