import { execFile } from "node:child_process";
import { readFile } from "node:fs/promises";
import { promisify } from "node:util";
import type { Running } from "../../support/process.ts";

/** The most that a process has had resident so far, in MB. Outside Linux, only what it has now can be known. */
export async function peakMegabytes({ child }: Running): Promise<number> {
  const kibibytes =
    process.platform === "linux"
      ? /^VmHWM:\s+(\d+)/m.exec(await readFile(`/proc/${child.pid}/status`, "utf8"))?.[1]
      : (await promisify(execFile)("ps", ["-o", "rss=", "-p", String(child.pid)])).stdout;
  return (Number(kibibytes) * 1024) / 1e6;
}
