import type { Command } from "commander";
import { UsageError } from "../errors.ts";
import { printJson, remark } from "../output/print.ts";
import { adminCommand } from "../platform/admin-command.ts";
import { type AdminOptions, connectionHelp, notBlank, withAdmin } from "../platform/with-admin.ts";
import { writeNewFile } from "./backup/new-file.ts";

interface ExportOptions extends AdminOptions {
  output?: string;
  force?: boolean;
}

export function addExport(program: Command): void {
  adminCommand(
    program,
    "export",
    "write the org as an org.yaml, without its secrets",
    "flotilla export",
    "flotilla export -o org.yaml",
  )
    .option("-o, --output <file>", "the file to make, instead of standard output", notBlank("--output"))
    .option("--force", "replace the file if it exists")
    .addHelpText("after", connectionHelp)
    .action(exportFleet);
}

async function exportFleet({ output = "-", force = false, ...options }: ExportOptions): Promise<void> {
  if (options.json && output !== "-") throw new UsageError("--json prints to standard output: leave out --output");
  const fleet = await withAdmin(options, (admin) => admin.fleet.export());
  if (options.json) return printJson(fleet);

  const { writeFleet } = await import("@flotilla/fleet/write");
  const yaml = writeFleet(fleet);
  if (output === "-") return void process.stdout.write(yaml);
  await writeNewFile(output, force, (file) => file.writeFile(yaml));
  remark(`Wrote the fleet ${fleet.name} to ${output}. Secrets are not in it.`);
}
