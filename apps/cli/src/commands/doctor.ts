import type { Command } from "commander";
import { diagnose } from "../doctor/diagnose.ts";
import { exitCodes } from "../errors.ts";
import { print, printable, printJson } from "../output/print.ts";
import { adminCommand } from "../platform/admin-command.ts";
import { type AdminOptions, connectionHelp } from "../platform/with-admin.ts";

export function addDoctor(program: Command): void {
  adminCommand(
    program,
    "doctor",
    "check the settings, the server, the token and the fleet, and say what to do",
    "flotilla doctor",
    "flotilla doctor --json",
  )
    .addHelpText("after", "\nIt exits with 1 if a check fails. Warnings leave the code at 0.")
    .addHelpText("after", connectionHelp)
    .action(doctor);
}

async function doctor(options: AdminOptions): Promise<void> {
  const checks = await diagnose(options);
  const ok = checks.every(({ status }) => status !== "fail");
  if (!ok) process.exitCode = exitCodes.failed;
  if (options.json) return printJson({ ok, checks });
  for (const { status, check, detail, advice } of checks) {
    print(printable(`${status.padEnd(6)}${check.padEnd(10)}${detail}`));
    if (advice) print(printable(`${"".padEnd(16)}${advice}`));
  }
}
