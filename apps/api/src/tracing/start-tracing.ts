import { batchByOrg, type Database } from "@flotilla/db";
import type { ServerConfig } from "../config.ts";
import { readTaskTraces } from "./task-traces.ts";
import type { Tracing } from "./tracing.ts";

/** The SDK is loaded only when there is somewhere to export to. */
export async function startTracing(
  { tracing: settings, version, logger }: ServerConfig,
  db: Database,
): Promise<Tracing | undefined> {
  if (!settings) return undefined;
  const [{ createProvider }, { Tracing }] = await Promise.all([import("./provider.ts"), import("./tracing.ts")]);
  return new Tracing(createProvider(settings, version, logger), batchByOrg(db, readTaskTraces));
}
