import { spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Duplex, Readable } from "node:stream";
import type { Site } from "./site.ts";

/**
 * Runs a program beside a watcher of descriptor 3. If that closes without a line, Node has died, even by kill -9,
 * and the program is asked to shut down. `exec` keeps the shell's pid for the program.
 */
const LIFELINE = '(read -r _ <&3 || kill -INT $$) >/dev/null 2>&1 & exec "$@" 3<&-';
const KEPT_LINES = 20;
const LAST_WORDS_MS = 250;

export interface Program {
  pid: number | undefined;
  running: boolean;
  /** Resolves to whether it succeeded. */
  ended: Promise<boolean>;
  kill(signal: NodeJS.Signals): void;
  /** The most telling line of what it printed. */
  complaint(): string;
}

/** Starts one of Postgres's programs, which never outlives this process. */
export function runProgram(site: Site, name: string, args: string[], onLine?: (line: string) => void): Program {
  const { unprivileged } = site;
  const child = spawn("/bin/sh", ["-c", LIFELINE, "sh", join(site.binDir, name), ...args], {
    cwd: "/",
    // In a group of its own, Ctrl-C does not stop the database under a server that is still draining.
    detached: true,
    // None of our secrets, and no PG* variable meant for another database.
    env: { PATH: "/usr/bin:/bin", LC_ALL: "C", TZ: "UTC" },
    stdio: ["ignore", "ignore", "pipe", "pipe", unprivileged?.homeFd ?? "ignore"],
    uid: unprivileged?.uid,
    gid: unprivileged?.gid,
  });

  const lines: string[] = [];
  createInterface({ input: child.stderr as Readable }).on("line", (line) => {
    if (lines.push(line) > KEPT_LINES) lines.shift();
    onLine?.(line);
  });
  const lifeline = (child.stdio[3] as Duplex).on("error", () => {}).resume();

  const program: Program = {
    pid: child.pid,
    running: true,
    ended: new Promise((resolve) => {
      child.on("error", (error) => {
        program.running = false;
        lines.push(error.message);
        resolve(false);
      });
      child.once("exit", (code) => {
        program.running = false;
        lifeline.end("\n");
        // Its children can hold the pipe open long after it is gone.
        setTimeout(resolve, LAST_WORDS_MS, code === 0).unref();
      });
      child.once("close", (code) => resolve(code === 0));
    }),
    kill: (signal) => void child.kill(signal),
    complaint: () => lines.find((line) => /FATAL|PANIC|error/.test(line)) ?? lines.at(-1) ?? "it gave no reason",
  };
  return program;
}
