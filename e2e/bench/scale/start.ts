import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { callerOf } from "../../support/http.ts";
import { launch, type Running } from "../../support/process.ts";
import { flotillaBin, type Product, startProduct } from "../../support/product.ts";
import { interleave, median, type Part } from "../figures.ts";
import { startBareServer } from "./bare-server.ts";
import { addAgents } from "./bulk-agents.ts";
import { bodyOf } from "./inbox.ts";
import { peakMegabytes } from "./memory.ts";

const ROUNDS = 7;
const AGENTS = 1000;
const TARGET_MS = 2000;
const TARGET_MB = 200;
/** Long enough for every background loop to have run. */
const SETTLE_MS = 1500;

interface Start {
  ms: number;
  megabytes: number;
}

/** From spawning the process to its first 200 from `/health`. */
async function timeStart<Server extends Running & { url: string; stop(): Promise<void> }>(
  startServer: () => Promise<Server>,
  verify?: (server: Server) => Promise<void>,
): Promise<Start> {
  const began = performance.now();
  const server = await startServer();
  try {
    const health = await fetch(`${server.url}/health`);
    await health.text();
    const ms = performance.now() - began;
    if (health.status !== 200) throw new Error(`/health answered ${health.status}`);
    await verify?.(server);
    await sleep(SETTLE_MS);
    return { ms, megabytes: await peakMegabytes(server) };
  } finally {
    await server.stop();
  }
}

async function timeCommand(args: string[]): Promise<number> {
  const began = performance.now();
  const { code, stderr } = await launch(process.execPath, args).exited;
  if (code !== 0) throw new Error(`node ${args.join(" ")} failed: ${stderr}`);
  return performance.now() - began;
}

/** Warm: the data directory holds a database with agents in it, and Postgres is not running. */
export const start: Part = async () => {
  const dataDir = await mkdtemp(join(tmpdir(), "flotilla-bench-"));
  try {
    const first = await startProduct({ dataDir });
    const agent = (await addAgents(first, AGENTS).finally(first.stop)).at(-1);
    const knowsItsAgents = (product: Product): Promise<void> =>
      bodyOf(callerOf(product, agent?.token)("POST", "/registry/heartbeat", { workspace_id: agent?.id }));

    const { product, bare } = await interleave(ROUNDS, {
      product: () => timeStart(() => startProduct({ dataDir }), knowsItsAgents),
      bare: () => timeStart(startBareServer),
    });
    const { help, node } = await interleave(ROUNDS, {
      help: () => timeCommand([flotillaBin, "--help"]),
      node: () => timeCommand(["--eval", ""]),
    });
    const of = (starts: Start[], key: keyof Start): number => Math.round(median(starts.map((one) => one[key])));
    return [
      {
        work: "Start to healthy, warm, embedded",
        result: `${of(product, "ms")} ms`,
        baseline: `bare Node server: ${of(bare, "ms")} ms`,
        target: { text: `under ${TARGET_MS / 1000} s`, met: of(product, "ms") < TARGET_MS },
      },
      {
        work: "Peak memory of the Node process in that start",
        result: `${of(product, "megabytes")} MB`,
        baseline: `bare Node server: ${of(bare, "megabytes")} MB`,
        target: { text: `under ${TARGET_MB} MB`, met: of(product, "megabytes") < TARGET_MB },
      },
      {
        work: "`flotilla --help`",
        result: `${Math.round(median(help))} ms`,
        baseline: `Node with no program: ${Math.round(median(node))} ms`,
      },
    ];
  } finally {
    await rm(dataDir, { recursive: true, force: true, maxRetries: 10 });
  }
};
