import { namesakeWarning } from "@flotilla/sdk/internal";
import type { Command } from "commander";
import { UsageError } from "../../errors.ts";
import { parseBudget } from "../../input/dollars.ts";
import { print, printJson, remark } from "../../output/print.ts";
import { adminCommand } from "../../platform/admin-command.ts";
import { type AdminOptions, notBlank, withAdmin } from "../../platform/with-admin.ts";

interface Options extends AdminOptions {
  name?: string;
  role?: string;
  parent?: string;
  budget?: number | "none";
  url?: string;
  cardUrl?: string;
}

export function addCreate(workspace: Command): void {
  adminCommand(
    workspace,
    "create",
    "make a workspace, and print the variables that its agent needs",
    'flotilla workspace create Scout --parent Lead --role "Finds things" > scout.env',
    "flotilla workspace create --card-url https://agent.example.com",
  )
    .alias("add")
    .argument("[name]", "its name")
    .option("--name <name>", "the same as the argument")
    .option("--role <role>", "what it does")
    .option("--parent <workspace>", "whom it reports to", notBlank("--parent"))
    .option("--budget <dollars>", "the most that it may spend in a month", parseBudget)
    .option("--url <url>", "push its messages to this A2A endpoint", notBlank("--url"))
    .option("--card-url <url>", "import the running A2A agent whose card is there", notBlank("--card-url"))
    .action(create);
}

async function create(argument: string | undefined, options: Options): Promise<void> {
  const { role, parent, budget, url, cardUrl } = options;
  if (argument !== undefined && options.name !== undefined) throw new UsageError("give the name only once");
  const name = argument ?? options.name;
  if (!name?.trim() && !cardUrl) throw new UsageError("give it a name: flotilla workspace create <name>");
  await withAdmin(options, async (admin) => {
    const created = await admin.createWorkspace({
      name,
      role,
      url,
      card_url: cardUrl,
      external: true,
      parent_id: parent && (await admin.resolve(parent)),
      budget_limit: budget === "none" ? null : budget,
    });
    const warning = await namesakeWarning(admin, created.id);
    if (warning) remark(warning);
    if (options.json) return printJson(created);
    const token = created.connection?.auth_token;
    remark(`Created ${name ?? "the workspace"}.${token ? " Save its token now: it is not shown again." : ""}`);
    print(`PLATFORM_URL=${admin.http.url}\nWORKSPACE_ID=${created.id}`);
    if (token) print(`FLOTILLA_TOKEN=${token}`);
  });
}
