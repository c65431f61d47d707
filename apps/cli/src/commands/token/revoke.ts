import { isUuid } from "@flotilla/protocol";
import type { Command } from "commander";
import { examples } from "../../output/help.ts";
import { printJson, remark } from "../../output/print.ts";
import { jsonOption, orgOption, withAdmin } from "../../platform/with-admin.ts";
import { liveTokens, type TokenOptions, workspaceOption } from "./collection.ts";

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
  return withAdmin(options, async (admin) => {
    const id = isUuid(idOrPrefix) ? idOrPrefix : idOfPrefix(await liveTokens(admin, options), idOrPrefix);
    await (options.workspace ? admin.revokeWorkspaceToken(options.workspace, id) : admin.revokeOrgToken(id));
    if (options.json) printJson(options.workspace ? { status: "revoked" } : { revoked: id });
    else remark(`Revoked token ${id}.`);
  });
}

/** The errors do not quote the prefix, since it may be a whole token pasted by mistake. */
function idOfPrefix(tokens: readonly { id: string; prefix: string }[], prefix: string): string {
  const [match, another] = tokens.filter((token) => token.prefix === prefix);
  if (!match) throw new Error("no live token has that id or prefix: see `flotilla token list`");
  if (another) throw new Error("several tokens have that prefix: use the id from `flotilla token list`");
  return match.id;
}
