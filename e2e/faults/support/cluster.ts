import { randomBytes } from "node:crypto";
import { onTestFinished } from "vitest";
import { type Call, callerOf } from "../../support/http.ts";
import type { Env } from "../../support/process.ts";
import { type Product, startProduct } from "../../support/product.ts";
import { startRoundRobin } from "./round-robin.ts";

export interface Cluster {
  /** The proxy's. */
  url: string;
  adminToken: string;
  /** The operator, by way of the proxy. */
  admin: Call;
  /** The latest process in a place. */
  replica(place: number): Product;
  /** `kill -9`. */
  kill(place: number): Promise<void>;
  start(place: number): Promise<void>;
  /** Every process that was started, the killed ones too. */
  processes: Product[];
}

/**
 * Starts a replica for each set of variables, all at the same moment, behind a round-robin proxy. They are killed when
 * the test ends.
 *
 * @example
 * const env = { DATABASE_URL: await postgres.createDatabase() };
 * const cluster = await startCluster([env, env]);
 */
export async function startCluster(envs: Env[]): Promise<Cluster> {
  const adminToken = randomBytes(16).toString("hex");
  const latest: Product[] = [];
  const processes: Product[] = [];
  const serving = new Set<Product>();
  const url = await startRoundRobin(() => [...serving].map(({ port }) => port));
  const shared = {
    ADMIN_TOKEN: adminToken,
    SECRETS_ENCRYPTION_KEY: randomBytes(32).toString("base64"),
    PUBLIC_URL: url,
    FLOTILLA_ALLOW_PRIVATE_URLS: "true",
    FLOTILLA_RATE_LIMIT: "0",
    LOG_LEVEL: "warn",
  };
  const starts: Promise<unknown>[] = [];
  onTestFinished(async () => {
    await Promise.allSettled(starts);
    await Promise.all(processes.map((product) => product.kill("SIGKILL").then(product.stop)));
  });

  function start(place: number): Promise<void> {
    const starting = startProduct({ env: { ...shared, ...envs[place] } }).then((product) => {
      latest[place] = product;
      processes.push(product);
      serving.add(product);
      product.child.once("exit", () => serving.delete(product));
    });
    starts.push(starting);
    return starting;
  }
  const replica = (place: number): Product => latest[place] as Product;

  await Promise.all(envs.map((_, place) => start(place)));
  return {
    url,
    adminToken,
    admin: callerOf({ url, adminToken }),
    replica,
    start,
    processes,
    async kill(place) {
      serving.delete(replica(place));
      await replica(place).kill("SIGKILL");
    },
  };
}
