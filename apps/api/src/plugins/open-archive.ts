import { type PluginContents, PluginError, unpackPlugin } from "@flotilla/plugins";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";

const MOST_FAULTS_SHOWN = 100;

export type Unpack = (archive: AsyncIterable<Uint8Array>, options?: { wrapped: boolean }) => Promise<PluginContents>;

/** Runs `work` with a way to unpack an archive, whose files count against the org's share of memory until it ends. */
export async function withUnpacking<T>(ctx: Ctx, work: (unpack: Unpack) => Promise<T>): Promise<T> {
  const { files: budget } = ctx.app.shares;
  let held = 0;
  // A share is judged by all that is asked for, so what is held goes back first.
  const makeRoom = (bytes: number): void => {
    budget.release(ctx.orgId, held);
    held = 0;
    budget.take(ctx.orgId, bytes);
    held = bytes;
  };
  try {
    return await work((archive, options) => unpackPlugin(archive, { ...options, makeRoom }));
  } catch (error) {
    throw error instanceof PluginError ? refusalFor(error) : error;
  } finally {
    budget.release(ctx.orgId, held);
  }
}

function refusalFor({ kind, message, faults }: PluginError): AppError {
  if (kind === "too_large") return new AppError("too_large", message);
  return new AppError("invalid_plugin", message, { extra: { faults: faults.slice(0, MOST_FAULTS_SHOWN) } });
}
