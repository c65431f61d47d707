import { isUuid } from "@flotilla/protocol";
import type { Command } from "commander";
import { examples } from "../../output/help.ts";
import { printJson, remark } from "../../output/print.ts";
import type { Client } from "../../platform/client.ts";
import { jsonOption, orgOption, withAdmin } from "../../platform/with-admin.ts";
import { type TokenOptions, tokensPath, workspaceOption } from "./collection.ts";

export function addRevoke(token: Command): void {
  token
    .command("revoke")
    .description("revoke a token, at once")
    .argument("<token>", "its id or prefix, as `flotilla token list` shows them")
    .addOption(workspaceOption("revoke a token of this workspace instead"))
    .addOption(orgOption())
    .addOption(jsonOption())
    .addHelpText(
      "after",
      examples("flotilla token revoke q3Zk81xA", "flotilla token revoke --workspace Scout 7hTw02Lm"),
    )
    .action(revoke);
}

function revoke(idOrPrefix: string, options: TokenOptions): Promise<void> {
  return withAdmin(options, async (client) => {
    const path = await tokensPath(client, options);
    const id = isUuid(idOrPrefix) ? idOrPrefix : await idOfPrefix(client, path, idOrPrefix);
    const answer = await client.delete(`${path}/${id}`);
    if (options.json) printJson(answer);
    else remark(`Revoked token ${id}.`);
  });
}

/** The errors do not quote the prefix, since it may be a whole token pasted by mistake. */
async function idOfPrefix(client: Client, path: string, prefix: string): Promise<string> {
  const { tokens } = await client.get<{ tokens: { id: string; prefix: string }[] }>(path);
  const [match, another] = tokens.filter((token) => token.prefix === prefix);
  if (!match) throw new Error("no live token has that id or prefix: see `flotilla token list`");
  if (another) throw new Error("several tokens have that prefix: use the id from `flotilla token list`");
  return match.id;
}
