import { limits } from "@flotilla/protocol";
import { Admin, Agent, type Answer, ApiError, type SendOptions, TaskError } from "@flotilla/sdk";
import { fromEnv } from "@flotilla/sdk/internal";
import { type Command, Option } from "commander";
import { parseDuration } from "../duration.ts";
import { exitCodes, Failure, UsageError } from "../errors.ts";
import { readStdinText } from "../input/stdin.ts";
import { print, printableText, printJson, remark } from "../output/print.ts";
import { adminCommand } from "../platform/admin-command.ts";
import {
  type AdminConnection,
  type AdminOptions,
  connectionHelp,
  notBlank,
  RETRY_SECS,
  withAdmin,
} from "../platform/with-admin.ts";

/** Once the server has been seen, a wait for an answer outlasts its restart. */
const OUTAGE_SECS = 60;
const REASON_LINES = 20;

interface Options extends AdminOptions {
  wait: boolean;
  timeout?: number;
  context?: string;
  task?: string;
}

export function addSend(program: Command): void {
  adminCommand(
    program,
    "send",
    "send a message, wait, and print the answer",
    'flotilla send Scout "What is new?"',
    "git diff | flotilla send Reviewer --timeout 10m",
    "flotilla send Scout --no-wait Start the nightly run",
  )
    .argument("<workspace>", "its id or name")
    .argument("[message...]", "the text; without one, or with `-`, standard input")
    .option("--no-wait", "print the task's id, and do not wait")
    .addOption(
      new Option("--timeout <duration>", "stop waiting after this long; the task goes on")
        .argParser(parseDuration)
        .conflicts("wait"),
    )
    .option("--context <id>", "continue a conversation, or start one under this id", notBlank("--context"))
    .option("--task <id>", "answer a task that asked for input", notBlank("--task"))
    .addHelpText("after", "\nExit codes: 0 answered, 1 the task failed, 3 it is still open or asks for input.")
    .addHelpText("after", connectionHelp)
    .action(send);
}

async function send(workspace: string, words: string[], options: Options): Promise<void> {
  const fromStdin = words.join(" ") === "-" || (words.length === 0 && !process.stdin.isTTY);
  const text = fromStdin ? await readStdinText(limits.messageBodyBytes) : words.join(" ");
  if (text.trim() === "") throw new UsageError("the message is empty: give it as an argument, or pipe it in");

  const sending = { contextId: options.context, taskId: options.task, waitSecs: options.wait ? options.timeout : 0 };
  const retrySecs = Math.min(OUTAGE_SECS, sending.waitSecs ?? OUTAGE_SECS);
  const answer = await withAdmin(options, async (admin, connection) => {
    const route =
      (await routeAsAgent(connection, workspace, retrySecs)) ??
      (await routeAsPerson(admin, connection, workspace, retrySecs));
    return route(text, sending);
  }).catch((error: unknown) => {
    throw error instanceof TaskError ? failure(error, options) : error;
  });
  report(workspace, answer, options);
}

type Route = (text: string, options: SendOptions) => Promise<Answer>;

/** With a workspace's variables, as inside `connect --exec`, the message is that agent's and joins its task's chain. */
async function routeAsAgent(
  { url, token, tokenSource }: AdminConnection,
  peer: string,
  retrySecs: number,
): Promise<Route | undefined> {
  if (!fromEnv("WORKSPACE_ID") || !["FLOTILLA_TOKEN", "MOLECULE_WORKSPACE_TOKEN"].includes(tokenSource))
    return undefined;
  const quick = new Agent({ url, token, retrySecs: RETRY_SECS });
  await quick.request("GET", "/health");
  const id = await quick.resolve(peer);
  const parentTaskId = fromEnv("FLOTILLA_TASK_ID");
  return (text, options) => new Agent({ url, token, retrySecs }).send(id, text, { ...options, parentTaskId });
}

async function routeAsPerson(
  admin: Admin,
  connection: AdminConnection,
  workspace: string,
  retrySecs: number,
): Promise<Route> {
  const id = await admin.resolve(workspace);
  const target = await admin.workspace(id).catch((error: unknown) => {
    // A caller token may send to a workspace that it may not read.
    if (error instanceof ApiError && [401, 403].includes(error.status)) return undefined;
    throw error;
  });
  if (target?.delivery_mode === "poll" && !["online", "degraded"].includes(target.status)) {
    remark(`${target.name} is ${target.status.replace("_", " ")}, so the message waits in its inbox.`);
  }
  return (text, options) => new Admin({ ...connection, retrySecs }).send(id, text, options);
}

function report(workspace: string, { text, parts, state, taskId, contextId }: Answer, options: Options): void {
  if (options.json) printJson({ task_id: taskId, context_id: contextId ?? null, state, text, parts });
  else if (!options.wait) print(taskId);
  else if (text) print(printableText(text).replace(/\n$/, ""));
  if (!options.wait) return;

  if (!options.json && parts.some((part) => typeof part.text !== "string")) {
    remark(`The answer also has files or data: see \`flotilla tasks show ${taskId} --json\`.`);
  }
  if (state === "completed") return;
  const [what, advice] =
    state === "input-required"
      ? [`${workspace} asks for input`, `Answer with \`flotilla send "${workspace}" --task ${taskId} <message>\`.`]
      : [
          `no answer in ${options.timeout} s`,
          `The task is ${state}, and goes on: see \`flotilla tasks show ${taskId}\`.`,
        ];
  throw new Failure(what, [advice], exitCodes.unfinished);
}

function failure({ message, taskId, state, code }: TaskError, { json }: Options): Failure {
  if (json) printJson({ task_id: taskId, state, error: message, error_code: code ?? null });
  // Whatever it streamed comes first, and the reason last.
  const reason = message.trim().slice(-4000).split(/\r?\n/).filter(Boolean).slice(-REASON_LINES);
  return new Failure(`task ${taskId} ${state === "failed" ? state : `was ${state}`}`, reason);
}
