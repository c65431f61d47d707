import { execFile } from "node:child_process";
import { mkdir, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

/** Vitest's global setup. Making a cluster is most of a first start, so a run makes one, with no tables, to copy. */
export async function setup(): Promise<() => Promise<void>> {
  const { startEmbeddedPostgres } = await import("@flotilla/db/embedded");
  const dataDir = await mkdtemp(join(tmpdir(), "flotilla-e2e-"));
  await (await startEmbeddedPostgres({ dataDir })).stop();
  process.env.E2E_BLANK_CLUSTER = join(dataDir, "postgres");
  return () => rm(dataDir, { recursive: true, force: true });
}

/** Gives a new data directory a copy of that cluster. Outside a test run there is none, and the server makes its own. */
export async function copyBlankCluster(dataDir: string): Promise<void> {
  const cluster = process.env.E2E_BLANK_CLUSTER;
  if (!cluster) return;
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  await promisify(execFile)("cp", ["-a", cluster, dataDir]);
}
