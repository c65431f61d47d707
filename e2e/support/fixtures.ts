import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { type Env, type Exit, launch } from "./process.ts";
import { flotillaBin, type Product, type ProductOptions, startProduct } from "./product.ts";

// What these make is cleaned up when the calling test ends, the last made first.

export async function scratchDir(): Promise<string> {
  const dir = await mkdtemp(join(tmpdir(), "flotilla-e2e-"));
  onTestFinished(() => rm(dir, { recursive: true, force: true, maxRetries: 10 }));
  return dir;
}

export async function productForTest(options?: ProductOptions): Promise<Product> {
  const product = await startProduct(options);
  onTestFinished(product.stop);
  return product;
}

export async function loopbackServer(listener: RequestListener): Promise<{ url: string; port: number }> {
  const server = createServer(listener);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${port}`, port };
}

/** Runs a `flotilla` command to its end. */
export function flotilla(args: string[], env: Env): Promise<Exit> {
  const { child, exited } = launch(process.execPath, [flotillaBin, ...args], { env });
  onTestFinished(() => void child.kill("SIGKILL"));
  return exited;
}
