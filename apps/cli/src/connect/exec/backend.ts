import { formatBytes } from "@flotilla/protocol";
import type { Task } from "@flotilla/sdk";
import { runInGroup } from "@flotilla/tools/process-group";
import type { Backend } from "../backend.ts";
import { commandEnvironment } from "./environment.ts";

/** Leaves room for JSON's escapes under the limit of a reply. */
const OUTPUT_BYTES = 4 * 1024 * 1024;
const STDERR_SHOWN = 2000;
/** Longer than a secret can be, so that one is whole when it is masked. */
const STDERR_KEPT = 128 * 1024;
/** A shorter value, such as `true`, would mask ordinary words. */
const SHORTEST_MASKED = 6;

/** Answers each message by running a shell command. The card does not show the command, which may hold a key. */
export const execBackend = (command: string): Backend => ({
  card: { defaultInputModes: ["text/plain"], defaultOutputModes: ["text/plain"] },
  start: (agent, identity) => async (task, signal) => {
    // Read each time, so that a changed secret needs no restart.
    const secrets = await agent.secrets();
    const { status, stderr } = await run(command, task, commandEnvironment(task, identity, secrets), signal);
    if (status === 0) return undefined;
    const how = status === undefined ? "was killed" : `exited with code ${status}`;
    const reason = mask(stderr, [...Object.values(secrets), identity.token ?? ""]).trim();
    throw new Error(`the command ${how}${reason && `: ${reason.slice(-STDERR_SHOWN).toWellFormed()}`}`);
  },
});

async function run(
  command: string,
  task: Task,
  env: NodeJS.ProcessEnv,
  signal: AbortSignal,
): Promise<{ status: number | undefined; stderr: string }> {
  signal.throwIfAborted();
  const ending = new AbortController();
  signal.addEventListener("abort", () => ending.abort(signal.reason));
  let bytes = 0;
  let stderr = "";
  const status = await runInGroup(command, {
    input: task.text,
    env,
    signal: ending.signal,
    onStdout(text) {
      bytes += Buffer.byteLength(text);
      if (bytes > OUTPUT_BYTES) ending.abort(new Error(`the command wrote more than ${formatBytes(OUTPUT_BYTES)}`));
      if (!ending.signal.aborted) void task.stream(text);
    },
    onStderr(text) {
      stderr = (stderr + text).slice(-STDERR_KEPT);
    },
  });
  ending.signal.throwIfAborted();
  return { status, stderr };
}

/** The sender reads the error, and a trace such as that of `set -x` shows secrets. */
const mask = (text: string, secrets: string[]): string =>
  secrets
    .filter((secret) => secret.length >= SHORTEST_MASKED)
    .sort((a, b) => b.length - a.length)
    .reduce((masked, secret) => masked.replaceAll(secret, "***"), text);
