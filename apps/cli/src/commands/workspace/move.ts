import { type Command, Option } from "commander";
import { UsageError } from "../../errors.ts";
import { printJson, remark } from "../../output/print.ts";
import { adminCommand } from "../../platform/admin-command.ts";
import { type AdminOptions, withAdmin } from "../../platform/with-admin.ts";

interface Options extends AdminOptions {
  parent?: string;
  to?: string;
  root?: boolean;
}

export function addMove(workspace: Command): void {
  adminCommand(
    workspace,
    "move",
    "put a workspace and its descendants under another",
    "flotilla workspace move Scout Lead",
    "flotilla workspace move Scout --root",
  )
    .alias("mv")
    .argument("<workspace>", "its id or name")
    .argument("[parent]", "its new parent")
    .option("--parent <workspace>", "the same as the argument")
    .addOption(new Option("--to <workspace>").hideHelp())
    .option("--root", "give it no parent")
    .action(move);
}

async function move(workspace: string, argument: string | undefined, options: Options): Promise<void> {
  const [parent, another] = [argument, options.parent, options.to, options.root ? null : undefined].filter(
    (place) => place !== undefined,
  );
  if (parent === undefined || parent === "" || another !== undefined) {
    throw new UsageError("give either its new parent or --root");
  }
  await withAdmin(options, async (admin) => {
    const id = await admin.resolve(workspace);
    await admin.updateWorkspace(id, { parent_id: parent && (await admin.resolve(parent)) });
    if (options.json) printJson(await admin.workspace(id));
    else remark(parent ? `Moved ${workspace} under ${parent}.` : `${workspace} now has no parent.`);
  });
}
