import { type Activity, answerText, limits } from "@flotilla/protocol";
import type { Admin } from "@flotilla/sdk";
import { messageOf } from "@flotilla/sdk/internal";
import { type Command, Option } from "commander";
import { parseCount } from "../input/count.ts";
import { print, printable, printJson, remark } from "../output/print.ts";
import { shortTime } from "../output/table.ts";
import { excerpt } from "../output/wording.ts";
import { adminCommand } from "../platform/admin-command.ts";
import { type AdminOptions, connectionHelp, withAdmin } from "../platform/with-admin.ts";
import { stopSignal } from "../serving/stop-signal.ts";

const TEXT_CHARACTERS = 500;
const LABEL_WIDTH = "a2a_receive".length;

interface Options extends AdminOptions {
  follow?: boolean;
  limit: number;
  tail?: number;
}

const parseRows = (text: string): number => (text === "0" ? 0 : parseCount(text));

export function addLogs(program: Command): void {
  adminCommand(
    program,
    "logs",
    "print a workspace's log, oldest first",
    "flotilla logs Scout",
    "flotilla logs Scout --follow --json",
  )
    .alias("log")
    .argument("<workspace>", "its id or name")
    .option("-f, --follow", "go on printing new rows; with --json, one object a line")
    .option("-n, --limit <count>", "how many earlier rows", parseRows, 50)
    .addOption(new Option("--tail <count>").argParser(parseRows).hideHelp())
    .addHelpText("after", connectionHelp)
    .action(logs);
}

function logs(workspace: string, options: Options): Promise<void> {
  const count = options.tail ?? options.limit;
  return withAdmin(options, async (admin) => {
    const id = await admin.resolve(workspace);
    // At least one, which is where following starts.
    const recent = await lastRows(admin, id, Math.max(count, 1));
    const shown = count === 0 ? [] : recent;
    if (options.json && !options.follow) return printJson(shown);

    const show = (row: Activity): void => (options.json ? printJson(row, 0) : print(formatRow(row)));
    for (const row of shown) show(row);
    if (!options.follow) return recent.length === 0 ? remark("The log is empty.") : undefined;

    const stopping = new AbortController();
    void stopSignal().then(() => stopping.abort());
    // Nobody reads any more, as after `head`.
    process.stdout.once("error", () => stopping.abort());
    const rows = admin.followActivity(id, {
      after: recent.at(-1),
      signal: stopping.signal,
      onOutage: (error) => remark(`flotilla: ${messageOf(error)}. Trying again`),
    });
    for await (const row of rows) show(row);
  });
}

async function lastRows(admin: Admin, id: string, count: number): Promise<Activity[]> {
  const rows: Activity[] = [];
  while (rows.length < count) {
    const limit = Math.min(count - rows.length, limits.activityPageRows);
    // Large rows end a page early, so only an empty one is the end.
    const page = await admin.activity(id, { limit, order: "desc", before_ts: rows.at(-1)?.created_at });
    if (page.length === 0) break;
    rows.push(...page);
  }
  return rows.reverse();
}

function formatRow(row: Activity): string {
  const { data, method, summary, error_detail: error } = row;
  const answer = answerText(row.response_body);
  const isReply = method === "notify" || method === "reply";
  const sender = data?.peer_name ?? row.source_id ?? (row.kind === "canvas_user" ? "person" : (row.kind ?? "person"));
  const said = isReply ? [answer || summary] : data ? [`${sender}: ${data.text}`, answer] : [summary ?? method];
  const texts = [...said, error && !said.includes(error) && `error: ${error}`].flatMap((text) =>
    text ? excerpt(text, TEXT_CHARACTERS) : [],
  );
  const label = isReply ? "said" : data ? "received" : row.activity_type;
  const cells = [shortTime(row.created_at) ?? "", label, texts.join(" => ")].map(printable);
  return process.stdout.isTTY
    ? cells
        .map((cell) => cell.padEnd(LABEL_WIDTH))
        .join("  ")
        .trimEnd()
    : cells.join("\t");
}
