import { execFile } from "node:child_process";
import { writeFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { requireProgram } from "../stage.ts";

const SCRIPT = fileURLToPath(new URL("requests.lua", import.meta.url));

export interface Post {
  path: string;
  token: string;
  body: object;
}

export interface Load {
  requests: number;
  perSecond: number;
  medianMs: number;
  p99Ms: number;
}

export type Run = (url: string, options: { connections: number; secs: number }) => Promise<Load>;

/** Gives a way to send these posts in turn. Each server goes on where it left off, and any failure ends the benchmark. */
export async function prepareLoad(file: string, posts: Post[]): Promise<Run> {
  await writeFile(file, posts.map(({ path, token, body }) => `${path}\t${token}\t${JSON.stringify(body)}\n`).join(""));
  const wrk = requireProgram("wrk");
  const sentTo = new Map<string, number>();
  return async (url, { connections, secs }) => {
    const sent = sentTo.get(url) ?? 0;
    const options = ["-t1", `-c${connections}`, `-d${secs}s`, "--timeout", "10s", "-s", SCRIPT];
    const { stdout } = await promisify(execFile)(wrk, [...options, url, "--", file, String(sent)]);
    const { requests, micros, failed, median, p99 } = JSON.parse(stdout.trim().split("\n").at(-1) ?? "");
    if (failed > 0 || requests === 0) throw new Error(`${failed} of ${requests} requests to ${url} failed:\n${stdout}`);
    sentTo.set(url, sent + requests);
    return { requests, perSecond: (requests * 1e6) / micros, medianMs: median / 1000, p99Ms: p99 / 1000 };
  };
}
