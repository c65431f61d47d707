import type { Command } from "commander";
import { examples } from "../../output/help.ts";
import { connectionHelp } from "../../platform/with-admin.ts";
import { addCreate, addRemove, addRotate, addUpdate } from "./change.ts";
import { addHistory, addList } from "./list.ts";
import { addTest } from "./test-fire.ts";

export function addWebhook(program: Command): void {
  const webhook = program
    .command("webhook")
    .description("let outside systems, such as GitHub, wake an agent")
    .addHelpText(
      "after",
      examples(
        "flotilla webhook create Triage --name Issues --prompt 'Label this issue.'",
        "flotilla webhook list Triage",
      ),
    )
    .addHelpText("afterAll", connectionHelp);
  for (const add of [addList, addCreate, addUpdate, addRemove, addRotate, addTest, addHistory]) add(webhook);
}
