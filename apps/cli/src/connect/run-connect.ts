import { Agent, ApiError, type Handler, type StopReason } from "@flotilla/sdk";
import { messageOf } from "@flotilla/sdk/internal";
import { exitCodes, Failure, UsageError } from "../errors.ts";
import { remark } from "../output/print.ts";
import { RETRY_SECS } from "../platform/with-admin.ts";
import { stopSignal } from "../serving/stop-signal.ts";
import type { Backend, Identity, Work } from "./backend.ts";
import { execBackend } from "./exec/backend.ts";
import { forwardBackend } from "./forward/backend.ts";
import { findIdentity, type IdentityOptions } from "./identity.ts";

// A timer set for longer fires at once.
const LONGEST_TIMER_SECS = 2_000_000;

export interface ConnectOptions extends IdentityOptions {
  exec?: string;
  forward?: string;
  mcp?: string;
  watch?: string[];
  concurrency: number;
  timeout: number;
  grace: number;
}

/** Serves the workspace's inbox until a signal, a pause, a delete or a revoked token ends it. */
export async function runConnect(options: ConnectOptions): Promise<void> {
  if (!options.name && (options.parent ?? options.role) !== undefined) {
    throw new UsageError("--parent and --role go with --name");
  }
  // First, so that a backend that is not there leaves no workspace behind.
  const backend = await openBackend(options);
  const startWatch = options.watch && (await import("./watch/prepare-watch.ts")).prepareWatch(options.watch);
  const identity = await findIdentity(options);
  const standing = await checkIdentity(identity);
  if (standing !== "active") throw ending(standing, identity, options);

  const stopping = new AbortController();
  void stopSignal().then((signal) => stopping.abort(signal));
  const agent = new Agent(identity);
  const watch = await startWatch?.(agent);
  const handler = supervised(backend.start(agent, identity), options.timeout);
  const running = agent.run(watch?.around(handler) ?? handler, {
    card: backend.card,
    signal: stopping.signal,
    concurrency: options.concurrency,
    graceSecs: Math.min(options.grace, LONGEST_TIMER_SECS),
    onReady() {
      const who = options.name ? `${options.name} (${agent.id})` : agent.id;
      remark(`Connected to ${identity.url} as ${who}. Press Ctrl-C to stop.`);
      void backend.ready?.(agent, identity);
    },
    onWarning: (message) => remark(`flotilla: ${message}`),
  });
  const reason = await running.catch(reasonOfRefusal).finally(() => Promise.all([watch?.close(), backend.close?.()]));
  if (reason !== "stopped") throw ending(reason, identity, options);
  remark(`Stopped by ${stopping.signal.reason}.`);
}

/** A token that is refused at the start has the same exit code as one that is refused later. */
function reasonOfRefusal(error: unknown): StopReason {
  if (!(error instanceof ApiError && error.code === "unauthenticated")) throw error;
  return error.body.deleted ? "deleted" : "revoked";
}

async function openBackend({ exec, forward, mcp, org }: ConnectOptions): Promise<Backend> {
  if (exec !== undefined) return execBackend(exec);
  if (forward !== undefined) return forwardBackend(forward);
  if (mcp !== undefined) return (await import("./mcp/backend.ts")).mcpBackend(mcp, org);
  throw new UsageError(
    "say what answers the messages: --exec '<command>' or --forward <url>, or --mcp '<command>' for tools",
  );
}

/** Only the workspace's own token may read its secrets, which keeps an admin's from being handed on as the agent's. */
async function checkIdentity(identity: Identity): Promise<"active" | Exclude<StopReason, "stopped">> {
  if (!identity.token) return "active";
  const agent = new Agent({ ...identity, retrySecs: RETRY_SECS });
  try {
    const standing = await agent.standing();
    if (standing === "active") await agent.secrets();
    return standing;
  } catch (error) {
    if (!(error instanceof ApiError) || error.code === "not_flotilla" || ![401, 403, 404].includes(error.status)) {
      throw error;
    }
    throw new Failure(`FLOTILLA_TOKEN is not the token of workspace ${agent.id}`, [
      "Check WORKSPACE_ID. With an admin's token, use --name <name> or --workspace <workspace>.",
    ]);
  }
}

/** Adds the time limit, and a line for each task. */
const supervised =
  (work: Work, timeoutSecs: number): Handler =>
  async (task) => {
    const limit = new AbortController();
    const giveUp = (): void => limit.abort(task.signal.reason);
    task.signal.addEventListener("abort", giveUp);
    const timer = setTimeout(
      () => limit.abort(new Error(`timed out after ${timeoutSecs} s`)),
      Math.min(timeoutSecs, LONGEST_TIMER_SECS) * 1000,
    );
    try {
      const reply = await work(task, limit.signal);
      remark(`Task ${task.id}: ${reply?.state ?? "completed"}`);
      return reply;
    } catch (error) {
      const cause: unknown = limit.signal.aborted ? limit.signal.reason : error;
      remark(`Task ${task.id}: ${messageOf(cause)}`);
      throw cause;
    } finally {
      clearTimeout(timer);
    }
  };

function ending(
  reason: Exclude<StopReason, "stopped">,
  { workspaceId }: Identity,
  { name, workspace }: ConnectOptions,
): Failure {
  const explanations: Record<typeof reason, [what: string, advice: string]> = {
    paused: ["the workspace is paused", `Run \`flotilla workspace resume ${workspaceId}\`, and connect again.`],
    deleted: ["the workspace was deleted", "`flotilla connect --name <name>` makes a new one."],
    revoked: [
      "the token was revoked, has expired or is wrong",
      (name ?? workspace)
        ? "Run this command again with an admin's token to get a new one."
        : `Set FLOTILLA_TOKEN to a new one: \`flotilla token create --workspace ${workspaceId}\`.`,
    ],
  };
  const [what, advice] = explanations[reason];
  return new Failure(what, [advice], exitCodes[reason]);
}
