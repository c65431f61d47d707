import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";

/** An external agent runs what it likes on its own machine, and only reports it. */
export function requireMayChangePlugins(ctx: Ctx, { runtime }: { runtime: string }): void {
  if (ctx.isAdmin || (runtime === "external" && ctx.principal.role === "workspace")) return;
  throw new AppError("forbidden", "only an admin may change a workspace's plugins, or an external agent its own");
}
