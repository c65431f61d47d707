import type { OrgToken, WorkspaceToken } from "@flotilla/protocol";
import type { Command } from "commander";
import { examples } from "../../output/help.ts";
import { printJson } from "../../output/print.ts";
import { type Columns, printTable, shortTime } from "../../output/table.ts";
import { jsonOption, orgOption, withAdmin } from "../../platform/with-admin.ts";
import { liveTokens, type TokenOptions, workspaceOption } from "./collection.ts";

type Token = Partial<OrgToken> | WorkspaceToken;

const identity: Columns<Token> = { ID: (token) => token.id, PREFIX: (token) => token.prefix };
const purpose: Columns<Token> = {
  NAME: (token) => ("name" in token ? token.name : undefined),
  SCOPE: (token) => ("scope" in token ? token.scope : undefined),
};
const times: Columns<Token> = {
  CREATED: (token) => shortTime(token.created_at),
  "LAST USED": (token) => shortTime(token.last_used_at),
  EXPIRES: (token) => shortTime(token.expires_at),
};

export function addList(token: Command): void {
  token
    .command("list")
    .description("list the live tokens")
    .addOption(workspaceOption("list this workspace's tokens instead"))
    .addOption(orgOption())
    .addOption(jsonOption())
    .addHelpText("after", examples("flotilla token list", "flotilla token list --workspace Scout --json"))
    .action(list);
}

function list(options: TokenOptions): Promise<void> {
  return withAdmin(options, async (admin) => {
    const tokens: Token[] = await liveTokens(admin, options);
    if (options.json) return printJson({ tokens, count: tokens.length });
    printTable(tokens, { ...identity, ...(options.workspace ? {} : purpose), ...times }, "No live tokens.");
  });
}
