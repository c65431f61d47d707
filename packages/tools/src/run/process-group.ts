import { spawn } from "node:child_process";
import type { Readable } from "node:stream";

/** For output that is still on its way when the command exits. */
const DRAIN_MS = 1000;
/** From SIGTERM to SIGKILL. */
const KILL_AFTER_MS = 2000;

// The command is "$1", and descriptor 3 is a line to us, on which it reports the exit status.
// - The watcher ends the group when that line closes, so even a SIGKILL of this process leaves nothing running.
// - Node's pipes are sockets, on which opening /dev/stdin or /dev/stderr fails. Each `cat` puts a real pipe between.
// - Only the command itself hears SIGTERM, so that it can still write while it cleans up.
const SUPERVISOR = `
trap '' TERM
( (read -r _ <&3; kill -s KILL 0) >/dev/null 2>&1 & )
command -p cat 2>/dev/null | {
  { (trap - TERM; exec /bin/sh -c "$1" 2>&1 >&4 3>&- 4>&-); echo $? >&3; } | command -p cat >&2
} 4>&1 | command -p cat`;

export interface GroupOptions {
  input: string | Readable;
  env: NodeJS.ProcessEnv;
  signal: AbortSignal;
  onStdout(text: string): void;
  onStderr(text: string): void;
  /** The command has exited, though some of its output may be still to come. */
  onExit?(status: number): void;
}

/** Runs a shell command in a process group of its own, none of which outlives it. Gives its exit status, if any. */
export function runInGroup(command: string, options: GroupOptions): Promise<number | undefined> {
  const { input, env, signal, onStdout, onStderr } = options;
  signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    const child = spawn("/bin/sh", ["-c", SUPERVISOR, "flotilla", command], {
      env,
      detached: true,
      stdio: ["pipe", "pipe", "pipe", "pipe"],
    });
    child.once("error", reject);
    const { pid } = child;
    if (pid === undefined) return;
    const line = child.stdio[3] as Readable;
    const timers: NodeJS.Timeout[] = [];
    let status: number | undefined;

    const signalGroup = (name: NodeJS.Signals): void => {
      try {
        process.kill(-pid, name);
      } catch {
        // It has ended already.
      }
    };
    const terminate = (): void => {
      signalGroup("SIGTERM");
      timers.push(setTimeout(kill, KILL_AFTER_MS));
    };
    const kill = (): void => {
      signalGroup("SIGKILL");
      for (const stream of child.stdio) stream?.destroy();
    };

    signal.addEventListener("abort", terminate);
    // A command need not read its input.
    child.stdin.on("error", () => {});
    if (typeof input === "string") child.stdin.end(input);
    else input.pipe(child.stdin);
    // The decoder holds back a character that is split between two chunks.
    child.stdout.setEncoding("utf8").on("data", onStdout);
    child.stderr.setEncoding("utf8").on("data", onStderr);
    line
      .on("error", () => {})
      .once("data", (text: Buffer) => {
        status = Number.parseInt(text.toString(), 10);
        options.onExit?.(status);
        // Something that it left in the background may hold the output open.
        timers.push(setTimeout(terminate, DRAIN_MS));
      });
    // The supervisor has passed everything on by now. What it wrote stays readable.
    child.once("exit", () => signalGroup("SIGKILL"));
    child.once("close", () => {
      signal.removeEventListener("abort", terminate);
      for (const timer of timers) clearTimeout(timer);
      resolve(status);
    });
  });
}
