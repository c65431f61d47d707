import { namesakeWarning } from "@flotilla/sdk/internal";
import type { Command } from "commander";
import { UsageError } from "../../errors.ts";
import { parseBudget } from "../../input/dollars.ts";
import { printJson, remark } from "../../output/print.ts";
import { adminCommand } from "../../platform/admin-command.ts";
import { type AdminOptions, notBlank, withAdmin } from "../../platform/with-admin.ts";

interface Options extends AdminOptions {
  name?: string;
  role?: string;
  parent?: string;
  budget?: number | "none";
  publicCard?: boolean;
}

export function addUpdate(workspace: Command): void {
  adminCommand(
    workspace,
    "update",
    "change a workspace",
    'flotilla workspace update Scout --name Ranger --role "Finds things"',
  )
    .argument("<workspace>", "its id or name")
    .option("--name <name>", "its new name", notBlank("--name"))
    .option("--role <role>", "what it does; empty removes it")
    .option("--parent <workspace>", "whom it reports to", notBlank("--parent"))
    .option("--budget <dollars>", "the most that it may spend in a month, or `none`", parseBudget)
    .option("--public-card", "let anyone read its A2A card")
    .option("--no-public-card", "require a token for its card")
    .action(update);
}

export function addRename(workspace: Command): void {
  adminCommand(workspace, "rename", "give a workspace another name", "flotilla workspace rename Scout Ranger")
    .argument("<workspace>", "its id or name")
    .argument("<name>", "its new name", notBlank("the new name"))
    .action((which: string, name: string, options: AdminOptions) => update(which, { ...options, name }));
}

async function update(workspace: string, options: Options): Promise<void> {
  const { name, role, parent, budget, publicCard } = options;
  const hasFields = (name ?? role ?? parent ?? publicCard) !== undefined;
  if (!hasFields && budget === undefined) {
    throw new UsageError("say what to change: --name, --role, --parent, --budget or --public-card");
  }
  await withAdmin(options, async (admin) => {
    const id = await admin.resolve(workspace);
    if (hasFields) {
      await admin.updateWorkspace(id, {
        name,
        role: role === "" ? null : role,
        parent_id: parent && (await admin.resolve(parent)),
        public_card: publicCard,
      });
    }
    if (budget !== undefined) await admin.setBudget(id, budget === "none" ? null : budget);
    const warning = name && (await namesakeWarning(admin, id));
    if (warning) remark(warning);
    if (options.json) printJson(await admin.workspace(id));
    else remark(`Updated ${name ?? workspace}.`);
  });
}
