import { type ChildProcess, type SpawnOptions, spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { fileURLToPath } from "node:url";

export const repoRoot = fileURLToPath(new URL("../..", import.meta.url));

export type Env = Record<string, string | undefined>;

export interface Exit {
  code: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  stderr: string;
}

export interface Running {
  child: ChildProcess;
  stdout(): string;
  stderr(): string;
  /** Both streams, in the order of arrival. */
  output(): string;
  /** Resolves once the output matches, and rejects with the output if the process ends first. */
  waitFor(pattern: RegExp): Promise<RegExpExecArray>;
  exited: Promise<Exit>;
}

/** Starts a program with only `PATH` and the given variables, so that a developer's own settings never reach a test. */
export function launch(command: string, args: string[], options: SpawnOptions = {}): Running {
  const env = { PATH: process.env.PATH, ...options.env };
  const child = spawn(command, args, { ...options, env, stdio: ["ignore", "pipe", "pipe"] });
  const seen = { stdout: "", stderr: "", output: "" };
  const changes = new EventEmitter();
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].setEncoding("utf8").on("data", (chunk: string) => {
      seen[stream] += chunk;
      seen.output += chunk;
      changes.emit("change");
    });
  }

  let ended = false;
  child.on("error", (error) => {
    seen.output += error.message;
  });
  const exited = new Promise<Exit>((resolve) => {
    child.once("close", (code, signal) => {
      ended = true;
      changes.emit("change");
      resolve({ code, signal, stdout: seen.stdout, stderr: seen.stderr });
    });
  });

  return {
    child,
    exited,
    stdout: () => seen.stdout,
    stderr: () => seen.stderr,
    output: () => seen.output,
    async waitFor(pattern) {
      for (;;) {
        const match = pattern.exec(seen.output);
        if (match) return match;
        if (ended) throw new Error(`${command} ended without printing ${pattern}:\n${seen.output}`);
        await once(changes, "change");
      }
    },
  };
}
