import type { Command } from "commander";
import { examples } from "../../output/help.ts";
import { connectionHelp } from "../../platform/with-admin.ts";
import { addCreate } from "./create.ts";
import { addList } from "./list.ts";
import { addRevoke } from "./revoke.ts";

export function addToken(program: Command): void {
  const token = program
    .command("token")
    .description("create, list and revoke the tokens of an org or a workspace")
    .addHelpText("after", examples("flotilla token create --name ci", "flotilla token list --workspace Scout"))
    .addHelpText("afterAll", connectionHelp);
  for (const add of [addCreate, addList, addRevoke]) add(token);
}
