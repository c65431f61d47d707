import type { Command } from "commander";
import { adminCommand } from "../../platform/admin-command.ts";

/** Adds a command that acts on one schedule of a workspace. */
export const scheduleCommand = (...declaration: Parameters<typeof adminCommand>): Command =>
  adminCommand(...declaration)
    .argument("<workspace>", "its id or name")
    .argument("<schedule>", "its id, its name, or a routine's id");
