import type { SpawnOptions } from "node:child_process";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { copyBlankCluster } from "./blank-cluster.ts";
import { type Env, type Exit, launch, type Running, repoRoot } from "./process.ts";

export const flotillaBin = join(repoRoot, "bin/flotilla.mjs");

export interface ProductOptions {
  /** On top of `PORT=0` and the data directory. Pass an earlier `port` as `PORT` to come back at the same address. */
  env?: Env;
  /** The default is `["serve"]`. */
  args?: string[];
  /** Without one, a temporary directory is made, and `stop()` removes it. */
  dataDir?: string;
  /** Stands in for `node bin/flotilla.mjs`. */
  command?: [string, ...string[]];
  spawn?: Pick<SpawnOptions, "uid" | "gid" | "cwd" | "detached">;
}

export interface Product extends Running {
  /** Where it listens, without a trailing slash. */
  url: string;
  port: number;
  adminToken: string;
  signInLink: string;
  dataDir: string;
  /** Signals it and waits for its exit. The data directory stays. */
  kill(signal: NodeJS.Signals): Promise<Exit>;
  /** Ends it with SIGTERM and cleans up. Safe to call twice. */
  stop(): Promise<void>;
}

/**
 * Runs the built product (`npm run setup` builds it) on a free port, and waits until it serves.
 *
 * @example
 * const product = await startProduct({ env: { FLOTILLA_OFFLINE_AFTER_SECS: "2" } });
 * onTestFinished(product.stop);
 */
export async function startProduct(options: ProductOptions = {}): Promise<Product> {
  const dataDir = options.dataDir ?? (await mkdtemp(join(tmpdir(), "flotilla-e2e-")));
  const env: Env = { PORT: "0", FLOTILLA_DATA_DIR: dataDir, FLOTILLA_GITHUB_URL: "off", ...options.env };
  const isOrdinary = !(options.dataDir || options.args || options.spawn || env.DATABASE_URL);
  if (isOrdinary) await copyBlankCluster(dataDir);
  const [command, ...leadingArgs] = options.command ?? [process.execPath, flotillaBin];
  const running = launch(command, [...leadingArgs, ...(options.args ?? ["serve"])], { ...options.spawn, env });

  const kill = (signal: NodeJS.Signals): Promise<Exit> => {
    running.child.kill(signal);
    return running.exited;
  };
  const stop = async (): Promise<void> => {
    await kill("SIGTERM");
    if (!options.dataDir) await rm(dataDir, { recursive: true, force: true, maxRetries: 10 });
  };

  try {
    await running.waitFor(/Press Ctrl-C to stop/);
    const field = (label: string): string | undefined =>
      new RegExp(`^ +${label}: +(\\S+)`, "m").exec(running.stdout())?.[1];
    const url = field("Listening on") ?? field("Address") ?? "";
    const shownToken = /^ +Admin token: +(\S+)$/m.exec(running.stdout())?.[1];
    const adminToken = shownToken ?? env.ADMIN_TOKEN ?? (await readFile(join(dataDir, "admin-token"), "utf8")).trim();
    const signInLink = field("Sign in") ?? "";
    return { ...running, url, port: Number(new URL(url).port), adminToken, signInLink, dataDir, kill, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
