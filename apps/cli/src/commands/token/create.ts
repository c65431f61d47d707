import { OrgTokenScope } from "@flotilla/protocol";
import { type Command, Option } from "commander";
import { parseDuration } from "../../duration.ts";
import { UsageError } from "../../errors.ts";
import { examples } from "../../output/help.ts";
import { print, printJson, remark } from "../../output/print.ts";
import { jsonOption, orgOption, withAdmin } from "../../platform/with-admin.ts";
import { type TokenOptions, workspaceOption } from "./collection.ts";

interface Options extends TokenOptions {
  name?: string;
  scope?: OrgTokenScope;
  target?: string[];
  expiresIn?: number;
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function addCreate(token: Command): void {
  token
    .command("create")
    .description("make a token and print it, once")
    .option("--name <name>", "what the token is for")
    .addOption(new Option("--scope <scope>", "what it may do; admin unless given").choices(OrgTokenScope.options))
    .option("--target <workspace>", "a workspace that a caller token may message; repeat for more", collect)
    .option("--expires-in <duration>", "such as 15m, 12h or 30d; never unless given", parseDuration)
    .addOption(workspaceOption("make an agent's own token for this workspace instead"))
    .addOption(orgOption())
    .addOption(jsonOption())
    .addHelpText(
      "after",
      examples(
        "flotilla token create --name dashboard --scope viewer --expires-in 30d",
        "flotilla token create --name partner --scope caller --target Scout --target Editor",
        "FLOTILLA_TOKEN=$(flotilla token create --workspace Scout)",
      ),
    )
    .action(create);
}

async function create(options: Options): Promise<void> {
  checkCombination(options);
  await withAdmin(options, async (admin) => {
    const { workspace, name, scope, target, expiresIn } = options;
    const created = workspace
      ? await admin.createWorkspaceToken(workspace, { expiresInSecs: expiresIn })
      : await admin.createOrgToken({
          name,
          scope,
          workspace_ids: target && (await Promise.all(target.map((one) => admin.resolve(one)))),
          expires_in_secs: expiresIn,
        });
    if (options.json) return printJson(created);

    const kind = options.workspace ? `workspace ${options.workspace}` : `scope ${options.scope ?? "admin"}`;
    const expiry = created.expires_at ? `, valid until ${created.expires_at}` : "";
    remark(`Created a token of ${kind}${expiry}. Save it now: it is not shown again.`);
    print(created.auth_token);
  });
}

function checkCombination({ workspace, name, scope, target }: Options): void {
  if (scope === "caller" && !target) {
    throw new UsageError("--scope caller needs a --target for each workspace that the token may message");
  }
  if (workspace && (name ?? scope ?? target) !== undefined) {
    throw new UsageError("--workspace makes an agent's own token, which takes no --name, --scope or --target");
  }
  if (target && scope !== "caller") throw new UsageError("--target goes with --scope caller");
}
