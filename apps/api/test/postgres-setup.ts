import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startEmbeddedPostgres } from "@flotilla/db/embedded";

/** One real Postgres for the whole run. Each server under test gets a database of its own in it. */
export default async function setup(project) {
  const dataDir = await mkdtemp(join(tmpdir(), "flotilla-test-"));
  const postgres = await startEmbeddedPostgres({ dataDir });
  project.provide("postgres", { url: postgres.url, superuserUrl: postgres.superuserUrl });
  return async () => {
    await postgres.stop();
    await rm(dataDir, { recursive: true, force: true });
  };
}
