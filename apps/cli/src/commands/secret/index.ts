import type { Command } from "commander";
import { examples } from "../../output/help.ts";
import { connectionHelp } from "../../platform/with-admin.ts";
import { addImport } from "./import.ts";
import { addList } from "./list.ts";
import { addRekey } from "./rekey.ts";
import { addRemove } from "./remove.ts";
import { addSet } from "./set.ts";

export function addSecret(program: Command): void {
  const secret = program
    .command("secret")
    .alias("secrets")
    .description("manage the secrets of a workspace or the whole org, and the key that encrypts them")
    .addHelpText("after", examples("flotilla secret set Scout API_KEY", "flotilla secret import --global .env"))
    .addHelpText("afterAll", ({ command }) => (command.name() === "rekey" ? "" : connectionHelp));
  for (const add of [addSet, addList, addRemove, addImport, addRekey]) add(secret);
}
