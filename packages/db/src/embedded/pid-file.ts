import { execFile } from "node:child_process";
import { readFile, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { DATA } from "./cluster.ts";
import { EmbeddedPostgresError, errorCode, ignoreMissing } from "./error.ts";
import type { Site } from "./site.ts";

const SHUTDOWN_PATIENCE_MS = 60_000;

const pidFile = (site: Site): string => join(site.home, DATA, "postmaster.pid");

export async function readPidFile(site: Site): Promise<{ pid: number; ready: boolean }> {
  const lines = (await readFile(pidFile(site), "utf8").catch(ignoreMissing))?.split("\n") ?? [];
  return { pid: Number(lines[0]), ready: lines[7]?.trim() === "ready" };
}

/** A setting on the command line that tells this cluster's postmaster from any other process, a copy's included. */
export async function clusterMark(site: Site): Promise<string> {
  const { dev, ino } = await stat(site.home, { bigint: true });
  return `cluster_name=flotilla-${dev}-${ino}-db`;
}

/**
 * Clears the way for a new postmaster; the caller holds the data directory's lock. A postmaster left by a killed
 * server is shut down first. Any other process that has the recorded pid by now is left alone.
 */
export async function clearPidFile(site: Site): Promise<void> {
  const [{ pid }, mark] = await Promise.all([readPidFile(site), clusterMark(site)]);
  const isOurs = async (): Promise<boolean> => pid > 0 && (await commandLine(pid)).includes(mark);

  if (await isOurs()) interrupt(pid);
  const deadline = Date.now() + SHUTDOWN_PATIENCE_MS;
  while (await isOurs()) {
    if (Date.now() > deadline) {
      throw new EmbeddedPostgresError(`an earlier embedded database (pid ${pid}) does not shut down: end that process`);
    }
    await sleep(25);
  }
  await rm(pidFile(site), { force: true });
}

function interrupt(pid: number): void {
  try {
    process.kill(pid, "SIGINT");
  } catch (error) {
    if (errorCode(error) !== "ESRCH") throw error;
  }
}

/** Empty when there is no such process. */
async function commandLine(pid: number): Promise<string> {
  try {
    if (process.platform === "linux") return await readFile(`/proc/${pid}/cmdline`, "utf8");
    return (await promisify(execFile)("ps", ["-ww", "-o", "command=", "-p", String(pid)])).stdout;
  } catch {
    return "";
  }
}
